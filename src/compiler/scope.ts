// Puts an option table at its place in the tree.
import { throwKnownSchemaError } from '../schema-errors.js';
import { mergeSyntax } from '../syntax/merge-syntax.js';
import { maxPrefixCodeOf } from '../syntax/split-option.js';
import { defaultSyntax, type Syntax } from '../syntax/syntax.js';
import { allNamesOf, type OptionTable, type Subcommand } from '../table/option-table.js';
import type { FlagAdder, Scope } from '../table/scope.js';
import { builtInNames, checkRootOptions } from './built-in-options.js';
import { builtInsOf } from './built-ins.js';
import { tableOf } from './compile.js';
import { envNamesOf } from './env-names.js';
import { indexOptions } from './option-index.js';

/** A class that contains itself has endless paths; scopes below this depth are not kept. */
const DEEPEST_KEPT = 6;

/** The scope of an instance used as the program itself. `syntax` goes over its class's own. */
export function rootScope(instance: object, syntax?: Partial<Syntax>): Scope {
  const table = tableOf(instance);
  const key = syntax && JSON.stringify(syntax);
  if (table.cachedRootScope && table.cachedRootScope.syntax === key) return table.cachedRootScope.scope as Scope;
  if (!table.revision) throwKnownSchemaError(table.className, 'emptyClass');
  const scope = makeScope(table, undefined, undefined, syntax);
  table.cachedRootScope = { scope, syntax: key };
  return scope;
}

/** The scope of a subcommand's instance. */
export function childScope(parent: Scope, subcommand: Subcommand, instance: object): Scope {
  const table = tableOf(instance);
  let scope = parent.children?.get(subcommand);
  if (scope?.table !== table) {
    scope = makeScope(table, parent, subcommand, undefined);
    if (parent.path.length < DEEPEST_KEPT) (parent.children ??= new Map()).set(subcommand, scope);
  }
  return scope;
}

function indexSubcommands(table: OptionTable, hasHelp: boolean, hasVersion: boolean): Scope['subcommands'] {
  const subcommands = new Map<string, Subcommand | 'help' | 'version'>();
  table.subcommands.forEach((child) => allNamesOf(child).forEach((name) => subcommands.set(name, child)));
  if (hasHelp && !subcommands.has('help')) subcommands.set('help', 'help');
  if (hasVersion && !subcommands.has('version')) subcommands.set('version', 'version');
  return subcommands;
}

function makeScope(
  table: OptionTable,
  parent: Scope | undefined,
  subcommand: Subcommand | undefined,
  overrides: Partial<Syntax> | undefined,
): Scope {
  const { options } = table;
  let syntax = parent?.syntax ?? defaultSyntax;
  if (options.syntax !== undefined) syntax = mergeSyntax(syntax, options.syntax, table.className);
  if (overrides !== undefined) syntax = mergeSyntax(syntax, overrides, 'settings');
  const path = parent && subcommand ? parent.path.concat(subcommand.names[0]) : [];
  const hasHelp = options.help ?? parent?.hasHelp ?? true;
  const helpNames = options.helpNames ? builtInNames(table, 'helpNames') : (parent?.helpNames ?? ['help', 'h']);
  const root = parent?.rootTable ?? table;
  const { version = root.options.versionText, versionNames, globalVersion, usageExitCode, plugins } = root.options;
  if (!parent && (versionNames ?? globalVersion ?? usageExitCode) !== undefined)
    checkRootOptions(table, hasHelp && helpNames);
  const standsForRoot = !parent || (parent.actsAsRoot && !!subcommand?.options.default);
  const hasVersion = version !== undefined && (standsForRoot || !!globalVersion);

  const builtIns = builtInsOf(
    parent ? undefined : plugins,
    hasHelp && helpNames,
    hasVersion && (versionNames ? builtInNames(root, 'versionNames') : ['version', 'V']),
  );
  (plugins as readonly FlagAdder[] | undefined)?.forEach((plugin) => plugin.addFlag?.(builtIns, table, parent, syntax));
  const {
    longs,
    shorts,
    byArg: words,
    sharedGlobals: shared,
    globals,
  } = indexOptions(table.fields, builtIns, parent?.globals ?? [], path.length, syntax);

  const subcommands = table.subcommands.length
    ? indexSubcommands(table, hasHelp, hasVersion && standsForRoot)
    : undefined;
  const envPrefix =
    options.envPrefix ?? (parent?.envPrefix === undefined ? undefined : `${parent.envPrefix}_${path.at(-1)}`);
  const variables =
    envPrefix !== undefined || table.hasEnvNames ? envNamesOf(table, envPrefix, parent, shared) : undefined;
  const hasChecks =
    table.requiredFields.length > 0 ||
    table.hasRules ||
    options.subcommandRequired ||
    syntax.invalidUnicode === 'error';
  return {
    table,
    parent,
    subcommand,
    path,
    syntax,
    maxPrefixCode: maxPrefixCodeOf(syntax),
    hasHelp,
    helpNames,
    rootTable: root,
    actsAsRoot: standsForRoot,
    plugins,
    builtIns,
    longs,
    shorts,
    byArg: words,
    sharedGlobals: shared,
    hasSharedGlobals: !!(shared ?? parent?.hasSharedGlobals),
    globals,
    subcommands,
    envPrefix,
    envNames: variables,
    readsEnv: !!(variables ?? parent?.readsEnv),
    hasChecks: hasChecks || !!parent?.hasChecks,
    hasDeprecated: table.hasDeprecated || !!parent?.hasDeprecated,
    needsRollback: table.needsRollback || !!parent?.needsRollback,
    children: undefined,
  };
}
