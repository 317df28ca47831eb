import type { Plugin } from '../../declarations/options.js';
import type { PluginHooks } from '../../engine/parse-state.js';
import type { EnvLayer } from '../../engine/plugins.js';
import { PLUGIN_API_VERSION } from '../../table/scope.js';
import { escapeControls } from '../../text/quote.js';
import { decode } from '../decode.js';
import { findFile, loadFile, loadNamedFile, resolvePath, type FileReader } from '../load-file.js';
import { findNamedFile, findPathField } from '../path-option.js';
import { checkOptions, DEFAULT_MAX_BYTES, LOCATION_CHECKS, maxItemsFor } from '../plugin-options.js';
import { readBytes } from '../read.js';
import { parseDotenv, type Assignment } from './parse-dotenv.js';

/** The options of `envFile`. */
export interface EnvFileOptions {
  /** Each of these that exists is read, and the earlier wins. `~` is the home directory. Default: `['.env']`. */
  paths?: readonly string[];
  /** The field of the root command that names a file. That file must exist, and is the only one read. */
  option?: string;
  /** The size of the largest file that is read. Default: 64 MiB. */
  maxBytes?: number;
}

const pluginName = 'envFile';
const role = 'env file';

/** The plugin that reads variables from `.env` files. The real environment wins over them, and `process.env` is not changed. */
export function envFile(options: EnvFileOptions = {}): Plugin {
  checkOptions(pluginName, options, LOCATION_CHECKS);
  const { paths = ['.env'], maxBytes = DEFAULT_MAX_BYTES } = options;
  const option = options.option ? { pluginName, role, key: options.option } : undefined;
  const reader: FileReader<EnvLayer> = { role, read: (path) => readEnvFile(path, maxBytes) };
  const plugin: PluginHooks = {
    pluginName,
    apiVersion: PLUGIN_API_VERSION,
    start(state) {
      // This makes a schema error show on the first run, even if that is `--help`.
      if (option) findPathField(state, option);
    },
    env(state) {
      const named = option && findNamedFile(state, option);
      if (named === 'disabled' || state.recovery.unknownSubcommandIndex !== undefined) return undefined;
      if (named) return loadNamedFile(state, reader, named);
      const found = paths.map((path) => resolvePath(state, path)).filter((path) => findFile(state, path));
      return found.flatMap((path) => loadFile(state, reader, path) ?? []);
    },
  };
  return plugin;
}

function readEnvFile(path: string, maxBytes: number): EnvLayer {
  const assignments = parseDotenv(decode(readBytes(path, { maxBytes, bytes: 0 })), maxItemsFor(maxBytes));
  return {
    path,
    variables: Object.fromEntries(Array.from(assignments, ([name, { value }]) => [name, value])),
    lineOf: (name) => assignments.get(name)?.line,
    warningFor(name) {
      const assignment = assignments.get(name);
      const warning = assignment && describeSurprise(assignment);
      return warning && `${escapeControls(path)}:${assignment.line}: the value of ${name} ${warning}`;
    },
  };
}

/** Explains a value that dotenv reads differently than a shell would. It does not quote the value, which may be secret. */
function describeSurprise({ value, quote, isCutAtHash }: Assignment): string | undefined {
  if (isCutAtHash) return "is cut at a '#', which starts a comment; put the value in quotes to keep all of it";
  if (!quote && /^(['"`])(?![^]*\1)/.test(value))
    return 'starts with a quote that is never closed; close it or remove it';
  if (quote !== "'" && /\$\{\w[^${}]*\}/.test(value))
    return 'contains a ${...} reference, which is not expanded; write the value out, or put it in single quotes to keep it as it is';
  return undefined;
}
