/** Where a field's value came from. */
export type Source =
  | { from: 'argv'; index: number }
  | { from: 'env'; name: string }
  | { from: 'config'; path?: string }
  /** `impliedBy` is the field whose `implies` gave the value; `prompted` marks an answer to a question. */
  | { from: 'default'; impliedBy?: string; prompted?: boolean };
