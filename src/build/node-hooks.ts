// The hooks for `module.register`, which Node runs in a thread of their own.
import type { LoadHook, ResolveHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import { attributesOf, compile, jobFor, resolveUrl } from './tools/node-loader.js';

let entryUrl: string | undefined;

/** Finds `./a.ts` for `./a.js`, an index file, or an alias from `paths`. */
export const resolve: ResolveHook = async (specifier, context, next) => {
  const url = resolveUrl(specifier, context.parentURL);
  const resolved = await next(url ?? specifier, context);
  if (!context.parentURL) entryUrl = resolved.url;
  return url ? { ...resolved, ...attributesOf(url) } : resolved;
};

/** A module that stands for a CommonJS file. Node would look for its names in the TypeScript on disk, and find none. */
function facade(path: string, code: string): string {
  const listed = /^0 && \(module\.exports = \{([^}]*)\}/m.exec(code)?.[1] ?? '';
  const names = (listed.match(/(?<=^\s*)[\p{ID_Continue}$]+/gmu) ?? []).filter((name) => name !== 'default');
  const exports = names.map((name, at) => `const _${at} = all.${name}; export { _${at} as ${name} };`);
  const all = `createRequire(import.meta.url)(${JSON.stringify(path)})`;
  return `import { createRequire } from 'node:module'; const all = ${all}; export default all; ${exports.join(' ')}`;
}

/** Compiles TypeScript. CommonJS is left to `require`, which register.ts has taught. */
export const load: LoadHook = async (url, context, next) => {
  const path = url.startsWith('file:') && fileURLToPath(url);
  const job = path && jobFor(path);
  if (!job) return next(url, context);
  if (job.format === 'commonjs' && url === entryUrl) return { format: 'commonjs', shortCircuit: true };
  const code = await compile(job);
  return { format: 'module', source: job.format === 'module' ? code : facade(path, code), shortCircuit: true };
};
