// @lazy-chunk extras
// Notes the signs that a line is not read as it was meant.
import type { Environment } from '../../declarations/settings.js';
import { isBooleanWord } from '../../syntax/split-word.js';
import { negationOf } from '../../table/lookup.js';
import type { OptionName } from '../../table/scope.js';
import type { Field } from '../../table/table.js';
import type { Walk } from '../walk.js';
import { isAtPassthrough } from '../words/positionals.js';
import { recognize } from '../words/recognize.js';
import { isImplied } from '../words/subcommands.js';

/** What npm sets by itself, and what people keep in `.npmrc` or give to npm on purpose. */
const NPM_SETTINGS =
  /^(user_agent|(user|global)config|((global|local)_)?prefix|cache|n(pm|ode)_version|node_?(gyp|dir|options)|init_.*|(.*_)?registry|(no|https_)?proxy|ca(file)?|cert|strict_ssl|python|fund|audit|yes|package|call|loglevel|progress|color|unicode|editor|shell|scope|email|access|workspaces?|if_present|.*_scripts|update_notifier|engine_strict|save(_.*)?|.*peer_deps|(prefer_)?offline|omit|include|argv)$/;

/** Notes a `true` or `false` at `at` that follows a flag, and a subcommand's name that the default subcommand gets. */
export function noteStrayWord(walk: Walk, at: number): void {
  const { level, levels, words } = walk;
  const { scope, placed } = level;
  const { positionals, listAt } = scope.table;
  const depth = scope.path.length;
  if (isImplied(walk, level) && typeof scope.parent?.subcommands?.get(words[at] as string) === 'object')
    return walk.notice({ kind: 'late-command', depth, at });
  const { option, text } = recognize(scope, words[at - 1] ?? '')?.uses.at(-1) ?? {};
  const isAfterFlag =
    option?.field.kind === 'flag' && text === undefined && levels[option.depth]?.sources[option.field.slot] === at - 1;
  // `sudo -n true` means what it says.
  const isMeant = isAtPassthrough(level) || positionals[Math.min(placed, listAt)]?.type === 'boolean';
  if (isAfterFlag && !isMeant && isBooleanWord(words[at] as string))
    walk.notice({ kind: 'spaced-boolean', depth, at, option });
}

function noteEarlyTerminator(walk: Walk, isPnpm: boolean): void {
  const { terminator, levels, words, level } = walk;
  const { table, path, subcommands } = level.scope;
  if (!terminator || table.rest || table.passthrough) return;
  const { at, placed } = terminator;
  const later = words.slice(at + 1, at + 100);
  const fields = later.flatMap((word) =>
    levels.flatMap(({ scope }) => {
      const { uses = [], fault } = recognize(scope, word) ?? {};
      return fault ? [] : uses.map(({ option }) => option.field);
    }),
  );
  const isFromPnpm = isPnpm && !placed;
  const isCommandFirst = (subcommands ?? level.scope.parent?.subcommands)?.has(later[0] ?? '') && later.length > 1;
  if (walk.findings ? fields.length || isCommandFirst : fields.length && isFromPnpm)
    walk.notice({ kind: 'early-terminator', depth: path.length, at, fields, isFromPnpm });
}

function noteTakenByNpm(walk: Walk, env: Environment, script: string): void {
  const { scope } = walk.level;
  const options = new Map<Field, OptionName>();
  for (const { scope: seenFrom } of walk.levels) {
    for (const option of [...seenFrom.longs.values(), ...seenFrom.shorts.values()]) {
      const { field, depth, name } = option;
      const setting = name.toLowerCase().replaceAll('-', '_');
      const value =
        setting === 'verbose' && env.npm_config_loglevel === setting ? 'true' : env[`npm_config_${setting}`];
      const source = walk.levels[depth]?.sources[field.slot];
      const isGiven = typeof source === 'number' || (source?.from === 'env' && /^npm_config_/i.test(source.name));
      if (value === undefined || field.exit || isGiven || NPM_SETTINGS.test(setting) || options.has(field)) continue;
      // npm writes `--no-watch` as an empty variable.
      const typed = value ? option : negationOf(seenFrom, option);
      if (typed) options.set(field, typed);
    }
  }
  if (options.size)
    walk.notice({ kind: 'taken-by-npm', depth: scope.path.length, options: [...options.values()], script });
}

/** Notes what a package manager has done to the line, and on a line that fails, any `--` before options. */
export function noteWholeLineSlips(walk: Walk, env: Environment): void {
  const { npm_lifecycle_event: script, npm_config_user_agent: agent = 'npm/', npm_command: command = 'run' } = env;
  noteEarlyTerminator(walk, !!script && agent.startsWith('pnpm/'));
  // The others pass options on, and those of `npm publish` are npm's own.
  if (script && agent.startsWith('npm/') && /^(run(-script)?|(re)?start|stop|test|exec)$/.test(command))
    noteTakenByNpm(walk, env, script);
}
