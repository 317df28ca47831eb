export type {
  FlagSignature,
  OptSignature,
  ParamSignature,
  PositionalSignature,
  SubcommandSignature,
} from '../decorators/signatures.js';
