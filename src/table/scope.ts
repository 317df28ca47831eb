// A scope is an option table at its place in the tree: with its syntax, and the options that it inherits.
import type { ParamOptions, Plugin } from '../declarations/options.js';
import { highestLead, longPrefixes } from '../syntax/split-word.js';
import { defaultSyntax, mergeSyntax, type Syntax } from '../syntax/syntax.js';
import { plainField } from './compile-field.js';
import { mistake } from './mistake.js';
import { isShort } from './names.js';
import { isOption, type Field, type Subcommand, type Table } from './table.js';
import { variablesOf } from './variables.js';
import { WordIndex } from './word-index.js';

/** One name that selects an option. */
export interface OptionName {
  /** Without its prefix. */
  name: string;
  field: Field;
  /** The depth of the command that declares the field. */
  depth: number;
  /** Typed with a long prefix. */
  isLong: boolean;
  /** The `no-` form of a flag. */
  isNegated: boolean;
}

/** The built-in param that a plugin adds to the root. */
export interface PluginParam {
  name: string;
  options: ParamOptions;
}

/** Everything needed to read one command's words, or to describe it. */
export interface Scope {
  table: Table;
  parent: Scope | undefined;
  /** The parent's field that leads here. */
  subcommand: Subcommand | undefined;
  /** The names of the subcommands that lead here. */
  path: readonly string[];
  syntax: Readonly<Syntax>;
  /** See `highestLead`. */
  highestLead: number;
  /** The syntax lets a param have its value joined or next, any number of times. */
  takesValuesFreely: boolean;
  /** How many positional words can only be positionals: none is a subcommand, or changes how later words are read. */
  plainRoom: number;
  hasHelp: boolean;
  plugins: readonly Plugin[] | undefined;
  /** Built-in options; a declared name may hide some of their names. */
  builtIns: readonly Field[];
  /** Own, inherited and built-in options by name. Negations are found from these. */
  longs: ReadonlyMap<string, OptionName>;
  shorts: ReadonlyMap<string, OptionName>;
  /** The same by whole word (`--force`, `-f`), which spares most words the splitting. */
  words: WordIndex<OptionName | undefined>;
  /** The names that its subcommands inherit. */
  globals: readonly OptionName[];
  /** By name and alias. The strings are the built-in ones. */
  subcommands: ReadonlyMap<string, Subcommand | 'help' | 'version'> | undefined;
  /** What the names of its variables start with. */
  envPrefix: string | undefined;
  /** The variable of each slot, where any field has one. */
  variables: readonly (string | undefined)[] | undefined;
  /** It or a command above it has a variable. */
  readsVariables: boolean;
  /** It or a command above it has something to check once all sources are read. */
  hasChecks: boolean;
  /** The table of it or of a command above it has `mayRefuse`. */
  mayRefuse: boolean;
  children: Map<Subcommand, Scope> | undefined;
}

/** A class that contains itself has endless paths; scopes below this depth are not kept. */
const DEEPEST_KEPT = 6;

function builtIn(kind: Field['kind'], names: string[], options: ParamOptions, exit: Field['exit']): Field {
  const field = plainField(kind, exit as string, 'argclass', names, options);
  field.exit = exit;
  return field;
}

/** The scope of a class used as the program itself. `syntax` goes over the class's own. */
export function rootScope(table: Table, syntax?: Partial<Syntax>): Scope {
  const key = syntax && JSON.stringify(syntax);
  if (table.root && table.root.syntax === key) return table.root.scope;
  if (!table.revision)
    mistake(
      table.className,
      'it declares nothing; decorate its fields or add @Command, and check that the compiler runs decorators',
    );
  const scope = makeScope(table, undefined, undefined, syntax);
  table.root = { scope, syntax: key };
  return scope;
}

/** The scope of a chosen subcommand, whose instance has the option table `table`. */
export function childScope(parent: Scope, subcommand: Subcommand, table: Table): Scope {
  let scope = parent.children?.get(subcommand);
  if (scope?.table !== table) {
    scope = makeScope(table, parent, subcommand, undefined);
    if (parent.path.length < DEEPEST_KEPT) (parent.children ??= new Map()).set(subcommand, scope);
  }
  return scope;
}

function makeScope(
  table: Table,
  parent: Scope | undefined,
  subcommand: Subcommand | undefined,
  overrides: Partial<Syntax> | undefined,
): Scope {
  const { options } = table;
  const declaredSyntax = mergeSyntax(parent?.syntax ?? defaultSyntax, options.syntax, (text) =>
    mistake(table.className, text),
  );
  const syntax = mergeSyntax(declaredSyntax, overrides, (text) => mistake('settings', text));
  const path = parent && subcommand ? [...parent.path, subcommand.names[0]] : [];
  const hasHelp = options.help ?? parent?.hasHelp ?? true;
  const hasVersion = !parent && options.version !== undefined;
  const plugins = parent ? parent.plugins : options.plugins;

  const builtIns: Field[] = [];
  for (const { param } of (!parent && (plugins as readonly { param?: PluginParam }[] | undefined)) || []) {
    if (param) builtIns.push(builtIn('param', [param.name], param.options, 'completion'));
  }
  if (hasHelp) builtIns.push(builtIn('flag', ['help', 'h'], { description: 'Show this help' }, 'help'));
  if (hasVersion) builtIns.push(builtIn('flag', ['version', 'V'], { description: 'Show the version' }, 'version'));

  const longs = new Map<string, OptionName>();
  const shorts = new Map<string, OptionName>();
  const words = new WordIndex<OptionName | undefined>();
  const globals = parent ? [...parent.globals] : [];
  const prefixes = longPrefixes(syntax);
  const add = (option: OptionName): void => {
    const { name, isLong, field } = option;
    (isLong ? longs : shorts).set(name, option);
    if (isLong) for (const prefix of prefixes) words.set(prefix + name, option);
    else if (syntax.shortPrefix)
      words.set(syntax.shortPrefix + name, name || field.kind === 'flag' ? option : undefined);
  };
  const addField = (field: Field): void => {
    for (const name of field.names) {
      const option = { name, field, depth: path.length, isLong: !isShort(name), isNegated: false };
      add(option);
      if (field.options.global) globals.push(option);
    }
  };
  // Weakest first: a later name replaces an earlier one.
  builtIns.forEach(addField);
  globals.forEach(add);
  for (const field of table.fields) if (isOption(field)) addField(field);

  let subcommands: Map<string, Subcommand | 'help' | 'version'> | undefined;
  if (table.subcommands.length) {
    subcommands = new Map();
    for (const child of table.subcommands) for (const name of child.names) subcommands.set(name, child);
    if (hasHelp && !subcommands.has('help')) subcommands.set('help', 'help');
    if (hasVersion && !subcommands.has('version')) subcommands.set('version', 'version');
  }

  const envPrefix =
    options.envPrefix ?? (parent?.envPrefix === undefined ? undefined : `${parent.envPrefix}_${path.at(-1)}`);
  const variables = variablesOf(table, envPrefix, parent);
  const hasChecks =
    table.required.length > 0 || table.hasRules || options.subcommandRequired || syntax.invalidUnicode === 'error';
  return {
    table,
    parent,
    subcommand,
    path,
    syntax,
    highestLead: highestLead(syntax),
    takesValuesFreely: syntax.longValue === 'either' && syntax.repeats === 'last',
    plainRoom: subcommands || table.passthrough || !syntax.interleave ? 0 : table.capacity,
    hasHelp,
    plugins,
    builtIns,
    longs,
    shorts,
    words,
    globals,
    subcommands,
    envPrefix,
    variables,
    readsVariables: !!(variables ?? parent?.readsVariables),
    hasChecks: hasChecks || !!parent?.hasChecks,
    mayRefuse: table.mayRefuse || !!parent?.mayRefuse,
    children: undefined,
  };
}

/** The scopes from the root down to this one. */
export function lineageOf(scope: Scope): Scope[] {
  return scope.parent ? [...lineageOf(scope.parent), scope] : [scope];
}
