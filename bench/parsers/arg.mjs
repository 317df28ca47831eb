export function small({ default: arg }) {
  const spec = {
    '--verbose': Boolean,
    '--force': Boolean,
    '--quiet': Boolean,
    '--output': String,
    '--jobs': Number,
    '--tag': [String],
    '-v': '--verbose',
    '-f': '--force',
    '-q': '--quiet',
    '-o': '--output',
    '-j': '--jobs',
    '-t': '--tag',
  };
  return (argv) => arg(spec, { argv });
}

export const readSmall = (parsed) =>
  Object.fromEntries(Object.entries(parsed).map(([key, value]) => [key === '_' ? 'files' : key.slice(2), value]));
