/** Whether this run compiles with `experimentalDecorators` and `emitDecoratorMetadata`; set in jest.config.mjs. */
declare const LEGACY_DECORATORS: boolean;

/** Where jest keeps its cache, unless it runs with `--no-cache`. */
declare const CACHE_FOLDER: string | undefined;

/** Loads a module outside the sandbox, once for all the test files of a worker. Its objects have other prototypes. */
declare function requireShared<Module>(path: string): Module;
