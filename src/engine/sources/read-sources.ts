// Reads the sources that rank below the command line, the strongest first.
import type { Environment, Settings } from '../../declarations/settings.js';
import { isPromise } from '../../values/any-value.js';
import type { ParseState } from '../parse-state.js';
import type { Layers } from '../plugins.js';
import type { Coroutine } from '../coroutine.js';
import { readConfig } from './config.js';
import { readEnvironment } from './environment.js';
import { layerPrecedence } from './precedence.js';
import { shareGlobals } from './shared-globals.js';

/** Fills in fields from the environment and config. `environmentOf` is called only if needed, because Deno asks permission. */
export function* readOtherSources(
  state: ParseState,
  environmentOf: (settings: Settings | undefined) => Environment,
): Coroutine<void> {
  const { settings, plugins = [] } = state;
  syncSharedGlobals(state);
  if (state.command.scope.readsEnv) readEnvironment(state, { variables: environmentOf(settings) });
  syncSharedGlobals(state);

  let position = 0;
  for (const plugin of plugins) {
    for (const layer of yield* resolveLayers(plugin.env?.(state))) {
      (state.envLayers ??= []).push(layer);
      readEnvironment(state, layer, layerPrecedence(++position));
      syncSharedGlobals(state);
    }
  }
  for (const plugin of plugins) {
    for (const layer of yield* resolveLayers(plugin.config?.(state))) {
      readConfig(state, layer, layerPrecedence(++position));
      syncSharedGlobals(state);
    }
  }

  const config = settings?.config;
  if (config !== undefined && config !== null) readConfig(state, { values: config });
  syncSharedGlobals(state);
}

function* resolveLayers<Layer>(layers: Layers<Layer>): Coroutine<readonly Layer[]> {
  return ((isPromise(layers) ? yield layers : layers) ?? []) as readonly Layer[];
}

/** Called after each source, so that a weaker source is not read for another command's copy of the same option. */
function syncSharedGlobals(state: ParseState): void {
  if (state.command.scope.hasSharedGlobals) shareGlobals(state);
}
