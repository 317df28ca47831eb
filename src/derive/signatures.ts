// The checks of `argclass`, told that the build step reads the field's type.
import type {
  Arity,
  CommandClass,
  ParamOptions,
  PositionalOptions,
  SubcommandOptions,
} from '../declarations/options.js';
import type { FieldAt, InDecorate } from '../decorators/field-types.js';
import type { GroupFit, SubcommandFit } from '../decorators/fit.js';
import type { OptionsMustSay } from '../decorators/type-errors.js';
import type {
  Bare,
  BarePlace,
  Checked,
  OptSignature as OptSignatureFor,
  ValueSignature,
} from '../decorators/signatures.js';

export type { FlagSignature } from '../decorators/signatures.js';

/** The type of `Param`. */
export type ParamSignature = ValueSignature<ParamOptions, Arity, 'step'>;

/** The type of `Positional`. */
export type PositionalSignature = ValueSignature<PositionalOptions, boolean | 'all', 'step'>;

/** The type of `Opt`. */
export type OptSignature = OptSignatureFor<'step'>;

interface DerivedSubcommandOptions extends SubcommandOptions {
  /** The module of its class loads only when it is chosen. */
  lazy?: boolean;
}

// In `decorate` there is no annotation to take the class from.
type AnnotationFit<Target, Place> =
  InDecorate<Target> extends true
    ? OptionsMustSay<'the class, as in Subcommand(Class)'>
    : GroupFit<FieldAt<Target, Place>>;

/** The type of `Subcommand`. Only a class is followed by options, which sends bare use on to the second signature. */
export interface SubcommandSignature {
  <Target, Place, Instance extends object = never>(
    ClassOrOptions?:
      | CommandClass<Instance>
      | (() => CommandClass<Instance> | PromiseLike<CommandClass<Instance>>)
      | DerivedSubcommandOptions,
    options?: [Instance] extends [never] ? never : DerivedSubcommandOptions,
  ): Checked<
    Target,
    Place,
    [Instance] extends [never] ? AnnotationFit<Target, Place> : SubcommandFit<FieldAt<Target, Place>, Instance>
  >;
  <Target, Place extends BarePlace>(
    target: Target,
    place: Place,
    descriptor?: unknown,
  ): Bare<Place, AnnotationFit<Target, Place>>;
}
