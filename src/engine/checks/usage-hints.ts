// @lazy-chunk extras
// Notes the signs that a line is not read as it was meant.
import type { Environment } from '../../declarations/settings.js';
import { isBooleanText } from '../../syntax/split-option.js';
import type { Field } from '../../table/field.js';
import { negationOf } from '../../table/negation.js';
import type { OptionName } from '../../table/scope.js';
import { parseOptionArg } from '../argv/option-arg.js';
import { isAtPassthrough } from '../argv/positionals.js';
import { isImplicitDefault } from '../argv/subcommands.js';
import type { ParseState } from '../parse-state.js';

/** What npm sets by itself, and what people keep in `.npmrc` or give to npm on purpose. */
const NPM_SETTINGS =
  /^(user_agent|(user|global)config|((global|local)_)?prefix|cache|n(pm|ode)_version|node_?(gyp|dir|options)|init_.*|(.*_)?registry|(no|https_)?proxy|ca(file)?|cert|strict_ssl|python|fund|audit|yes|package|call|loglevel|progress|color|unicode|editor|shell|scope|email|access|workspaces?|if_present|.*_scripts|update_notifier|engine_strict|save(_.*)?|.*peer_deps|(prefer_)?offline|omit|include|argv)$/;

/** Notes a `true` or `false` at `at` that follows a flag, and a subcommand's name that the default subcommand gets. */
export function hintMisreadPositional(state: ParseState, index: number): void {
  const { command, commands, args } = state;
  const { scope, positionalCount } = command;
  const { positionals, listPosition } = scope.table;
  const depth = scope.path.length;
  if (isImplicitDefault(state, command) && typeof scope.parent?.subcommands?.get(args[index] as string) === 'object')
    return state.warn({ kind: 'late-command', depth, index });
  const { option, inlineValue: text } = parseOptionArg(scope, args[index - 1] ?? '')?.uses.at(-1) ?? {};
  const isAfterFlag =
    option?.field.kind === 'flag' &&
    text === undefined &&
    commands[option.depth]?.sources[option.field.index] === index - 1;
  // `sudo -n true` means what it says.
  const isMeant = isAtPassthrough(command) || positionals[Math.min(positionalCount, listPosition)]?.type === 'boolean';
  if (isAfterFlag && !isMeant && isBooleanText(args[index] as string))
    state.warn({ kind: 'spaced-boolean', depth, index, option });
}

function noteEarlyTerminator(state: ParseState, isPnpm: boolean): void {
  const { terminator, commands, args, command } = state;
  const { table, path, subcommands } = command.scope;
  if (!terminator || table.restField || table.passthroughField) return;
  const { index, positionalCount } = terminator;
  const later = args.slice(index + 1, index + 100);
  const fields = later.flatMap((arg) =>
    commands.flatMap(({ scope }) => {
      const { uses = [], error } = parseOptionArg(scope, arg) ?? {};
      return error ? [] : uses.map(({ option }) => option.field);
    }),
  );
  const isFromPnpm = isPnpm && !positionalCount;
  const isCommandFirst = (subcommands ?? command.scope.parent?.subcommands)?.has(later[0] ?? '') && later.length > 1;
  if (state.issues ? fields.length || isCommandFirst : fields.length && isFromPnpm)
    state.warn({ kind: 'early-terminator', depth: path.length, index, fields, isFromPnpm });
}

function noteTakenByNpm(state: ParseState, env: Environment, script: string): void {
  const { scope } = state.command;
  const options = new Map<Field, OptionName>();
  for (const { scope: seenFrom } of state.commands) {
    for (const option of [...seenFrom.longs.values(), ...seenFrom.shorts.values()]) {
      const { field, depth, name } = option;
      const setting = name.toLowerCase().replaceAll('-', '_');
      const value =
        setting === 'verbose' && env.npm_config_loglevel === setting ? 'true' : env[`npm_config_${setting}`];
      const source = state.commands[depth]?.sources[field.index];
      const isGiven = typeof source === 'number' || (source?.from === 'env' && /^npm_config_/i.test(source.name));
      if (value === undefined || field.builtIn || isGiven || NPM_SETTINGS.test(setting) || options.has(field)) continue;
      // npm writes `--no-watch` as an empty variable.
      const typed = value ? option : negationOf(seenFrom, option);
      if (typed) options.set(field, typed);
    }
  }
  if (options.size)
    state.warn({ kind: 'taken-by-npm', depth: scope.path.length, options: [...options.values()], script });
}

/** Notes what a package manager has done to the line, and on a line that fails, any `--` before options. */
export function hintPackageManagerUsage(state: ParseState, env: Environment): void {
  const { npm_lifecycle_event: script, npm_config_user_agent: agent = 'npm/', npm_command: command = 'run' } = env;
  noteEarlyTerminator(state, !!script && agent.startsWith('pnpm/'));
  // The others pass options on, and those of `npm publish` are npm's own.
  if (script && agent.startsWith('npm/') && /^(run(-script)?|(re)?start|stop|test|exec)$/.test(command))
    noteTakenByNpm(state, env, script);
}
