/** Whether this run compiles with `experimentalDecorators` and `emitDecoratorMetadata`; set in jest.config.mjs. */
declare const LEGACY_DECORATORS: boolean;

/** Loads a module outside the sandbox, once for all the test files of a worker. Its objects have other prototypes. */
declare function requireShared<Module>(path: string): Module;
