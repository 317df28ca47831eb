export { argFiles, type ArgFilesOptions } from './arguments/arg-files.js';
export { configFile } from './config/config-file.js';
export type { ConfigFileOptions } from './config/options.js';
export { envFile, type EnvFileOptions } from './env/env-file.js';
