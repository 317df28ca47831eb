import { dialectOf, type DialectName } from './dialect-table.js';
import type { Syntax } from './syntax.js';

/** Predefined values for `syntax`. Spread one to change it: `{ ...dialects.gnu, interleave: false }`. */
export const dialects: Readonly<Record<DialectName, Readonly<Syntax>>> = {
  // These are getters so that their code loads only in the few tools that use one.
  get gnu() {
    return dialectOf('gnu');
  },
  get posix() {
    return dialectOf('posix');
  },
  get clargs() {
    return dialectOf('clargs');
  },
  get cliargs() {
    return dialectOf('cliargs');
  },
  get singleDash() {
    return dialectOf('singleDash');
  },
  get windows() {
    return dialectOf('windows');
  },
};
