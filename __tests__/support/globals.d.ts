/** Whether this run compiles with `experimentalDecorators` and `emitDecoratorMetadata`; set in jest.config.mjs. */
declare const LEGACY_DECORATORS: boolean;
