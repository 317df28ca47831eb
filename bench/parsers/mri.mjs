export function small({ default: mri }) {
  // mri changes its options, so each parse needs new ones.
  return (argv) =>
    mri(argv, {
      alias: { v: 'verbose', f: 'force', q: 'quiet', o: 'output', j: 'jobs', t: 'tag' },
      boolean: ['verbose', 'force', 'quiet'],
      string: ['output', 'tag'],
    });
}

export const readSmall = (parsed) => ({ ...parsed, files: parsed._ });
