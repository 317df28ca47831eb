// After the words: the weaker sources.
import type { Environment, Settings } from '../../declarations/settings.js';
import type { ParseState } from '../parse-state.js';
import { readConfig } from './config.js';
import { readEnvironment } from './environment.js';
import { shareGlobals } from './shared-globals.js';

/** Fills in from the environment and config. `environmentOf` is called only if a field has a variable. */
export function readOtherSources(
  state: ParseState,
  environmentOf: (settings: Settings | undefined) => Environment,
): void {
  const { settings } = state;
  // After each source, so that a weaker one is not read for the other copy.
  const share = (): unknown => state.command.scope.hasSharedGlobals && shareGlobals(state);
  share();
  for (const command of state.commands)
    if (command.scope.envNames) readEnvironment(state, command, environmentOf(settings));
  share();
  for (const plugin of state.plugins ?? []) {
    const layer = plugin.config?.(state);
    if (layer) readConfig(state, layer);
    share();
  }
  const config = settings?.config;
  if (config !== undefined && config !== null) readConfig(state, { values: config });
  share();
}
