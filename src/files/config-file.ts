import type { Plugin } from '../declarations/options.js';
import type { ConfigLayer } from '../engine/issue.js';
import type { PluginHooks } from '../engine/parse-state.js';
import { expandHome } from '../program/home.js';
import { PLUGIN_API_VERSION } from '../table/scope.js';
import { isObject } from '../values/any-value.js';
import { BadFile, findingOf } from './bad-file.js';
import { fieldOf, namedFile, type NamedFile } from './config-option.js';
import { parseCustom } from './custom-format.js';
import { decode } from './decode.js';
import { parseJson } from './json.js';
import { checkOptions, DEFAULT_MAX_BYTES, isText } from './plugin-options.js';
import { readBytes, realPathOf } from './read.js';

/** The options of `configFile`. */
export interface ConfigFileOptions {
  /** The field of the root command that names the file. That file must exist. */
  option?: string;
  /** Where to look if `option` names no file; the first that exists is read. `~` is the home folder. */
  paths?: readonly string[];
  /** Turns the file's text into an object, for YAML or TOML. Default: JSON, with comments and trailing commas. */
  parse?: (text: string, path: string) => unknown;
  /** The largest file that is read. Default: 64 MiB. */
  maxBytes?: number;
}

function load(path: string, { parse, maxBytes = DEFAULT_MAX_BYTES }: ConfigFileOptions): ConfigLayer {
  const text = decode(readBytes(path, { maxBytes, bytes: 0 }));
  if (!text.trim()) return { values: {}, path };
  const { values = {}, lineOf } = parse ? parseCustom(text, path, parse) : parseJson(text, maxBytes);
  if (!isObject(values)) {
    const held = Array.isArray(values) ? 'a list' : 'a single value';
    throw new BadFile(`it holds ${held}, not an object of options`);
  }
  return { values, path, lineOf };
}

/** The plugin that reads config from a file. The command line and the environment win over it. */
export function configFile(options: ConfigFileOptions = {}): Plugin {
  checkOptions('configFile', options, {
    option: ["a field's name", isText],
    paths: ['a list of paths', (value) => Array.isArray(value) && value.every(isText)],
    parse: ['a function', (value) => typeof value === 'function'],
  });
  const { option, paths = [] } = options;

  const plugin: PluginHooks = {
    pluginName: 'configFile',
    apiVersion: PLUGIN_API_VERSION,
    start(state) {
      // A mistake in the class shows at its first use, even if that is `--help`.
      if (option) fieldOf(state, option);
    },
    config(state) {
      const named: NamedFile | 'none' | undefined = option ? namedFile(state, fieldOf(state, option)) : undefined;
      if (named === 'none' || state.recovery.unknownSubcommandIndex !== undefined) return undefined;
      for (const path of (named ? [named.path] : paths).map((each) => expandHome(each, state.settings?.env))) {
        // Completion must not wait on a pipe, or drain it.
        if (state.partial && !realPathOf(path)) continue;
        try {
          return [load(path, options)];
        } catch (error) {
          if (!(error instanceof BadFile)) throw error;
          if (error.isMissing && !named) continue;
          const via = named?.variable ? ` (from the variable ${named.variable})` : '';
          state.report({ ...findingOf(error, 'config file', path, via), index: named?.at, field: named?.field });
          break;
        }
      }
      return undefined;
    },
  };
  return plugin;
}
