import { SchemaError } from '../../errors.js';
import { escapeControls } from '../../text/quote.js';

/** The keys and indexes that lead to a place in a spec. */
export type Path = readonly (string | number)[];

/** `fields.add.aliases[0]`. */
export function pathText(path: Path): string {
  const isPlain = (step: string | number): boolean => typeof step === 'string' && /^[\w$-]+$/.test(step);
  const steps = path.map((step) => (isPlain(step) ? `.${step}` : `[${escapeControls(JSON.stringify(step))}]`));
  return steps.join('').replace(/^\./, '') || 'the root';
}

/** Throws the `SchemaError` for a place in a spec. */
export function fault(path: Path | string, text: string): never {
  throw new SchemaError(`invalid spec at ${typeof path === 'string' ? path : pathText(path)}: ${text}`);
}
