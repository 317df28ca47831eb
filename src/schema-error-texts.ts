// @lazy-chunk messages
// The messages of schema errors, kept here so that they load only when one is thrown. Each says what is wrong, then how
// to fix it.
import { didYouMean, closestMatches } from './text/closest-matches.js';
import { quote } from './text/quote.js';

/** The fixes for option keys that people know from other parsers. */
const FOREIGN_KEYS: [keys: RegExp, fix: string][] = [
  [/^(alias(es)?|short(Flag|Name)?|char)$/, "put more names in @Alias beside it, as in @Alias('p')"],
  [/^(default(Value)?|initial)$/, 'give the field an initial value, as in port = 80'],
];

/** How a message refers to a kind of declaration: `a flag`, or `@Alias` if the kind has no noun. */
const nounOf = (kind: string): string => ({ alias: '@Alias', rest: '@Rest', unknown: '@Unknown' })[kind] ?? `a ${kind}`;

const MESSAGES = {
  // What was passed in.
  classNotInstance: (name: string) => `pass an instance, not the class: new ${name}()`,
  notInstance: () => 'pass an instance of a decorated class',

  createReturnedNoInstance: (name: string) => `settings.create must return an instance of ${name}`,

  emptyClass: () =>
    'it declares nothing; decorate its fields or add @Command, and check that the compiler runs decorators',

  // Where decorators are placed.
  noMetadata: () =>
    'the compiler gave its decorator no metadata; use TypeScript 5.2 or later, or experimentalDecorators',
  commandOnField: () => 'move @Command from the field to its class',
  misplacedDecorator(placement: string) {
    if (placement === 'static') return 'it is static; remove `static`';
    if (placement === 'private') return 'it is #private, so it cannot be filled; remove the #';
    return 'it is not a field with a plain name; move the decorator to one';
  },
  twoDecorators: (kind: string, other: string) => `it is declared both as ${kind} and as ${other}; keep one decorator`,
  aliasWithoutOption: () => '@Alias needs @Flag, @Param or @Subcommand beside it; add one',
  aliasNotAllowed: () => 'only flags, params and subcommands have aliases; remove @Alias',
  onlyOneAllowed: (first: string, what: string) => `${first} is the ${what} already; keep one`,

  // Options and names.
  optionsNotObject: (kind: string) => `the options of ${nounOf(kind)} must be an object; names go in @Alias`,
  unknownOptionKey(kind: string, key: string, sets: readonly object[]) {
    const similar = closestMatches(key, sets.flatMap(Object.keys));
    const fix =
      FOREIGN_KEYS.find(([foreign]) => foreign.test(key))?.[1] ?? (similar.length ? didYouMean(similar) : 'remove it');
    return `${nounOf(kind)} has no option '${key}'; ${fix}`;
  },
  wrongOptionType: (key: string, allowed: string) =>
    `the option '${key}' must be of type ${allowed.replaceAll('|', ' or ')}`,
  invalidName: (name: unknown) =>
    typeof name === 'string'
      ? `${quote(name)} is not a valid name; give one without white space, '=' or quotes`
      : 'a name or alias must be a string',
  aliasWithoutName: () => 'it has name: false and an alias; remove one of them',
  duplicateName: (name: string, other: string) =>
    `the name '${name}' is taken by ${other}; give one of them another name, alias or prefix`,
  emptyEnv: () => "its env is empty; give a variable's name, or false",
  duplicateEnvName: (name: string, other: string) =>
    `the variable ${name} is taken by ${other}; give one of them its own env, or env: false`,
  incompatiblePlugin: () =>
    'it was not made by this version of argclass; install one version (see npm ls argclass), or use definePlugin',
  uncalledPlugin: () => 'call each plugin, as in plugins: [argFiles()]',

  // Shapes and types.
  catchAllNotList: () => 'it collects arguments, so make it a string[]',
  emptySeparator: () => "its separator is empty; give one such as ','",
  countWithToggle: () => 'a count cannot toggle or be negated; remove one of these options',
  maxWithoutCount: () => 'max needs count; add count: true, or remove max',
  wrongFlagType: (wanted: string) =>
    `a flag is a boolean, or a number with count: true; make it a ${wanted}, or use @Param, or add choices for one flag per value`,
  boundsNeedNumber: () => "min and max bound a number; add type: 'number', or use validate",
  minAboveMax: () => 'its min is above its max; swap them',
  invalidChoices: () =>
    'its choices must be one or more strings, or numbers, that its type admits; correct the list or the type',
  conflictingOptions: (a: string, b: string) => `it has both ${a} and ${b}; remove one`,
  initialNotMap: () => 'it is a map, so its initial value must be a Map',
  initialNotList: () => 'it is a list, so its initial value must be an array',
  initialNotSet: () => 'it is a set, so its initial value must be a Set',
  needsList: () => 'set, separator, arity and passthrough need a list; remove multiple: false',
  invalidType: (names: readonly string[]) =>
    `its type must be a function, a Standard Schema, an object with parse, a list of types, or one of ${names.join(', ')}`,
  untypedElements: (shape: string) =>
    `a ${shape} contains strings unless it has a type; add one, such as type: 'number'`,
  noBuiltInType: () => 'no built-in type fits it; add a function as its type',
  cannotInferType: () =>
    "its type cannot be inferred; add one, such as type: 'string' (legacy decorators can also use emitDecoratorMetadata, except for a union)",

  // Groups.
  groupNotInstance: (key: string) => `a group must start as an instance: ${key} = new Options()`,
  notAllowedInGroup: (member: string) => `a group can contain only flags and params; move ${member} to the command`,
  emptyGroup: (name: string) => `${name} declares nothing; add @Flag or @Param to its fields`,

  // Subcommands.
  subcommandNotClass: () =>
    '@Subcommand needs a class; for one that is declared later or imported in a cycle, write () => Class',
  emptySubcommandName: () => "a subcommand's name cannot be empty; give it one",
  invalidSubcommandAt: () => 'subcommandAt must be a whole number from 0, with a positional for each place before it',
  loadedNoClass: () => "its function must give a class, as in () => import('./add.js').then((module) => module.Add)",
  lazyNeedsAsync: () => 'it is lazy, so it can only be reached through run() or parseIntoAsync()',
  yieldsWithoutDefault: () => 'only the default subcommand yields; add default: true, or remove yields',
  defaultSubcommandCycle: () => 'default subcommands lead back to it without end; remove default from one',

  // Positionals.
  twoListPositionals: (list: string) => `${list} is a list positional too; keep one list`,
  afterPassthrough: (list: string) => `${list} takes all later arguments; declare this field before it`,
  optionalAfterList: (list: string) =>
    `an optional positional cannot follow the list ${list}; make it required, or move it up`,
  requiredAfterOptional: (optional: string) =>
    `a required positional cannot follow the optional ${optional}; swap them, or require both`,
  passthroughWithRest: (rest: string) => `passthrough leaves no arguments for ${rest}; remove it or @Rest`,
};

/** The function that writes each message, by its key. */
export type Messages = typeof MESSAGES;

/** One of the messages above. */
export function schemaErrorText(key: keyof Messages, args: readonly unknown[]): string {
  return (MESSAGES[key] as (...args: unknown[]) => string)(...args);
}

/** The message for a wrong call of `decorate` or `context.parent`. It is separate so that a bundler can drop it. */
export function callErrorText(key: 'notClass' | 'notDecorator' | 'noParent', name?: string): string {
  const messages = {
    notClass: 'pass the class itself first',
    notDecorator: 'give a decorator such as Flag(), a list of them, or null',
    noParent: `no chosen command is a ${name}; pass context.parent the class of one above it`,
  };
  return messages[key];
}
