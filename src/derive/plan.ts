// What the build step writes into a module for each class, as JSON. Built packages contain it, so it may only be added to.
import type { TypeOptions } from '../table/literals.js';
import type { TypeName } from '../values/value-type.js';

/** The decorators, in the order that gives each its number in a plan. */
export const DECORATORS = [
  'Flag',
  'Param',
  'Positional',
  'Alias',
  'Subcommand',
  'Group',
  'Rest',
  'Unknown',
  'Opt',
  'Command',
] as const;

/** The name of a decorator. */
export type DecoratorName = (typeof DECORATORS)[number];

/** Stands for the decorators of other libraries on a field, which may call those of argclass. */
export const FOREIGN = -1;

/** A value that a field accepts. `name` is what is typed for a number. */
export type Choice = string | number | { value: string | number; name?: string; description?: string };

/** The options that a field's or a class's source gives. */
export interface Derived extends TypeOptions {
  description?: string;
  details?: string;
  deprecated?: string | true;
  examples?: string[];
  required?: true;
  optional?: true;
  subcommandRequired?: true;
  type?: TypeName | TypeName[];
  choices?: Choice[];
  multiple?: true;
  set?: true;
  map?: true;
}

/** What only some steps need. */
export interface Extra {
  /** Where the decorator was, if not on a public field under standard decorators. */
  placement?: 'legacy' | 'static' | 'private' | 'method';
  /** The name of the constructor that `emitDecoratorMetadata` would have recorded. */
  designType?: string;
  /** The error to throw if its options have neither `type` nor `choices`. */
  unreadable?: string;
  /** Which of the plan's classes the subcommand is. */
  target?: number;
  /** Its target loads a module. */
  isLazy?: true;
  /** The comment of a subcommand's class that has no plan of its own. */
  about?: Derived;
}

/** One decorator. `args` is its arguments, or the index under which `hold` has them. Only one from `argclass/derive` has `derived`. */
export type Step = [key: string, decorator: number, args?: unknown[] | number, derived?: Derived | 0, extra?: Extra];
