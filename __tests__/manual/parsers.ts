// Parses a command line with commander, yargs or argclass, and returns the outcome in a common format.
import { runInThisContext } from 'node:vm';
import { EarlyExit, UsageError, commandOf, parseInto } from 'argclass';
import { splitArgs } from 'argclass/raw';
import type * as Commander from 'commander-15';
import type { Argv as Yargs } from 'yargs';

// Both are ES modules, which Node's own `require` loads and jest's does not. So they see the real process.
const host = runInThisContext('process') as NodeJS.Process;
const load = host.getBuiltinModule('node:module').createRequire(__filename);
export const { Command: Program, Option, InvalidArgumentError } = load('commander-15') as typeof Commander;
export const yargs = load('yargs-18') as (args?: string[]) => Yargs;

/** The options by name and the positional `args`, with the `command` chosen; or what was `printed`; or the `exit` code. */
export type Outcome = Record<string, unknown>;

export interface Input {
  commandLine: string;
  env?: Record<string, string>;
  config?: object;
}

/** How a program is declared in commander and yargs. */
export interface PeerDeclarations {
  commander?: (program: Commander.Command) => unknown;
  yargs?: (parser: Yargs) => unknown;
}

async function parseWithCommander(
  declare: Required<PeerDeclarations>['commander'],
  { commandLine }: Input,
): Promise<Outcome> {
  let printed = '';
  let chosen = new Program('tool').exitOverride();
  chosen.configureOutput({ writeOut: (text) => (printed += text), writeErr: () => undefined });
  chosen.hook('preSubcommand', (_, subcommand) => void (chosen = subcommand));
  const program = chosen;
  declare(program);
  try {
    await program.parseAsync(splitArgs(commandLine), { from: 'user' });
  } catch (error) {
    const { exitCode } = error as Commander.CommanderError;
    if (exitCode === undefined) throw error;
    return exitCode ? { exit: exitCode } : { printed };
  }
  return { ...chosen.optsWithGlobals(), args: chosen.args, command: chosen.parent ? chosen.name() : undefined };
}

async function parseWithYargs(
  declare: Required<PeerDeclarations>['yargs'],
  { commandLine, config }: Input,
): Promise<Outcome> {
  const parser = yargs().scriptName('tool').locale('en');
  let [printed, exit]: [string, number?] = [''];
  // Only this method is told the exit code.
  const { exit: end } = parser;
  parser.exit = (code, error) => ((exit ||= code), end.call(parser, code, error));
  declare(config ? parser.config(config) : parser);
  const argv = await parser.parseAsync(splitArgs(commandLine), {}, (_error, _argv, output) => void (printed = output));
  if (exit) return { exit };
  return printed ? { printed: `${printed}\n` } : { ...argv, args: argv._, command: argv._[0] };
}

/** The outcome in each other library that has a declaration. */
export async function parseWithPeers(peers: PeerDeclarations, input: Input): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  Object.assign(host.env, input.env);
  try {
    if (peers.commander) outcomes.push(await parseWithCommander(peers.commander, input));
    if (peers.yargs) outcomes.push(await parseWithYargs(peers.yargs, input));
  } finally {
    for (const name in input.env) Reflect.deleteProperty(host.env, name);
  }
  return outcomes;
}

/** The outcome in argclass, which may also have `warned`, or be a `schemaError` in the class. */
export function parseWithArgclass(Class: new () => object, { commandLine, env = {}, config }: Input): Outcome {
  let warned = false;
  try {
    const tool = parseInto(new Class(), commandLine, { env, config, warn: () => (warned = true) }) as Record<
      string,
      object
    >;
    const [command] = commandOf(tool);
    return { ...tool, ...(command && tool[command]), command, warned };
  } catch (error) {
    if (error instanceof EarlyExit) return { printed: error.text };
    return error instanceof UsageError ? { exit: error.exitCode } : { schemaError: String(error) };
  }
}
