// After the words: the weaker sources.
import type { Environment, Settings } from '../../declarations/settings.js';
import type { Walk } from '../walk.js';
import { readConfig } from './config.js';
import { readEnvironment } from './environment.js';
import { shareGlobals } from './shared.js';

/** Fills in from the environment and config. `environmentOf` is called only if a field has a variable. */
export function resolve(walk: Walk, environmentOf: (settings: Settings | undefined) => Environment): void {
  const { settings } = walk;
  // After each source, so that a weaker one is not read for the other copy.
  const share = (): unknown => walk.level.scope.hasShared && shareGlobals(walk);
  share();
  for (const level of walk.levels) if (level.scope.variables) readEnvironment(walk, level, environmentOf(settings));
  share();
  for (const plugin of walk.plugins ?? []) {
    const layer = plugin.config?.(walk);
    if (layer) readConfig(walk, layer);
    share();
  }
  const config = settings?.config;
  if (config !== undefined && config !== null) readConfig(walk, { values: config });
  share();
}
