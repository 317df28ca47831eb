// Checks a flag that may have choices, and an alias that has a value. Each check gives `undefined`, or one of the types
// in type-errors.ts.
import type { CheckFlag, FlagValue } from './field-checks.js';
import type { FieldInfo, FieldValue } from './field-types.js';
import type { ChoiceValue, Has, HasChoices, InferOptions, Is } from './inferred-options.js';
import type { DeclarableValue } from './option-types.js';
import type { FieldMustHold, OptionsMustSay } from './type-errors.js';
import type { CheckValue } from './value-checks.js';

/** Whether a type is a union of literals or an enum. The test is on its text, because `number` extends a numeric enum. */
type IsLiteralUnion<Type> = [Type] extends [string | number] ? (`${number}` extends `${Type}` ? false : true) : false;

/** Whether the build step takes a flag's choices from the field's type, as in `@Flag format: 'json' | 'csv'`. */
type DerivesChoices<Field extends FieldInfo, From, Count> = [From, Is<Count, true>] extends ['build', false]
  ? IsLiteralUnion<FieldValue<Field>>
  : false;

/** What a flag's `validate` gets: one of its choices if it has any, and otherwise a boolean or a count. */
export type AnyFlagValue<Field extends FieldInfo, From, Count, ChoiceList> =
  HasChoices<ChoiceList> extends true
    ? ChoiceValue<ChoiceList>
    : DerivesChoices<Field, From, Count> extends true
      ? FieldValue<Field>
      : FlagValue<Count>;

/** Checks a flag with choices as a param with a single value: on `format = false` it gives `FieldMustHold<'json' | 'csv'>`. */
type CheckChoiceFlag<Field extends FieldInfo, Count, ChoiceList> =
  Is<Count, true> extends true
    ? OptionsMustSay<'either count or choices'>
    : CheckValue<Field, InferOptions<'runtime', never, ChoiceList, never, false>>;

/** Checks any flag. If its options only may have `choices`, a string or number field passes too. */
export type CheckAnyFlag<Field extends FieldInfo, From, Count = never, Optional = never, ChoiceList = never> =
  HasChoices<ChoiceList> extends true
    ? CheckChoiceFlag<Field, Count, ChoiceList>
    : true extends DerivesChoices<Field, From, Count> | (Has<ChoiceList> & Is<FieldValue<Field>, string | number>)
      ? undefined
      : CheckFlag<Field, Count, Optional>;

/** Checks `@Alias(name, { value })`: the value `'nine'` on `level = 6` gives `FieldMustHold<'nine'>`. */
export type CheckAliasValue<Field extends FieldInfo, Value, Negates> = unknown extends Value
  ? undefined
  : Is<Negates, true> extends true
    ? OptionsMustSay<'either value or negates'>
    : unknown extends FieldValue<Field>
      ? undefined
      : [Value] extends [DeclarableValue<FieldValue<Field>> | undefined]
        ? undefined
        : FieldMustHold<Value>;
