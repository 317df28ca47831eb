export function small({ parseArgs }) {
  const options = {
    verbose: { type: 'boolean', short: 'v' },
    force: { type: 'boolean', short: 'f' },
    quiet: { type: 'boolean', short: 'q' },
    output: { type: 'string', short: 'o' },
    jobs: { type: 'string', short: 'j' },
    tag: { type: 'string', short: 't', multiple: true },
  };
  return (args) => parseArgs({ args, options, allowPositionals: true });
}

export const readSmall = ({ values, positionals }) => ({
  ...values,
  jobs: values.jobs && Number(values.jobs),
  files: positionals,
});
