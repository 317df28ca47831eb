export { joinArgs, splitArgs } from '../syntax/shell-quoting.js';
export { Args } from './args.js';
export { getopt } from './getopt.js';
export { Lexer } from './lexer.js';
export { scan } from './scan.js';

export type { Problem, ProblemCode } from '../errors.js';
export type { Argv } from '../program/process.js';
export type { Syntax } from '../syntax/syntax.js';
export type { ValueOf, ValueType } from '../values/value-type.js';
export type { GetoptResult, GetoptSettings } from './getopt.js';
export type { Token } from './lexer.js';
export type { Names } from './inputs.js';
export type { ScanResult, ScanSettings } from './scan.js';
