import { rootScope } from '../compiler/scope.js';
import { loadSubcommand } from '../compiler/load-subcommand.js';
import type { Output, Settings } from '../declarations/settings.js';
import type { Argv } from '../program/process.js';
import { execute } from '../program/run.js';
import { scopeChain, type Scope } from '../table/scope.js';

/** The exit code and output of a run. */
export interface Captured {
  exitCode: number;
  stdout: string;
  stderr: string;
}

/**
 * Runs a command as `run` does, with an empty environment by default, and without affecting the process.
 * It captures help, errors, and what hooks write to `context.stdout` and `context.stderr`.
 */
export async function runCaptured(
  instance: object,
  argv: NonNullable<Argv>,
  settings: Settings = {},
): Promise<Captured> {
  const texts = { stdout: '', stderr: '' };
  const capture = (name: keyof typeof texts): Output => ({
    isTTY: settings[name]?.isTTY,
    columns: settings[name]?.columns,
    write(text) {
      texts[name] += text;
      return settings[name]?.write(text) ?? true;
    },
  });
  const captured = { ...settings, env: settings.env ?? {}, stdout: capture('stdout'), stderr: capture('stderr') };
  // Passing a signal keeps `signalOf` from listening to the process.
  const signal = settings.signal ?? new AbortController().signal;
  const exitCode = await execute(instance, argv ?? [], { ...captured, signal });
  return { exitCode, ...texts };
}

/** Compiles a command and every subcommand, lazy ones too, and throws the first `SchemaError`. */
export async function checkSchema(instance: object): Promise<void> {
  await checkSubcommands(rootScope(instance));
}

async function checkSubcommands(parent: Scope): Promise<void> {
  for (const subcommand of parent.table.subcommands) {
    const { scope } = await loadSubcommand(parent, subcommand);
    // A class may contain itself.
    if (!scopeChain(parent).some(({ table }) => table === scope.table)) await checkSubcommands(scope);
  }
}
