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
import { addEnvNames, mayHaveEnvNames } from './env-names.js';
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
  const actsAsRoot = !parent || isRootDefault(parent, subcommand);
  const hasHelp = table.options.help ?? parent?.hasHelp ?? true;
  const helpNames = resolveHelpNames(table, parent);
  if (!parent && hasRootOptions(table.options)) checkRootOptions(table, hasHelp && helpNames);
  const versionNames = resolveVersionNames(rootTable, actsAsRoot);

  const { plugins } = rootTable.options;
  const builtIns = builtInsOf(parent ? undefined : plugins, hasHelp && helpNames, versionNames);
  (plugins as readonly FlagAdder[] | undefined)?.forEach((plugin) => plugin.addFlag?.(builtIns, table, parent, syntax));

  const scope: Scope = {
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
    ...indexOptions(table.fields, builtIns, parent?.globals ?? [], path.length, syntax),
  };
  if (table.subcommands.length) scope.subcommands = indexSubcommands(scope, !!versionNames);
  if (mayHaveEnvNames(table, parent)) addEnvNames(scope);
  addNeededSteps(scope);
  return scope;
}

/** Whether a subcommand is the default one of the root, or of a command that acts as the root. */
function isRootDefault(parent: Scope, subcommand: Subcommand | undefined): boolean {
  return parent.actsAsRoot && !!subcommand?.options.default;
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

function resolveHelpNames(table: OptionTable, parent: Scope | undefined): readonly string[] {
  return table.options.helpNames ? builtInNames(table, 'helpNames') : (parent?.helpNames ?? ['help', 'h']);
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

/** A command that has subcommands also gets `help` and `version`, unless it uses those names itself. */
function indexSubcommands({ table, hasHelp, actsAsRoot }: Scope, hasVersion: boolean): Scope['subcommands'] {
  const subcommands = new Map<string, Subcommand | 'help' | 'version'>();
  table.subcommands.forEach((child) => allNamesOf(child).forEach((name) => subcommands.set(name, child)));
  if (hasHelp && !subcommands.has('help')) subcommands.set('help', 'help');
  if (hasVersion && actsAsRoot && !subcommands.has('version')) subcommands.set('version', 'version');
  return subcommands;
}

/** Records which of a parse's optional steps are needed, by this command or one above it. */
function addNeededSteps(scope: Scope): void {
  const { table, parent, syntax } = scope;
  const hasChecks =
    table.requiredFields.length > 0 ||
    table.hasRules ||
    table.options.subcommandRequired ||
    syntax.invalidUnicode === 'error';
  if (hasChecks || parent?.hasChecks) scope.hasChecks = true;
  if (scope.sharedGlobals || parent?.hasSharedGlobals) scope.hasSharedGlobals = true;
  if (scope.envNames || parent?.readsEnv) scope.readsEnv = true;
  if (table.hasDeprecated || parent?.hasDeprecated) scope.hasDeprecated = true;
  if (table.needsRollback || parent?.needsRollback) scope.needsRollback = true;
}
