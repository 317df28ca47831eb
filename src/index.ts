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
export { EarlyExit, SchemaError, UsageError } from './errors.js';
export { dialects } from './syntax/dialects.js';
