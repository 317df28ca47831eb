export { configSchema } from './config-schema.js';
export { manPage } from './man-page.js';
export { markdown } from './markdown.js';
