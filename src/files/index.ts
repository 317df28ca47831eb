export { argFiles, type ArgFilesOptions } from './arg-files.js';
export { configFile, type ConfigFileOptions } from './config-file.js';
