// Creates and caches scopes. A scope is an option table combined with what it inherits from the parent commands.
import type { CommandOptions } from '../declarations/options.js';
import { throwKnownSchemaError } from '../schema-errors.js';
import { mergeSyntax } from '../syntax/merge-syntax.js';
import { maxPrefixCodeOf } from '../syntax/split-option.js';
import { defaultSyntax, type Syntax } from '../syntax/syntax.js';
import { allNamesOf, type OptionTable, type Subcommand } from '../table/option-table.js';
import type { FlagAdder, Scope } from '../table/scope.js';
import { builtInNames, checkRootOptions } from './check-built-ins.js';
import { builtInsOf } from './built-ins.js';
import { tableOf } from './compile.js';
import { envNamesOf } from './env-names.js';
import { indexOptions } from './option-index.js';

/** Deeper scopes are not cached, because a class that is its own subcommand has endlessly many. */
const MAX_CACHED_DEPTH = 6;

/** The scope of an instance used as the root command. `syntax` overrides that of its class. */
export function rootScope(instance: object, syntax?: Partial<Syntax>): Scope {
  const table = tableOf(instance);
  const key = syntax && JSON.stringify(syntax);
  if (table.cachedRootScope && table.cachedRootScope.syntax === key) return table.cachedRootScope.scope as Scope;
  if (!table.revision) throwKnownSchemaError(table.className, 'emptyClass');
  const scope = createScope(table, undefined, undefined, syntax);
  table.cachedRootScope = { scope, syntax: key };
  return scope;
}

/** The scope of a subcommand's instance. */
export function childScope(parent: Scope, subcommand: Subcommand, instance: object): Scope {
  const table = tableOf(instance);
  let scope = parent.children?.get(subcommand);
  if (scope?.table !== table) {
    scope = createScope(table, parent, subcommand, undefined);
    if (parent.path.length < MAX_CACHED_DEPTH) (parent.children ??= new Map()).set(subcommand, scope);
  }
  return scope;
}

function createScope(
  table: OptionTable,
  parent: Scope | undefined,
  subcommand: Subcommand | undefined,
  syntaxOverrides: Partial<Syntax> | undefined,
): Scope {
  const syntax = resolveSyntax(table, parent, syntaxOverrides);
  const path = parent && subcommand ? parent.path.concat(subcommand.names[0]) : [];
  const rootTable = parent?.rootTable ?? table;
  const actsAsRoot = !parent || (parent.actsAsRoot && !!subcommand?.options.default);
  const { hasHelp, helpNames } = resolveHelp(table, parent);
  if (!parent && hasRootOptions(table.options)) checkRootOptions(table, hasHelp && helpNames);
  const versionNames = resolveVersionNames(rootTable, actsAsRoot);

  const { plugins } = rootTable.options;
  const builtIns = builtInsOf(parent ? undefined : plugins, hasHelp && helpNames, versionNames);
  for (const plugin of (plugins ?? []) as readonly FlagAdder[]) plugin.addFlag?.(builtIns, table, parent, syntax);
  const optionIndex = indexOptions(table.fields, builtIns, parent?.globals ?? [], path.length, syntax);
  const { envPrefix, envNames } = resolveEnv(table, parent, path, optionIndex.sharedGlobals);

  return {
    table,
    rootTable,
    parent,
    subcommand,
    path,
    actsAsRoot,
    syntax,
    maxPrefixCode: maxPrefixCodeOf(syntax),
    hasHelp,
    helpNames,
    plugins,
    builtIns,
    subcommands: indexSubcommands(table, hasHelp, actsAsRoot && !!versionNames),
    envPrefix,
    envNames,
    children: undefined,
    ...optionIndex,
    ...neededSteps(table, parent, syntax, !!envNames, !!optionIndex.sharedGlobals),
  };
}

function resolveSyntax(
  { options, className }: OptionTable,
  parent: Scope | undefined,
  overrides: Partial<Syntax> | undefined,
): Readonly<Syntax> {
  let syntax = parent?.syntax ?? defaultSyntax;
  if (options.syntax !== undefined) syntax = mergeSyntax(syntax, options.syntax, className);
  return overrides === undefined ? syntax : mergeSyntax(syntax, overrides, 'settings');
}

function resolveHelp(table: OptionTable, parent: Scope | undefined): Pick<Scope, 'hasHelp' | 'helpNames'> {
  const { help, helpNames } = table.options;
  return {
    hasHelp: help ?? parent?.hasHelp ?? true,
    helpNames: helpNames ? builtInNames(table, 'helpNames') : (parent?.helpNames ?? ['help', 'h']),
  };
}

/** Whether there is anything for `checkRootOptions` to check. If not, its code is never loaded. */
function hasRootOptions({ versionNames, globalVersion, usageExitCode }: CommandOptions): boolean {
  return (versionNames ?? globalVersion ?? usageExitCode) !== undefined;
}

/** The names of a command's version option, or `false` if it has none. */
function resolveVersionNames(rootTable: OptionTable, actsAsRoot: boolean): readonly string[] | false {
  const { version, versionText, versionNames, globalVersion } = rootTable.options;
  if ((version ?? versionText) === undefined || !(actsAsRoot || globalVersion)) return false;
  return versionNames ? builtInNames(rootTable, 'versionNames') : ['version', 'V'];
}

function resolveEnv(
  table: OptionTable,
  parent: Scope | undefined,
  path: readonly string[],
  sharedGlobals: Scope['sharedGlobals'],
): Pick<Scope, 'envPrefix' | 'envNames'> {
  // Below the prefix `NOTES`, the subcommand `add` has `NOTES_ADD`.
  const inherited = parent?.envPrefix === undefined ? undefined : `${parent.envPrefix}_${path.at(-1)}`;
  const envPrefix = table.options.envPrefix ?? inherited;
  const readsEnv = envPrefix !== undefined || table.hasEnvNames;
  return { envPrefix, envNames: readsEnv ? envNamesOf(table, envPrefix, parent, sharedGlobals) : undefined };
}

/** A command that has subcommands also gets `help` and `version`, unless it uses those names itself. */
function indexSubcommands(table: OptionTable, hasHelp: boolean, hasVersion: boolean): Scope['subcommands'] {
  if (!table.subcommands.length) return undefined;
  const subcommands = new Map<string, Subcommand | 'help' | 'version'>();
  table.subcommands.forEach((child) => allNamesOf(child).forEach((name) => subcommands.set(name, child)));
  if (hasHelp && !subcommands.has('help')) subcommands.set('help', 'help');
  if (hasVersion && !subcommands.has('version')) subcommands.set('version', 'version');
  return subcommands;
}

/** Which of a parse's optional steps are needed, by this command or one above it. */
function neededSteps(
  table: OptionTable,
  parent: Scope | undefined,
  syntax: Syntax,
  readsEnv: boolean,
  hasSharedGlobals: boolean,
): Pick<Scope, 'hasSharedGlobals' | 'readsEnv' | 'hasChecks' | 'hasDeprecated' | 'needsRollback'> {
  const { requiredFields, hasRules, hasDeprecated, needsRollback, options } = table;
  const hasChecks =
    requiredFields.length > 0 || hasRules || !!options.subcommandRequired || syntax.invalidUnicode === 'error';
  if (!parent) return { hasSharedGlobals, readsEnv, hasChecks, hasDeprecated, needsRollback };
  return {
    hasSharedGlobals: hasSharedGlobals || parent.hasSharedGlobals,
    readsEnv: readsEnv || parent.readsEnv,
    hasChecks: hasChecks || parent.hasChecks,
    hasDeprecated: hasDeprecated || parent.hasDeprecated,
    needsRollback: needsRollback || parent.needsRollback,
  };
}
