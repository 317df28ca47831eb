// @lazy-chunk messages
// The wording of a class's mistakes. Each text says what is wrong, then how to mend it.
import { throwSchemaError } from './errors.js';
import { didYouMean, closestMatches } from './text/closest-matches.js';
import { quote } from './text/quote.js';

/** The mends for option keys that other parsers have. */
const FOREIGN_KEYS: [keys: RegExp, mend: string][] = [
  [/^(alias(es)?|short(Flag|Name)?|char)$/, "put more names in @Alias beside it, as in @Alias('p')"],
  [/^(default(Value)?|initial)$/, 'give the field an initial value, as in port = 80'],
];

/** What takes options, in a sentence. Three kinds have no noun but their decorator's name. */
const nounOf = (kind: string): string => ({ alias: '@Alias', rest: '@Rest', unknown: '@Unknown' })[kind] ?? `a ${kind}`;

const WORDING = {
  // What was passed in.
  classNotInstance: (name: string) => `pass an instance, not the class: new ${name}()`,
  notInstance: () => 'pass an instance of a decorated class',

  notCreated: (name: string) => `settings.create must return an instance of ${name}`,

  empty: () => 'it declares nothing; decorate its fields or add @Command, and check that the compiler runs decorators',

  // Where decorators stand.
  noMetadata: () =>
    'the compiler gave its decorator no metadata; use TypeScript 5.2 or later, or experimentalDecorators',
  commandOnField: () => 'move @Command from the field to its class',
  misplaced: (placement: string) =>
    placement === 'static'
      ? 'it is static; remove `static`'
      : placement === 'private'
        ? 'it is #private, so it cannot be filled; remove the #'
        : 'it is not a field with a plain name; move the decorator to one',
  twoKinds: (kind: string, other: string) => `it is declared both as ${kind} and as ${other}; keep one decorator`,
  loneAlias: () => '@Alias needs @Flag, @Param or @Subcommand beside it; add one',
  strayAlias: () => 'only flags, params and subcommands have aliases; remove @Alias',
  second: (first: string, what: string) => `${first} is the ${what} already; keep one`,

  // Options and names.
  notOptions: (kind: string) => `the options of ${nounOf(kind)} must be an object; names go in @Alias`,
  noSuchOption(kind: string, key: string, sets: readonly object[]) {
    const near = closestMatches(key, sets.flatMap(Object.keys));
    const mend =
      FOREIGN_KEYS.find(([foreign]) => foreign.test(key))?.[1] ?? (near.length ? didYouMean(near) : 'remove it');
    return `${nounOf(kind)} has no option '${key}'; ${mend}`;
  },
  optionType: (key: string, allowed: string) =>
    `the option '${key}' must be of type ${allowed.replaceAll('|', ' or ')}`,
  badName: (name: unknown) =>
    typeof name === 'string'
      ? `${quote(name)} is not a valid name; give one without white space, '=' or quotes`
      : 'a name or alias must be a string',
  namelessAlias: () => 'it has name: false and an alias; remove one of them',
  nameTaken: (name: string, other: string) =>
    `the name '${name}' is taken by ${other}; give one of them another name, alias or prefix`,
  emptyEnv: () => "its env is empty; give a variable's name, or false",
  variableTaken: (name: string, other: string) =>
    `the variable ${name} is taken by ${other}; give one of them its own env, or env: false`,
  uncalledPlugin: () => 'call each plugin, as in plugins: [argFiles()]',

  // Shapes and types.
  notWords: () => 'it takes words, so make it a string[]',
  emptySeparator: () => "its separator is empty; give one such as ','",
  countToggles: () => 'a count cannot toggle or be negated; remove one of these options',
  maxWithoutCount: () => 'max needs count; add count: true, or remove max',
  notFlag: (wanted: string) =>
    `a flag holds a boolean, or a number with count: true; make it a ${wanted}, or use @Param`,
  boundsNeedNumber: () => "min and max bound a number; add type: 'number', or use validate",
  boundsSwapped: () => 'its min is above its max; swap them',
  badChoices: () =>
    'its choices must be one or more strings, or numbers, that its type admits; correct the list or the type',
  twoShapes: (a: string, b: string) => `it has both ${a} and ${b}; remove one`,
  notMap: () => 'it is a map, so its initial value must be a Map',
  notList: () => 'it is a list, so its initial value must be an array',
  notSet: () => 'it is a set, so its initial value must be a Set',
  needsList: () => 'set, separator, arity and passthrough need a list; remove multiple: false',
  notType: (names: readonly string[]) =>
    `its type must be a function, a Standard Schema, an object with parse, a list of types, or one of ${names.join(', ')}`,
  untypedElements: (shape: string) => `a ${shape} holds strings unless it has a type; add one, such as type: 'number'`,
  noBuiltInType: () => 'no built-in type fits it; add a function as its type',
  untold: () =>
    "its type cannot be told; add type: 'string' or the like (legacy decorators can also read emitDecoratorMetadata, except of a union)",

  // Groups.
  groupNotInstance: (key: string) => `a group must start as an instance: ${key} = new Options()`,
  strayInGroup: (stray: string) => `a group holds only flags and params; move ${stray} to the command`,
  emptyGroup: (name: string) => `${name} declares nothing; add @Flag or @Param to its fields`,

  // Subcommands.
  subcommandNotClass: () =>
    '@Subcommand needs a class; for one that is declared later or imported in a cycle, write () => Class',
  namelessSubcommand: () => "a subcommand's name cannot be empty; give it one",
  badSubcommandAt: () => 'subcommandAt must be a whole number from 0, with a positional for each place before it',
  loadedNoClass: () => "its function must give a class, as in () => import('./add.js').then((module) => module.Add)",
  lazy: () => 'it is lazy, so it can only be reached through run() or parseIntoAsync()',
  yieldsWithoutDefault: () => 'only the default subcommand yields; add default: true, or remove yields',
  endlessDefault: () => 'default subcommands lead back to it without end; remove default from one',

  // Positionals.
  secondList: (list: string) => `${list} is a list positional too; keep one list`,
  afterPassthrough: (list: string) => `${list} takes all later words; declare this field before it`,
  optionalAfterList: (list: string) =>
    `an optional positional cannot follow the list ${list}; make it required, or move it up`,
  requiredAfterOptional: (optional: string) =>
    `a required positional cannot follow the optional ${optional}; swap them, or require both`,
  passthroughWithRest: (rest: string) => `passthrough leaves no words for ${rest}; remove it or @Rest`,
};

type Wording = typeof WORDING;

/** Throws the `SchemaError` for a mistake that the root entry finds in `owner`: a class, a `Class.field` or a function. */
export function throwKnownSchemaError<Key extends keyof Wording>(
  owner: string,
  key: Key,
  ...parts: Parameters<Wording[Key]>
): never {
  return throwSchemaError(owner, (WORDING[key] as (...parts: unknown[]) => string)(...parts));
}

/** As `refuse`, for a wrong call of `decorate` or `context.parent`. It stands apart so that a bundler can drop it. */
export function throwCallError(owner: string, key: 'notClass' | 'notDecorator' | 'noParent', name?: string): never {
  const wording = {
    notClass: 'pass the class itself first',
    notDecorator: 'give a decorator such as Flag(), a list of them, or null',
    noParent: `no chosen command is a ${name}; pass context.parent the class of one above it`,
  };
  return throwSchemaError(owner, wording[key]);
}
