// A decorator that does not fit returns one of these, so that the compiler's one-line error names the mend.

/** The field's type must admit `Value`. */
export interface FieldMustHold<Value> {
  readonly fieldMustHold: Value;
}

/** Nothing at run time tells what the field holds: add these options to the decorator. */
export interface OptionsMustSay<Options> {
  readonly optionsMustSay: Options;
}

/** `decorate` was given a key that the class does not have. */
export interface NoSuchField<Key> {
  readonly noSuchField: Key;
}
