// @lazy-chunk explain
// The one door of this folder.
export { builtInCommandText, helpPageOf } from './help/help-page.js';
export { helpOf } from './help/help.js';
export { helpNameOf } from './help/usage.js';
export { choiceLines } from './help/rows.js';
export { withoutColour } from './layout/cells.js';
export { diagnose } from './problems/diagnose.js';
export { renderMessage, renderProblems } from './problems/error-text.js';
export { warningsOf } from './problems/warnings.js';
export { maskerOf } from './secrets/scrub.js';

export type { Look } from './layout/style.js';
