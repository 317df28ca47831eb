// @lazy-chunk messages
// What the rest of the source may use from this directory. All of it loads lazily, at the first help, warning or error.
export { builtInCommandText, helpPageOf } from './help/help-page.js';
export { formatHelp } from './help/help.js';
export { helpNameOf } from './help/usage.js';
export { choiceLines, listedChoices } from './help/rows.js';
export { stripColor } from './layout/display-width.js';
export { describeIssues } from './errors/describe-issues.js';
export { renderMessage, renderProblems } from './errors/error-text.js';
export { formatWarnings } from './errors/warnings.js';
export { secretMaskerOf } from './secrets/scrub.js';

export type { Layout } from './layout/style.js';
export { describeValueAlias } from './help/value-alias-rows.js';
