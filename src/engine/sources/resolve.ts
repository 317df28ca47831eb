// After the words: the weaker sources, then the checks that need all sources.
import type { Environment, Settings } from '../../declarations/settings.js';
import { readConfig } from './config.js';
import { readEnvironment } from './environment.js';
import { checkRequired, reportMissingSubcommand } from '../checks/check.js';
import { checkRules } from '../checks/rules.js';
import type { Level, Walk } from '../walk.js';

/** Fills in from the environment and config. `environmentOf` is called only if a field has a variable. */
export function resolve(walk: Walk, environmentOf: (settings: Settings | undefined) => Environment): void {
  const { settings } = walk;
  for (const level of walk.levels) if (level.scope.variables) readEnvironment(walk, level, environmentOf(settings));
  for (const plugin of walk.plugins ?? []) {
    const layer = plugin.config?.(walk);
    if (layer) readConfig(walk, layer);
  }
  const config = settings?.config;
  if (config !== undefined && config !== null) readConfig(walk, { values: config });
}

/** Reports what is missing, then, on input with no other problem, the broken rules. */
export function check(walk: Walk): void {
  const { levels } = walk;
  for (const level of levels) if (level.scope.syntax.invalidUnicode === 'error') checkUnicode(walk, level);
  // Whatever seems missing may be in the file that could not be read, or belong to the command that was meant.
  if (walk.lostAt !== undefined || walk.findings?.some(({ code }) => code === 'bad-file')) return;
  for (const level of levels) checkRequired(walk, level);
  const { table, subcommands } = walk.level.scope;
  // In `-- add`, the subcommand is there, and its place has been reported.
  const isMisplaced = walk.findings?.some(
    ({ code, text = '' }) => code === 'unexpected-argument' && subcommands?.has(text),
  );
  if (subcommands && table.options.subcommandRequired && !isMisplaced) reportMissingSubcommand(walk);
  if (levels.some(({ scope }) => scope.table.hasRules)) checkRules(walk);
}

function checkUnicode(walk: Walk, level: Level): void {
  const end = walk.levels[level.scope.path.length + 1]?.start ?? walk.at;
  for (let at = level.start; at < end; at++) {
    const text = walk.words[at] as string;
    if (text.includes('\uFFFD'))
      walk.report({ code: 'invalid-unicode', at, text, say: (shown) => `${shown} is not valid Unicode` });
  }
}
