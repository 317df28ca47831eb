import type {
  AliasOptions,
  CommandOptions,
  FlagOptions,
  GroupOptions,
  ParamOptions,
  PositionalOptions,
  SubcommandOptions,
} from './options.js';

/** What an option's value may be: `typeof` results, `list`, `false`, or exact strings in quotes, with `|` between them. */
type Takes = string;

/** Some keys, and what each takes. */
export type KeySet = Readonly<Record<string, Takes>>;

/** Every key of an option interface that `Shared` lacks, so that the compiler refuses a key which only one side has. */
type Keys<Options, Shared = unknown> = Readonly<Record<Exclude<keyof Options, keyof Shared>, Takes>>;

const help = {
  description: 'string',
  details: 'string',
  heading: 'string',
  hidden: 'boolean',
  deprecated: 'boolean|string',
};
const field = {
  name: 'string|false',
  required: 'boolean',
  env: 'string|false',
  requires: 'list',
  conflicts: 'list',
  implies: 'object',
  defaultText: 'string|false',
  prompt: 'boolean|string',
  validate: 'function',
};
const value = {
  placeholder: 'string',
  type: 'string|function|object|list',
  choices: 'list|object',
  ignoreCase: 'boolean',
  min: 'number|bigint',
  max: 'number|bigint',
  multiple: 'boolean',
  set: 'boolean',
  map: 'boolean',
  separator: 'string',
  envSeparator: 'string|false',
  secret: 'boolean',
  format: 'function',
  complete: "'file'|'directory'|'none'|function",
};
const named = { global: 'boolean', negatable: 'boolean', standalone: 'boolean' };

type OfField = typeof help & typeof field;
type OfValue = OfField & typeof value;

/** The options that each decorator takes. The sets stay apart, since joining them would slow every start. */
export const optionKeys = {
  flag: [
    help,
    field,
    named,
    { count: 'boolean', toggle: 'boolean', optional: 'boolean', max: 'number' } satisfies Keys<
      FlagOptions,
      OfField & typeof named
    >,
  ],
  param: [
    help,
    field,
    value,
    named,
    { arity: "number|object|'rest'|'optional'", implicit: 'string' } satisfies Keys<
      ParamOptions,
      OfValue & typeof named
    >,
  ],
  positional: [help, field, value, { passthrough: "boolean|'all'" } satisfies Keys<PositionalOptions, OfValue>],
  subcommand: [
    help,
    { name: 'string', default: 'boolean', yields: 'boolean', standalone: 'boolean' } satisfies Keys<
      SubcommandOptions,
      typeof help
    >,
  ],
  group: [{ prefix: 'string', heading: 'string', global: 'boolean' } satisfies Keys<GroupOptions>],
  rest: [],
  unknown: [],
  command: [
    {
      name: 'string',
      version: 'string',
      versionText: 'string',
      versionNames: 'list',
      globalVersion: 'boolean',
      usageExitCode: 'number',
      description: 'string',
      details: 'string',
      examples: 'list|string',
      epilog: 'string',
      usage: 'string',
      help: 'boolean',
      helpNames: 'list',
      editHelp: 'function',
      syntax: 'object',
      envPrefix: 'string',
      subcommandRequired: 'boolean',
      subcommandAt: 'number',
      rules: 'list',
      validate: 'function',
      plugins: 'list',
    } satisfies Keys<CommandOptions>,
  ],
};

/** The options that `@Alias` takes after its names. */
export const aliasKeys = {
  hidden: 'boolean',
  deprecated: 'boolean|string',
  negates: 'boolean',
} satisfies Keys<AliasOptions>;
