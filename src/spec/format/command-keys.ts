// The keys of commands, subcommands and groups, in the order that `toSpec` writes them.
import type { ParseState, PluginHooks } from '../../engine/parse-state.js';
import { pluginFlag } from '../../engine/plugin-flag.js';
import { SchemaError } from '../../errors.js';
import { dialects } from '../../syntax/dialects.js';
import type { Group, OptionTable, Subcommand } from '../../table/option-table.js';
import { PLUGIN_API_VERSION } from '../../table/scope.js';
import {
  diffExitCode,
  diffProgramName,
  diffSubcommandAt,
  diffSubcommandNames,
  diffSubcommandSelection,
  diffSyntax,
  diffUnknownConfigKeys,
  diffYields,
  type CommandVersion,
  type SubcommandVersion,
} from '../diff/command.js';
import { readRule, writeRules } from '../rule-values.js';
import type { CommandSpec, GroupSpec, PluginFlagSpec, PluginParamSpec, SubcommandSpec } from '../spec.js';
import { aliases, helpKeys, markedAliases, standalone, writeName } from './shared-keys.js';
import { objectWithKeys, type KeyValues, type SpecKey, type SpecKeys } from './spec-key.js';
import { listOf, literal, union } from './validator.js';
import { valueKeys } from './value-keys.js';
import { boolean, integerFrom, nonEmptyString, number, rule, string, strings, syntax } from './value-validators.js';

const { description, details, heading, hidden } = helpKeys;

/** The keys of a subcommand, apart from `kind` and `command`. */
export const subcommandKeys = {
  name: {
    description: 'The name on the command line, instead of the property name.',
    validator: string,
    diff: diffSubcommandNames,
    write: writeName,
  },
  aliases: { ...aliases, diff: diffSubcommandNames },
  markedAliases: { ...markedAliases, diff: diffSubcommandNames },
  ...helpKeys,
  default: { description: 'This subcommand runs when none is named.', validator: boolean, diff: 'indirect' },
  yields: {
    description: 'A default subcommand gives way to another subcommand that is named after its options.',
    validator: boolean,
    diff: diffYields,
  },
  standalone,
} satisfies SpecKeys<Omit<SubcommandSpec, 'command'>, Subcommand, SubcommandVersion>;

/** The keys of a group, apart from `kind` and `command`. `diffSpecs` compares its fields as the command's own. */
export const groupKeys = {
  prefix: {
    description: 'A prefix for the names of its options: db turns --host into --db-host.',
    validator: string,
    diff: 'indirect',
  },
  heading,
  global: { description: 'Its options are also accepted after any subcommand.', validator: boolean, diff: 'indirect' },
} satisfies SpecKeys<Omit<GroupSpec, 'command'>, Group, never>;

const pluginFlagKeys = {
  name: { description: 'The long name, without dashes.', validator: nonEmptyString },
  description,
  heading,
  hidden,
} satisfies Record<keyof PluginFlagSpec, Pick<SpecKey, 'description' | 'validator'>>;

const pluginParamKeys = {
  ...pluginFlagKeys,
  placeholder: valueKeys.placeholder,
  choices: valueKeys.choices,
} satisfies Record<keyof PluginParamSpec, Pick<SpecKey, 'description' | 'validator'>>;

function writePluginOptions({ options }: OptionTable, kind: 'param' | 'flag', keys: object): object[] | undefined {
  const written = ((options.plugins ?? []) as readonly PluginHooks[]).flatMap(({ [kind]: option }) => {
    if (!option) return [];
    const values = { ...option.options, name: option.name };
    return Object.fromEntries(Object.keys(keys).map((key) => [key, Reflect.get(values, key)]));
  });
  return written.length ? written : undefined;
}

function throwMissingPlugin(name: string): never {
  throw new SchemaError(
    `'${name}' belongs to a plugin, which a spec cannot store; add the plugins to the class with decorate`,
  );
}

/** Creates placeholder plugins, so that their options appear in help and manuals. Using one of them is an error. */
function readPlugins({ pluginParams = [], pluginFlags = [] }: CommandSpec): KeyValues {
  const plugins: PluginHooks[] = [
    ...pluginParams.map(({ name, ...options }): PluginHooks => ({
      pluginName: name,
      apiVersion: PLUGIN_API_VERSION,
      param: { name, options },
      answer: () => throwMissingPlugin(name),
    })),
    ...pluginFlags.map(({ name, ...options }): PluginHooks => ({
      pluginName: name,
      apiVersion: PLUGIN_API_VERSION,
      ...pluginFlag({ name, options }),
      config: ({ pluginFlags, completion }: ParseState) =>
        pluginFlags?.has(name) && !completion ? throwMissingPlugin(name) : undefined,
    })),
  ];
  return { plugins: plugins.length ? plugins : undefined };
}

const readRules = ({ rules = [], moreRules = [] }: CommandSpec): KeyValues => ({
  rules: [...rules, ...moreRules].map(readRule),
});

/** The keys of a command, apart from `fields`. */
export const commandKeys = {
  name: { description: "The program's name. Only used on the root command.", validator: string, diff: diffProgramName },
  version: {
    description: "The program's version. Only used on the root command.",
    validator: string,
    diff: 'indirect',
  },
  versionText: {
    description: 'The full output of --version. Only used on the root command.',
    validator: string,
    diff: 'indirect',
  },
  versionNames: {
    description: 'The names of the version option. Only used on the root command.',
    validator: strings,
    diff: 'indirect',
  },
  globalVersion: {
    description: '--version is also accepted after any subcommand. Only used on the root command.',
    validator: boolean,
    diff: 'indirect',
  },
  usageExitCode: {
    description: 'The exit code for usage errors. Only used on the root command.',
    validator: number,
    diff: diffExitCode,
  },
  description,
  details,
  examples: {
    description: 'Lines shown under "Examples" in help.',
    validator: union(string, strings),
    diff: 'ignored',
  },
  epilog: { description: 'Text shown at the end of help.', validator: string, diff: 'ignored' },
  usage: { description: 'Replaces the text after "Usage:".', validator: string, diff: 'ignored' },
  help: { description: 'false removes the built-in help.', validator: boolean, diff: 'indirect' },
  helpNames: {
    description: 'The names of the help option, here and in subcommands.',
    validator: strings,
    diff: 'indirect',
  },
  syntax: {
    description: 'The command-line syntax: the settings that differ from the default, or the name of a dialect.',
    validator: syntax,
    diff: diffSyntax,
    read: ({ syntax }: CommandSpec) => ({ syntax: typeof syntax === 'string' ? dialects[syntax] : syntax }),
  },
  envPrefix: {
    description: 'Gives every flag and param an environment variable with this prefix.',
    validator: string,
    diff: 'indirect',
  },
  unknownConfigKeys: {
    description: 'What a config key that names no field causes, here and in subcommands.',
    validator: literal('error', 'warn', 'ignore'),
    diff: diffUnknownConfigKeys,
  },
  subcommandRequired: {
    description: 'One of the subcommands must be chosen.',
    validator: boolean,
    diff: diffSubcommandSelection,
  },
  subcommandAt: {
    description: 'The only position, counted from 0, at which a subcommand is recognized.',
    validator: integerFrom(0),
    diff: diffSubcommandAt,
  },
  rules: {
    description: 'Conditions on the fields.',
    validator: listOf(rule),
    diff: 'indirect',
    write: (table) => writeRules(table).rules,
    read: readRules,
  },
  moreRules: {
    description: 'The remaining rules, starting with the first that uses equals or if.',
    validator: listOf(rule),
    diff: 'indirect',
    write: (table) => writeRules(table).moreRules,
    read: readRules,
  },
  pluginParams: {
    description: 'Params that plugins add, such as --completion.',
    validator: listOf(objectWithKeys("a plugin's param", pluginParamKeys, ['name'])),
    diff: 'indirect',
    write: (table) => writePluginOptions(table, 'param', pluginParamKeys),
    read: readPlugins,
  },
  pluginFlags: {
    description: 'Flags that plugins add to every command, such as --no-input.',
    validator: listOf(objectWithKeys("a plugin's flag", pluginFlagKeys, ['name'])),
    diff: 'indirect',
    write: (table) => writePluginOptions(table, 'flag', pluginFlagKeys),
    read: readPlugins,
  },
  order: {
    description: 'All keys of fields, in declaration order. Defaults to the order of the object.',
    validator: strings,
    diff: 'indirect',
    write({ members }) {
      const order = [...members.keys()];
      return Object.keys(Object.fromEntries(members)).some((key, index) => key !== order[index]) ? order : undefined;
    },
  },
} satisfies SpecKeys<Omit<CommandSpec, 'fields'>, OptionTable, CommandVersion>;
