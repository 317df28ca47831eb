// The signatures of `argclass`, with compile-time checks that know that the build step reads the field's type.
import type {
  Arity,
  CommandClass,
  ParamOptions,
  PositionalOptions,
  SubcommandOptions,
} from '../declarations/options.js';
import type { DecoratedField, InDecorate } from '../decorators/field-types.js';
import type { CheckGroup, CheckSubcommand } from '../decorators/field-checks.js';
import type { OptionsMustSay } from '../decorators/type-errors.js';
import type {
  BareResult,
  AnyKeyOrContext,
  CheckedDecorator,
  FlagSignature as FlagSignatureFor,
  OptSignature as OptSignatureFor,
  ValueSignature,
} from '../decorators/signatures.js';

/** The type of `Flag`. */
export type FlagSignature = FlagSignatureFor<'build'>;

/** The type of `Param`. */
export type ParamSignature = ValueSignature<ParamOptions, Arity, 'build'>;

/** The type of `Positional`. */
export type PositionalSignature = ValueSignature<PositionalOptions, boolean | 'all', 'build'>;

/** The type of `Opt`. */
export type OptSignature = OptSignatureFor<'build'>;

interface DerivedSubcommandOptions extends SubcommandOptions {
  /** The module of its class loads only when it is chosen. */
  lazy?: boolean;
}

// In `decorate` there is no annotation to take the class from.
type CheckAnnotation<Target, KeyOrContext> =
  InDecorate<Target> extends true
    ? OptionsMustSay<'the class, as in Subcommand(Class)'>
    : CheckGroup<DecoratedField<Target, KeyOrContext>>;

/** The type of `Subcommand`. Only a class is followed by options, which sends bare use on to the second signature. */
export interface SubcommandSignature {
  <Target, KeyOrContext, Instance extends object = never>(
    ClassOrOptions?:
      | CommandClass<Instance>
      | (() => CommandClass<Instance> | PromiseLike<CommandClass<Instance>>)
      | DerivedSubcommandOptions,
    options?: [Instance] extends [never] ? never : DerivedSubcommandOptions,
  ): CheckedDecorator<
    Target,
    KeyOrContext,
    [Instance] extends [never]
      ? CheckAnnotation<Target, KeyOrContext>
      : CheckSubcommand<DecoratedField<Target, KeyOrContext>, Instance>
  >;
  <Target, KeyOrContext extends AnyKeyOrContext>(
    target: Target,
    keyOrContext: KeyOrContext,
    descriptor?: unknown,
  ): BareResult<KeyOrContext, CheckAnnotation<Target, KeyOrContext>>;
}
