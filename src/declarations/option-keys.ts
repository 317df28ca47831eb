// The keys of each decorator's options and the types of their values, for the check at run time.
import type {
  AliasOptions,
  CommandOptions,
  FlagOptions,
  GroupOptions,
  ParamOptions,
  PositionalOptions,
  SubcommandOptions,
  UnknownOptions,
} from './options.js';

/** The types that a value may have, separated by `|`: results of `typeof`, `list`, `false`, or strings in quotes. */
type AllowedTypes = string;

/** Option keys, each with its allowed types. */
export type KeySet = Readonly<Record<string, AllowedTypes>>;

/** The keys of `Options` that are not in `Shared`. With `satisfies`, a missing or extra key is a compile-time error. */
type Keys<Options, Shared = unknown> = Readonly<Record<Exclude<keyof Options, keyof Shared>, AllowedTypes>>;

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
  fallbackValue: 'string',
  separator: 'string',
  envSeparator: 'string|false',
  secret: 'boolean',
  format: 'function',
  complete: "'file'|'directory'|'none'|function",
};
const named = { global: 'boolean', negatable: 'boolean', standalone: 'boolean' };

type FieldKeys = typeof help & typeof field;
type ValueKeys = FieldKeys & typeof value;

/** The options that each decorator takes. The sets are not merged, because that would slow every start. */
export const optionKeys = {
  flag: [
    help,
    field,
    named,
    { choices: 'list|object', count: 'boolean', toggle: 'boolean', optional: 'boolean', max: 'number' } satisfies Keys<
      FlagOptions,
      FieldKeys & typeof named
    >,
  ],
  param: [
    help,
    field,
    value,
    named,
    {
      arity: "number|object|'rest'|'optional'",
      implicit: 'string',
      greedyValues: 'boolean',
      merge: 'boolean',
    } satisfies Keys<ParamOptions, ValueKeys & typeof named>,
  ],
  positional: [
    help,
    field,
    value,
    { passthrough: "boolean|'all'", arity: 'number|object' } satisfies Keys<PositionalOptions, ValueKeys>,
  ],
  subcommand: [
    help,
    { name: 'string', default: 'boolean', yields: 'boolean', standalone: 'boolean' } satisfies Keys<
      SubcommandOptions,
      typeof help
    >,
  ],
  group: [{ prefix: 'string', heading: 'string', global: 'boolean' } satisfies Keys<GroupOptions>],
  rest: [],
  unknown: [{ values: 'boolean' } satisfies Keys<UnknownOptions>],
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
      unknownConfigKeys: "'error'|'warn'|'ignore'",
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
  value: 'string|number|bigint|boolean|list|object|function',
} satisfies Keys<AliasOptions>;
