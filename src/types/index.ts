export { bytes } from './bytes.js';
export { duration, type DurationOptions, type DurationUnit } from './duration.js';
export { json } from './json.js';
export { path, type PathOptions } from './path.js';

export type { ReadyType } from './ready-type.js';
