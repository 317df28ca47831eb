// @lazy-chunk extras
// Records the signs that a command line is not read the way the user meant it.
import type { Environment } from '../../declarations/settings.js';
import { isBooleanText } from '../../syntax/split-option.js';
import type { Field } from '../../table/field.js';
import { negationOf } from '../../table/negation.js';
import type { OptionName, Scope } from '../../table/scope.js';
import { parseOptionArg } from '../argv/option-arg.js';
import { isAtPassthrough } from '../argv/positionals.js';
import { isImplicitDefault } from '../argv/subcommands.js';
import type { ParseState } from '../parse-state.js';

/** The settings that npm sets by itself, and those that people keep in `.npmrc` or pass to npm on purpose. */
const NPM_SETTINGS =
  /^(user_agent|(user|global)config|((global|local)_)?prefix|cache|n(pm|ode)_version|node_?(gyp|dir|options)|init_.*|(.*_)?registry|(no|https_)?proxy|ca(file)?|cert|strict_ssl|python|fund|audit|yes|package|call|loglevel|progress|color|unicode|editor|shell|scope|email|access|workspaces?|if_present|.*_scripts|update_notifier|engine_strict|save(_.*)?|.*peer_deps|(prefer_)?offline|omit|include|argv)$/;

/** The npm commands that run a script or a program. The options of the others, such as `npm publish`, are npm's own. */
const NPM_RUN_COMMANDS = /^(run(-script)?|(re)?start|stop|test|exec)$/;

/** How many arguments after `--` are searched for options. */
const MAX_LOOKAHEAD = 99;

/** Records a hint if the positional at `index` is the `false` of `--force false`, or a subcommand's name that comes too late. */
export function hintMisreadPositional(state: ParseState, index: number): void {
  const { command } = state;
  const { scope, positionalCount } = command;
  const { positionals, listPosition } = scope.table;
  const arg = state.args[index] as string;
  const depth = scope.path.length;
  if (isImplicitDefault(state, command) && typeof scope.parent?.subcommands?.get(arg) === 'object') {
    state.warn({ kind: 'misplaced-command', depth, index });
    return;
  }
  const option = flagWithoutValueAt(state, index - 1);
  // In `sudo -n true`, the `true` is meant as a positional.
  const isIntended =
    isAtPassthrough(command) || positionals[Math.min(positionalCount, listPosition)]?.type === 'boolean';
  if (option && !isIntended && isBooleanText(arg)) state.warn({ kind: 'spaced-boolean', depth, index, option });
}

/** The flag that the argument at `index` ends in, if it was read as one and has no `=VALUE`. */
function flagWithoutValueAt({ command, commands, args }: ParseState, index: number): OptionName | undefined {
  const use = parseOptionArg(command.scope, args[index] ?? '')?.uses.at(-1);
  if (use?.option.field.kind !== 'flag' || use.inlineValue !== undefined) return undefined;
  const { depth, field } = use.option;
  return commands[depth]?.sources[field.index] === index ? use.option : undefined;
}

/** Records hints about what a package manager did to the arguments and, if the parse failed, about a `--` before options. */
export function hintPackageManagerUsage(state: ParseState, env: Environment): void {
  const { npm_lifecycle_event: script, npm_config_user_agent: agent = 'npm/', npm_command: command = 'run' } = env;
  hintEarlyTerminator(state, !!script && agent.startsWith('pnpm/'));
  // Only npm keeps options for itself. The other package managers pass them on.
  if (script && agent.startsWith('npm/') && NPM_RUN_COMMANDS.test(command)) hintTakenByNpm(state, env, script);
}

/** Unlike npm, pnpm passes on the `--` of `pnpm run build -- --watch`, which turns `--watch` into a positional. */
function hintEarlyTerminator(state: ParseState, isPnpm: boolean): void {
  const { terminator } = state;
  const { scope } = state.command;
  if (!terminator || scope.table.restField || scope.table.passthroughField) return;
  const { index, positionalCount } = terminator;
  const laterArgs = state.args.slice(index + 1, index + 1 + MAX_LOOKAHEAD);
  const fields = laterArgs.flatMap((arg) => fieldsNamedBy(state, arg));
  const isFromPnpm = isPnpm && !positionalCount;
  const isSuspect = state.issues
    ? fields.length > 0 || startsWithSubcommand(scope, laterArgs)
    : fields.length > 0 && isFromPnpm;
  if (isSuspect) state.warn({ kind: 'early-terminator', depth: scope.path.length, index, fields, isFromPnpm });
}

/** The fields that an argument would set if it were read as an option of any chosen command. */
function fieldsNamedBy({ commands }: ParseState, arg: string): Field[] {
  return commands.flatMap(({ scope }) => {
    const { uses = [], error } = parseOptionArg(scope, arg) ?? {};
    return error ? [] : uses.map(({ option }) => option.field);
  });
}

function startsWithSubcommand({ subcommands, parent }: Scope, args: readonly string[]): boolean {
  return args.length > 1 && !!(subcommands ?? parent?.subcommands)?.has(args[0] as string);
}

/** In `npm run build --watch`, npm keeps `--watch`, and sets `npm_config_watch` instead. */
function hintTakenByNpm(state: ParseState, env: Environment, script: string): void {
  const taken = new Map<Field, OptionName>();
  for (const { scope } of state.commands) {
    for (const option of [...scope.longs.values(), ...scope.shorts.values()]) {
      const value = npmValueOf(option, env);
      if (value === undefined || option.field.builtIn || taken.has(option.field) || hasArrived(state, option)) continue;
      // npm turns `--no-watch` into an empty variable.
      const typed = value ? option : negationOf(scope, option);
      if (typed) taken.set(option.field, typed);
    }
  }
  const depth = state.command.scope.path.length;
  if (taken.size) state.warn({ kind: 'taken-by-npm', depth, options: [...taken.values()], script });
}

/** The value that npm has stored for an option of this name, unless the name is one of npm's own settings. */
function npmValueOf({ name }: OptionName, env: Environment): string | undefined {
  const setting = name.toLowerCase().replaceAll('-', '_');
  if (NPM_SETTINGS.test(setting)) return undefined;
  return setting === 'verbose' && env.npm_config_loglevel === 'verbose' ? 'true' : env[`npm_config_${setting}`];
}

/** Whether an option reached the program after all: as an argument, or because its field reads npm's variable. */
function hasArrived({ commands }: ParseState, { field, depth }: OptionName): boolean {
  const source = commands[depth]?.sources[field.index];
  return typeof source === 'number' || (source?.from === 'env' && /^npm_config_/i.test(source.name));
}
