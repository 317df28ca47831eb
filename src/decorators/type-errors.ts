// A decorator that does not suit its field returns one of these types, so that TypeScript's one-line error names the
// fix.

/** The field's type must accept `Value`, as `number` for `@Flag({ count: true })`. */
export interface FieldMustHold<Value> {
  readonly fieldMustHold: Value;
}

/** The field's type is not known at run time. Add these options to the decorator, such as `{ type: 'number' }`. */
export interface OptionsMustSay<Options> {
  readonly optionsMustSay: Options;
}

/** `decorate` was given a key that the class does not have. */
export interface NoSuchField<Key> {
  readonly noSuchField: Key;
}
