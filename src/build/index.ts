export { esbuildPlugin, type EsbuildPlugin } from './tools/esbuild-plugin.js';
export { rollupPlugin, type RollupPlugin } from './tools/rollup-plugin.js';
export { transform, type SourceMap, type Transformed } from './transform.js';
