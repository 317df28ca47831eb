// `node --import argclass/register cli.ts` runs TypeScript source, through the build step.
import Module, { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { attributesOf, compileSync, jobFor, resolveSource, resolveUrl } from './tools/node-loader.js';

type Next = (subject: string, context: object) => object;

/** What Node has from 22.15, and what `require` has always gone through. */
interface Loader {
  registerHooks?(hooks: object): void;
  _resolveFilename(specifier: string, parent?: { filename?: string }, ...rest: unknown[]): string;
}

const loader = Module as unknown as Loader;

function hookThisThread(): void {
  loader.registerHooks?.({
    resolve(specifier: string, context: { parentURL?: string }, next: Next): object {
      const url = resolveUrl(specifier, context.parentURL);
      return url ? { url, ...attributesOf(url), shortCircuit: true } : next(specifier, context);
    },
    load(url: string, context: object, next: Next): object {
      const job = url.startsWith('file:') && jobFor(fileURLToPath(url));
      return job ? { format: job.format, source: compileSync(job), shortCircuit: true } : next(url, context);
    },
  });
}

/** The hooks of `module.register` see no `require`. */
function hookRequire(): void {
  const resolveFilename = loader._resolveFilename;
  loader._resolveFilename = function (specifier, parent, ...rest) {
    return resolveFilename.call(this, resolveSource(specifier, parent?.filename) ?? specifier, parent, ...rest);
  };
  const { extensions } = createRequire(import.meta.url);
  const loadScript = extensions['.js'];
  for (const extension of ['.js', '.ts', '.tsx', '.cts', '.mts']) {
    extensions[extension] = (module, path) => {
      const job = jobFor(path, 'commonjs');
      if (job) (module as unknown as { _compile(code: string, path: string): void })._compile(compileSync(job), path);
      else loadScript(module, path);
    };
  }
}

process.setSourceMapsEnabled(true);
if (loader.registerHooks) hookThisThread();
else {
  hookRequire();
  Module.register('./node-hooks.js', import.meta.url);
}
