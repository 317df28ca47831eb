// The hooks for `module.register`, which Node runs in a thread of their own. They serve versions before 22.15.
import type { InitializeHook, LoadHook, ResolveHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { MessagePort } from 'node:worker_threads';
import { compile, prepareFile } from './tools/node-loader.js';
import { importAttributesFor, resolveSourceUrl } from './tools/node-resolver.js';

let mainThread: MessagePort;
let entryUrl: string | undefined;

/** Receives the port for reports to the main thread. */
export const initialize: InitializeHook<MessagePort> = (port) => {
  mainThread = port;
};

/** Finds `./a.ts` for `./a.js`, an index file, or an alias from `paths` or `imports`. */
export const resolve: ResolveHook = async (specifier, context, next) => {
  const url = resolveSourceUrl(specifier, context);
  const resolved = await next(url ?? specifier, context);
  if (!context.parentURL) entryUrl = resolved.url;
  return url ? { ...resolved, ...importAttributesFor(url) } : resolved;
};

/** An ES module that re-exports a CommonJS file. Node would look for the names in the TypeScript on disk, and find none. */
function wrapCommonJs(path: string, code: string): string {
  const exportList = /^0 && \(module\.exports = \{([^}]*)\}/m.exec(code)?.[1] ?? '';
  const names = (exportList.match(/(?<=^\s*)[\p{ID_Continue}$]+/gmu) ?? []).filter((name) => name !== 'default');
  const exports = names.map((name, index) => `const _${index} = all.${name}; export { _${index} as ${name} };`);
  const all = `createRequire(import.meta.url)(${JSON.stringify(path)})`;
  return `import { createRequire } from 'node:module'; const all = ${all}; export default all; ${exports.join(' ')}`;
}

/** Compiles TypeScript. CommonJS is left to `require`, which register.ts has hooked. */
export const load: LoadHook = async (url, context, next) => {
  const file = url.startsWith('file:') && prepareFile(fileURLToPath(url), (report) => mainThread.postMessage(report));
  if (!file) return next(url, context);
  if (file.format === 'commonjs' && url === entryUrl) return { format: 'commonjs', shortCircuit: true };
  const code = await compile(file);
  const source = file.format === 'module' ? code : wrapCommonJs(file.path, code);
  return { format: 'module', source, shortCircuit: true };
};
