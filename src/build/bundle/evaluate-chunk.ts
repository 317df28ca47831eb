/**
 * Runs the text of one of argclass's lazy chunks, and returns its `module.exports`. Built tools get this function as
 * text, so it may use nothing but globals.
 */
export function evaluateChunk(text: string, url: string): unknown {
  const module: { exports?: unknown } = {};
  const source = `(function (module) {${text}\n})\n//# sourceURL=${url}`;
  let initialize: (target: typeof module) => void;
  try {
    // Only `eval` stays in the caller's realm. In jest's sandbox, `vm` would make dates and arrays that fail `instanceof`.
    initialize = globalThis.eval(source);
  } catch {
    // Under `node --disallow-code-generation-from-strings`.
    initialize = process.getBuiltinModule('node:vm').runInThisContext(source, url);
  }
  initialize(module);
  return module.exports;
}
