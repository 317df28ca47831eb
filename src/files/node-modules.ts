// An `import` of these modules would add about 3 ms to the start of every program that uses a file plugin.

/** Node's `fs`. */
export const fs = process.getBuiltinModule('node:fs');

/** Node's `path`. */
export const nodePath = process.getBuiltinModule('node:path');
