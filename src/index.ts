// The main entry point. To see how a command line is parsed, start at `parseInto` in program/parse.ts.
export { decorate } from './decorators/decorate.js';
export {
  Alias,
  Command,
  Flag,
  Group,
  Opt,
  Param,
  Positional,
  Rest,
  Subcommand,
  Unknown,
} from './decorators/decorators.js';
export { toArgv } from './to-argv/index.js';
export { EarlyExit, SchemaError, UsageError } from './errors.js';
export { helpText } from './program/help-text.js';
export { commandOf, sourceOf } from './program/inspect.js';
export { parseOrExit } from './program/parse-or-exit.js';
export { parseInto, parseIntoAsync } from './program/parse.js';
export { run } from './program/run.js';
export { signalOf } from './program/signals.js';
export { dialects } from './syntax/dialects.js';

export type * from './declarations/options.js';
export type { Environment, Output, Settings } from './declarations/settings.js';
export type { HelpPage, HelpRow, HelpSection } from './declarations/help-page.js';
export type { Problem, ProblemCode } from './errors.js';
export type { Context } from './program/context.js';
export type { HelpSettings } from './program/help-text.js';
export type { Argv } from './program/process.js';
export type { Syntax } from './syntax/syntax.js';
export type { Source } from './values/source.js';
export type { ReusableType, StandardSchema, TupleType, TypeName, ValueOfName, ValueType } from './values/value-type.js';
export type {
  AliasSignature,
  CommandSignature,
  DecorateSignature,
  FieldDecorator,
  FlagSignature,
  GroupSignature,
  OptSignature,
  ParamSignature,
  PositionalSignature,
  SubcommandSignature,
  WordsSignature,
} from './decorators/signatures.js';
export type { FieldMustHold, NoSuchField, OptionsMustSay } from './decorators/type-errors.js';
