import type { Plugin } from '../../declarations/options.js';
import type { ConfigLayer } from '../../engine/issue.js';
import type { ParseState, PluginHooks } from '../../engine/parse-state.js';
import { PLUGIN_API_VERSION } from '../../table/scope.js';
import { quote } from '../../text/quote.js';
import { findFile, loadFile, loadNamedFile, type FileReader } from '../load-file.js';
import { findNamedFile, findPathField } from '../path-option.js';
import { realPathOf } from '../read.js';
import { resolveOptions, type ConfigFileOptions, type ResolvedOptions } from './options.js';
import { readConfigFile } from './read-config-file.js';
import { isUntrusted, projectCandidates, userCandidates, type Candidate } from './search.js';

const pluginName = 'configFile';
const role = 'config file';

/** The plugin that reads config from a file. The command line and environment variables win over it. */
export function configFile(options: ConfigFileOptions = {}): Plugin {
  const resolved = resolveOptions(options);
  const option = options.option ? { pluginName, role, key: options.option } : undefined;
  const reader: FileReader<ConfigLayer> = {
    role,
    read: (path, isOptional) => readConfigFile(path, resolved, isOptional),
  };
  const plugin: PluginHooks = {
    pluginName,
    apiVersion: PLUGIN_API_VERSION,
    start(state) {
      // This makes a schema error show on the first run, even if that is `--help`.
      if (option) findPathField(state, option);
    },
    config(state) {
      const named = option && findNamedFile(state, option);
      if (named === 'disabled' || state.recovery.unknownSubcommandIndex !== undefined) return undefined;
      return named ? loadNamedFile(state, reader, named) : loadProjectAndUserFiles(state, reader, resolved);
    },
  };
  return plugin;
}

function loadProjectAndUserFiles(
  state: ParseState,
  reader: FileReader<ConfigLayer>,
  options: ResolvedOptions,
): ConfigLayer[] {
  const project = loadFirst(state, reader, projectCandidates(state, options));
  if (!options.name) return project;
  // If both are the same file, a merged list would get its values twice.
  const projectPath = project[0]?.path && realPathOf(project[0].path);
  const candidates = userCandidates(state, options.name, options);
  if (projectPath && candidates.some(({ path }) => realPathOf(path) === projectPath)) return project;
  return [...project, ...loadFirst(state, reader, candidates)];
}

/** Loads the first candidate that exists. A bad file also ends the search, so that no other is used in its place. */
function loadFirst(state: ParseState, reader: FileReader<ConfigLayer>, candidates: Iterable<Candidate>): ConfigLayer[] {
  for (const candidate of candidates) {
    const { path } = candidate;
    if (!findFile(state, path)) continue;
    if (isUntrusted(candidate)) {
      const message = `skipped ${quote(path)}: it belongs to another user, in a directory that everyone may write to`;
      state.warn({ kind: 'message', depth: 0, message });
      state.tracer?.noteFile(path, 'skipped');
      continue;
    }
    const layers = loadFile(state, reader, path);
    if (layers) return layers;
  }
  return [];
}
