// These are set in jest.config.mjs.

/** Whether this run compiles with `experimentalDecorators` and `emitDecoratorMetadata`. */
declare const LEGACY_DECORATORS: boolean;

/** A directory for files that speed up the next run. It is undefined under `jest --no-cache`. */
declare const CACHE_DIRECTORY: string | undefined;
