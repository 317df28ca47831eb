import type {
  CommandOptions,
  FlagOptions,
  GroupOptions,
  ParamOptions,
  PositionalOptions,
  SubcommandOptions,
} from './options.js';

/** What an option's value may be: `typeof` results, `list`, `false`, or exact strings in quotes, with `|` between them. */
type Takes = string;

/** Every key of an option interface, so that the compiler refuses a key which only one of the two has. */
type Keys<Options> = Readonly<Record<keyof Options, Takes>>;

const help = { description: 'string', heading: 'string', hidden: 'boolean', deprecated: 'boolean|string' };
const field = {
  ...help,
  name: 'string|false',
  required: 'boolean',
  env: 'string|false',
  requires: 'list',
  conflicts: 'list',
  validate: 'function',
};
const value = {
  ...field,
  placeholder: 'string',
  type: 'string|function|object',
  choices: 'list',
  min: 'number|bigint',
  max: 'number|bigint',
  multiple: 'boolean',
  map: 'boolean',
  separator: 'string',
  secret: 'boolean',
  format: 'function',
  complete: "'file'|'directory'|function",
};

/** The options that each decorator takes. */
export const optionKeys = {
  flag: {
    ...field,
    global: 'boolean',
    count: 'boolean',
    toggle: 'boolean',
    negatable: 'boolean',
    max: 'number',
  } satisfies Keys<FlagOptions>,
  param: {
    ...value,
    global: 'boolean',
    arity: "number|object|'rest'",
    implicit: 'string',
  } satisfies Keys<ParamOptions>,
  positional: { ...value, passthrough: "boolean|'all'" } satisfies Keys<PositionalOptions>,
  subcommand: { ...help, name: 'string', default: 'boolean' } satisfies Keys<SubcommandOptions>,
  group: { prefix: 'string', heading: 'string', global: 'boolean' } satisfies Keys<GroupOptions>,
  rest: {},
  unknown: {},
  command: {
    name: 'string',
    version: 'string',
    description: 'string',
    examples: 'list|string',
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
  } satisfies Keys<CommandOptions>,
};
