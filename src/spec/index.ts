export { diffSpecs } from './diff/diff.js';
export { fromSpec } from './from-spec.js';
export { toSpec } from './to-spec.js';

export type { SpecChange } from './diff/diff.js';
export type * from './spec.js';
