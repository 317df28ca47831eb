import { SchemaError } from '../../errors.js';
import { escapeControls } from '../../text/quote.js';

/** The keys and indexes that lead to a value in a spec. */
export type SpecPath = readonly (string | number)[];

/** Formats a path as `fields.add.aliases[0]`. */
export function formatPath(path: SpecPath): string {
  const isPlain = (step: string | number): boolean => typeof step === 'string' && /^[\w$-]+$/.test(step);
  const steps = path.map((step) => (isPlain(step) ? `.${step}` : `[${escapeControls(JSON.stringify(step))}]`));
  return steps.join('').replace(/^\./, '') || 'the root';
}

/** Throws a `SchemaError` about the value at `path`. */
export function throwSpecError(path: SpecPath | string, text: string): never {
  throw new SchemaError(`invalid spec at ${typeof path === 'string' ? path : formatPath(path)}: ${text}`);
}
