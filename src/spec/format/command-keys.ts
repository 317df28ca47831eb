// The keys of a command, and of the fields that hold one, in the order that `toSpec` writes them.
import { pluginFlag } from '../../engine/plugin-flag.js';
import type { PluginHooks, ParseState } from '../../engine/parse-state.js';
import { SchemaError } from '../../errors.js';
import { dialects } from '../../syntax/dialects.js';
import type { Group, Subcommand, OptionTable } from '../../table/option-table.js';
import { PLUGIN_API_VERSION } from '../../table/scope.js';
import {
  diffChoosing,
  diffExitCode,
  diffProgramName,
  diffSubcommandAt,
  diffSubcommandNames,
  diffSyntax,
  diffYields,
  type SeenCommand,
  type SeenSubcommand,
} from '../diff/command.js';
import { readRule, writeRules } from '../named-values.js';
import type { CommandSpec, GroupSpec, PluginFlagSpec, PluginParamSpec, SubcommandSpec } from '../spec.js';
import { either, listOf } from './checks.js';
import { boolean, filled, number, rule, syntax, text, texts, wholeFrom } from './value-forms.js';
import { formOf, type Entries, type Key, type Keys } from './key.js';
import { aliases, helpKeys, markedAliases, standalone, writeName } from './shared-keys.js';
import { valueKeys } from './value-keys.js';

const { description, details, heading, hidden } = helpKeys;

/** The keys of a subcommand, beside `kind` and `command`. */
export const subcommandKeys = {
  name: { means: "Replaces the field's name.", form: text, diff: diffSubcommandNames, write: writeName },
  aliases: { ...aliases, diff: diffSubcommandNames },
  markedAliases: { ...markedAliases, diff: diffSubcommandNames },
  ...helpKeys,
  default: { means: 'Chosen when no subcommand is named.', form: boolean, diff: 'effect' },
  yields: {
    means: 'As the default, it gives way to another subcommand that is named after options.',
    form: boolean,
    diff: diffYields,
  },
  standalone,
} satisfies Keys<Omit<SubcommandSpec, 'command'>, Subcommand, SeenSubcommand>;

/** The keys of a group, beside `kind` and `command`. Its fields are compared as the command's own. */
export const groupKeys = {
  prefix: { means: 'db turns --host into --db-host.', form: text, diff: 'effect' },
  heading,
  global: { means: 'Its options are also accepted after any subcommand.', form: boolean, diff: 'effect' },
} satisfies Keys<Omit<GroupSpec, 'command'>, Group, never>;

const pluginFlagKeys = {
  name: { means: 'Its long name.', form: filled },
  description,
  heading,
  hidden,
} satisfies Record<keyof PluginFlagSpec, Pick<Key, 'means' | 'form'>>;

const pluginParamKeys = {
  ...pluginFlagKeys,
  placeholder: valueKeys.placeholder,
  choices: valueKeys.choices,
} satisfies Record<keyof PluginParamSpec, Pick<Key, 'means' | 'form'>>;

function writePluginOptions({ options }: OptionTable, kind: 'param' | 'flag', keys: object): object[] | undefined {
  const written = ((options.plugins ?? []) as readonly PluginHooks[]).flatMap(({ [kind]: added }) => {
    if (!added) return [];
    const given = { ...added.options, name: added.name };
    return Object.fromEntries(Object.keys(keys).map((key) => [key, Reflect.get(given, key)]));
  });
  return written.length ? written : undefined;
}

function refuseStandIn(name: string): never {
  throw new SchemaError(`'${name}' belongs to a plugin, which no spec holds; give the class its plugins with decorate`);
}

/** Keeps the plugins' options in help and manuals, though their code is not in the spec. */
function readPlugins({ pluginParams = [], pluginFlags = [] }: CommandSpec): Entries {
  const plugins: PluginHooks[] = [
    ...pluginParams.map(({ name, ...options }): PluginHooks => ({
      pluginName: name,
      apiVersion: PLUGIN_API_VERSION,
      param: { name, options },
      answer: () => refuseStandIn(name),
    })),
    ...pluginFlags.map(({ name, ...options }): PluginHooks => ({
      pluginName: name,
      apiVersion: PLUGIN_API_VERSION,
      ...pluginFlag({ name, options }),
      config: ({ pluginFlags, partial }: ParseState) =>
        pluginFlags?.has(name) && !partial ? refuseStandIn(name) : undefined,
    })),
  ];
  return { plugins: plugins.length ? plugins : undefined };
}

const readRules = ({ rules = [], moreRules = [] }: CommandSpec): Entries => ({
  rules: [...rules, ...moreRules].map(readRule),
});

/** The keys of a command, beside `fields`. */
export const commandKeys = {
  name: { means: "The program's name. Counts at the root only.", form: text, diff: diffProgramName },
  version: { means: "The program's version. Counts at the root only.", form: text, diff: 'effect' },
  versionText: { means: 'All that --version prints. Counts at the root only.', form: text, diff: 'effect' },
  versionNames: { means: 'The names of the version option. Counts at the root only.', form: texts, diff: 'effect' },
  globalVersion: {
    means: '--version is also accepted after any subcommand. Counts at the root only.',
    form: boolean,
    diff: 'effect',
  },
  usageExitCode: { means: 'The exit code of bad input. Counts at the root only.', form: number, diff: diffExitCode },
  description,
  details,
  examples: { means: 'Lines shown under "Examples" in help.', form: either(text, texts), diff: 'prose' },
  epilog: { means: 'The end of help.', form: text, diff: 'prose' },
  usage: { means: 'Replaces the text after "Usage:".', form: text, diff: 'prose' },
  help: { means: 'false: no built-in help.', form: boolean, diff: 'effect' },
  helpNames: { means: 'The names of the help option, here and in subcommands.', form: texts, diff: 'effect' },
  syntax: {
    means: 'How the command line is written: some keys of a syntax, or the name of a dialect.',
    form: syntax,
    diff: diffSyntax,
    read: ({ syntax: given }: CommandSpec) => ({ syntax: typeof given === 'string' ? dialects[given] : given }),
  },
  envPrefix: { means: 'Names a variable for every flag and param.', form: text, diff: 'effect' },
  subcommandRequired: { means: 'One of the subcommands must be chosen.', form: boolean, diff: diffChoosing },
  subcommandAt: {
    means: 'The only place, from 0, where a subcommand may stand.',
    form: wholeFrom(0),
    diff: diffSubcommandAt,
  },
  rules: {
    means: 'Conditions on the fields.',
    form: listOf(rule),
    diff: 'effect',
    write: (table) => writeRules(table).rules,
    read: readRules,
  },
  moreRules: {
    means: 'The rest of the rules, from the first that has equals or if.',
    form: listOf(rule),
    diff: 'effect',
    write: (table) => writeRules(table).moreRules,
    read: readRules,
  },
  pluginParams: {
    means: 'Params that plugins add, such as --completion.',
    form: listOf(formOf("a plugin's param", pluginParamKeys, ['name'])),
    diff: 'effect',
    write: (table) => writePluginOptions(table, 'param', pluginParamKeys),
    read: readPlugins,
  },
  pluginFlags: {
    means: 'Flags that plugins add to every command, such as --no-input.',
    form: listOf(formOf("a plugin's flag", pluginFlagKeys, ['name'])),
    diff: 'effect',
    write: (table) => writePluginOptions(table, 'flag', pluginFlagKeys),
    read: readPlugins,
  },
  order: {
    means: 'Every key of fields, in the order declared. Default: the order of the object.',
    form: texts,
    diff: 'effect',
    write({ members }) {
      const order = [...members.keys()];
      return Object.keys(Object.fromEntries(members)).some((key, at) => key !== order[at]) ? order : undefined;
    },
  },
} satisfies Keys<Omit<CommandSpec, 'fields'>, OptionTable, SeenCommand>;
