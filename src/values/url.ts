// @late extras
import { Refusal } from './refusal.js';

/** Reads an absolute URL. */
export function toUrl(text: string): URL | Refusal {
  try {
    return new URL(text);
  } catch {
    return new Refusal({ kind: 'spelling', type: 'url' });
  }
}
