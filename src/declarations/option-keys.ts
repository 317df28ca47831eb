import { mistake } from '../errors.js';
import { didYouMean, nearest } from '../text/nearest.js';

/** What an option's value may be: `typeof` results, `list`, or exact strings in quotes, with `or` between them. */
type Keys = Readonly<Record<string, string>>;

const help: Keys = { description: 'string', heading: 'string', hidden: 'boolean', deprecated: 'boolean or string' };
const field: Keys = {
  ...help,
  name: 'string or false',
  required: 'boolean',
  env: 'string or false',
  requires: 'list',
  conflicts: 'list',
  validate: 'function',
};
const value: Keys = {
  ...field,
  placeholder: 'string',
  type: 'string or function or object',
  choices: 'list',
  min: 'number or bigint',
  max: 'number or bigint',
  multiple: 'boolean',
  map: 'boolean',
  separator: 'string',
  secret: 'boolean',
  format: 'function',
  complete: "'file' or 'directory' or function",
};

/** The options that each decorator takes. */
export const optionKeys = {
  flag: { ...field, global: 'boolean', count: 'boolean', toggle: 'boolean', negatable: 'boolean', max: 'number' },
  param: { ...value, global: 'boolean', arity: "number or object or 'rest'", implicit: 'string' },
  positional: { ...value, passthrough: "boolean or 'all'" },
  subcommand: { ...help, name: 'string', default: 'boolean' },
  group: { prefix: 'string', heading: 'string', global: 'boolean' },
  rest: {},
  unknown: {},
  command: {
    name: 'string',
    version: 'string',
    description: 'string',
    examples: 'list or string',
    epilog: 'string',
    usage: 'string',
    help: 'boolean',
    syntax: 'object',
    envPrefix: 'string',
    subcommandRequired: 'boolean',
    subcommandAt: 'number',
    rules: 'list',
    validate: 'function',
    plugins: 'list',
  },
} satisfies Record<string, Keys>;

const NO_OPTIONS = Object.freeze({});

function fits(given: unknown, allowed: string): boolean {
  const type = Array.isArray(given) ? 'list' : given === null || Number.isNaN(given) ? 'none' : typeof given;
  if (type === allowed) return true;
  const exact = type === 'string' ? `'${given as string}'` : given === false && 'false';
  return allowed.split(' or ').some((one) => one === type || one === exact);
}

/** A decorator's argument as an options object, with each key known and each value of the right type. */
export function checkedOptions<Options>(kind: keyof typeof optionKeys, given: unknown, owner: string): Options {
  if (given === undefined) return NO_OPTIONS as Options;
  if (typeof given === 'boolean' && (kind === 'param' || kind === 'positional')) return { required: given } as Options;
  if (!fits(given, 'object')) mistake(owner, `the options of a ${kind} must be an object; names go in @Alias`);
  const keys: Keys = optionKeys[kind];
  for (const key of Object.keys(given as object)) {
    const option = (given as Record<string, unknown>)[key];
    if (option === undefined) continue;
    if (!Object.hasOwn(keys, key)) {
      const near = nearest(key, Object.keys(keys));
      mistake(owner, `a ${kind} has no option '${key}'; ${near.length ? didYouMean(near) : 'remove it'}`);
    }
    if (!fits(option, keys[key] as string)) mistake(owner, `the option '${key}' must be of type ${keys[key]}`);
  }
  return given as Options;
}
