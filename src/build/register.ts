// `node --import argclass/register cli.ts` runs TypeScript source through the build step.
import { readFileSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { compileSync, prepareFile, type LoadReport } from './tools/node-loader.js';
import { importAttributesFor, requireConditions, resolveSource, resolveSourceUrl } from './tools/node-resolver.js';
import { emitProcessWarnings } from './tools/process-warnings.js';

type NextHook = (subject: string, context: object) => object;

/** `registerHooks` is there from Node 22.15. Every `require` goes through `_resolveFilename`. */
interface ModuleInternals {
  registerHooks?(hooks: object): void;
  _resolveFilename(specifier: string, parent?: { filename?: string }, ...rest: unknown[]): string;
}

interface CommonJsModule {
  _compile(code: string, path: string): void;
}

const internals = Module as unknown as ModuleInternals;

function handleReport({ warnings, watchFiles }: LoadReport): void {
  emitProcessWarnings(warnings);
  // This is how Node itself tells `node --watch` of each file that a program loads.
  if (watchFiles.length && process.env.WATCH_REPORT_DEPENDENCIES && process.connected)
    process.send?.({ 'watch:require': watchFiles });
}

/**
 * Node 22 and 24 give imported CommonJS whose source came from a hook a reduced `require`, which has no `cache` and
 * cannot load all that the real one can. The added code goes after `"use strict"`, and moves no line.
 */
function restoreRequire(code: string): string {
  const restore = 'if (!require.cache) require = process.getBuiltinModule("node:module").createRequire(__filename);';
  return code.replace(/^(?:#!.*\n)?(?:(["'])use strict\1;)?/, (start) => start + restore);
}

function loadUnchanged(url: string, context: object, next: NextHook): object {
  try {
    return next(url, context);
  } catch (error) {
    // An asynchronous loader, such as Yarn's, gives no source for CommonJS. Node 24.11 rejects that in a synchronous hook.
    const { code, message } = error as NodeJS.ErrnoException;
    if (code !== 'ERR_INVALID_RETURN_PROPERTY_VALUE' || !message.includes('"source"') || !process.versions.pnp)
      throw error;
    return { format: 'commonjs', source: restoreRequire(readFileSync(new URL(url), 'utf8')), shortCircuit: true };
  }
}

function registerSyncHooks(): void {
  internals.registerHooks?.({
    resolve(specifier: string, context: { parentURL?: string; conditions: string[] }, next: NextHook): object {
      const url = resolveSourceUrl(specifier, context);
      return url ? { url, ...importAttributesFor(url), shortCircuit: true } : next(specifier, context);
    },
    load(url: string, context: object, next: NextHook): object {
      const file = url.startsWith('file:') && prepareFile(fileURLToPath(url), handleReport);
      if (!file) return loadUnchanged(url, context, next);
      const code = compileSync(file);
      return {
        format: file.format,
        source: file.format === 'module' ? code : restoreRequire(code),
        shortCircuit: true,
      };
    },
  });
}

/** Registers the hooks that run in their own thread, where neither warnings nor `node --watch` can be reached. */
function registerAsyncHooks(): void {
  const { MessageChannel, receiveMessageOnPort } = process.getBuiltinModule('node:worker_threads');
  const { port1: port, port2: hooksPort } = new MessageChannel();
  port.on('message', handleReport).unref();
  // A program that ends at once, or fails to load, may leave reports unread.
  process.on('exit', () => {
    for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port))
      handleReport(next.message as LoadReport);
  });
  Module.register('./node-hooks.js', import.meta.url, { data: hooksPort, transferList: [hooksPort] });
}

/** No version of Node runs its hooks for every `require` and `require.resolve`. */
function hookRequireResolution(): void {
  const conditions = requireConditions();
  const resolveFilename = internals._resolveFilename;
  internals._resolveFilename = function (specifier, parent, ...rest) {
    // `require.resolve(name, { paths })` does not start from its own file.
    const hasOwnPaths = !!(rest[1] as { paths?: string[] } | undefined)?.paths;
    const path = hasOwnPaths ? undefined : resolveSource(specifier, parent?.filename, conditions);
    return resolveFilename.call(this, path ?? specifier, parent, ...rest);
  };
}

/** The hooks of `module.register` do not load what `require` asks for. */
function hookRequireLoading(): void {
  const { extensions } = createRequire(import.meta.url);
  const loadJavaScript = extensions['.js'];
  for (const extension of ['.js', '.ts', '.tsx', '.cts', '.mts']) {
    extensions[extension] = (module, path) => {
      const file = prepareFile(path, handleReport, 'commonjs');
      if (file) (module as unknown as CommonJsModule)._compile(compileSync(file), path);
      else loadJavaScript(module, path);
    };
  }
}

process.setSourceMapsEnabled(true);
hookRequireResolution();
if (internals.registerHooks) {
  registerSyncHooks();
} else {
  hookRequireLoading();
  registerAsyncHooks();
}
