// Reads a page's samples, compiles them and runs its transcripts. samples.test.ts describes the format.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, delimiter, dirname, join, resolve } from 'node:path';
import { programOf, ts } from '../support/typescript.js';
import { root, tokensOf } from './pages.js';

/** A file that a block makes. `line` is that of the block's opening fence, from 1. */
export interface Sample {
  path: string;
  line: number;
}

/** One command of a transcript, with the output that the page shows. */
export interface Step {
  command: string;
  output: string;
  line: number;
}

/** A page, written out into a directory of its own. */
export interface Workspace {
  directory: string;
  modules: Sample[];
  steps: Step[];
}

const quoted = (word: string): string => `'${word.replaceAll("'", `'\\''`)}'`;

function write(path: string, text: string, mode?: number): void {
  mkdirSync(dirname(path), { recursive: true });
  // Two blocks with one name would hide the first from the checks.
  writeFileSync(path, text, { mode, flag: 'wx' });
}

function writeLauncher(path: string, script: string): void {
  write(path, `#!/bin/sh\nexec ${quoted(process.execPath)} ${quoted(script)} "$@"\n`, 0o755);
}

/** Makes `home` a project that has the built package installed, beside this one's other packages. */
export function install(home: string): void {
  symlinkSync(join(root, 'node_modules'), join(home, 'node_modules'));
  mkdirSync(join(home, 'pages/node_modules'), { recursive: true });
  symlinkSync(root, join(home, 'pages/node_modules/argclass'));
  write(join(home, 'pages/package.json'), '{ "type": "module" }');
  writeLauncher(join(home, 'pages/.bin/argclass'), join(root, 'dist/bin.js'));
}

/** Splits a transcript into its commands and their output. `line` is the number of the line before it. */
export function parseTranscript(transcript: string, line: number): Step[] {
  const steps: Step[] = [];
  for (const [index, text] of transcript.split('\n').entries()) {
    const last = steps.at(-1);
    if (text.startsWith('$ ')) steps.push({ command: text.slice(2), output: '', line: line + index + 1 });
    else if (!last) throw new Error(`line ${line}: a transcript starts with '$ '`);
    else if (last.command.endsWith('\\')) last.command += `\n${text}`;
    else last.output += `${text}\n`;
  }
  return steps;
}

/** Writes out the files of the page at `path`, and reads its transcripts. */
export function extractPage(path: string, home: string): Workspace {
  // The guide and the reference may each have a page of the same name.
  const directory = join(home, 'pages', `${basename(dirname(path))}-${basename(path, '.md')}`);
  const workspace: Workspace = { directory, modules: [], steps: [] };
  mkdirSync(directory);
  for (const { type, info, content, map } of tokensOf(path)) {
    if (type !== 'fence') continue;
    const line = (map?.[0] ?? 0) + 1;
    const [language] = info.split(' ');
    if (language === 'console') workspace.steps.push(...parseTranscript(content, line));
    const isModule = language === 'ts' || language === 'typescript';
    const name = (/\btitle=(\S+)/.exec(info) ?? /^\/\/ ([\w./-]+\.\w+)\n/.exec(content))?.[1];
    if (!name && !isModule) continue;
    const file = join(directory, name ?? `line-${line}.ts`);
    write(file, content);
    if (isModule) workspace.modules.push({ path: file, line });
    const [, command, kind = ''] = /^([\w-]+)\.([cm]?)[jt]s$/.exec(name ?? '') ?? [];
    if (command) writeLauncher(join(directory, '.bin', command), join(directory, `${command}.${kind}js`));
  }
  return workspace;
}

/** Compiles all modules as one program, since most of the time goes to loading types. Returns each one's errors. */
export function compile(modules: readonly Sample[], home: string): Map<Sample, string[]> {
  const program = programOf(
    modules.map(({ path }) => path),
    {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      lib: ['lib.es2023.d.ts'],
      types: ['node'],
      typeRoots: [join(home, 'node_modules/@types')],
      strict: true,
      skipLibCheck: true,
    },
  );
  return new Map(
    modules.map((sample) => {
      const file = program.getSourceFile(resolve(sample.path));
      if (!file) return [sample, [`line ${sample.line}: a ts block's file name must end in .ts`]];
      const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
      program.emit(file);
      const lines = errors.map(({ start = 0, messageText }) => {
        const line = sample.line + 1 + file.getLineAndCharacterOfPosition(start).line;
        return `line ${line}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
      });
      return [sample, lines];
    }),
  );
}

/** Runs a page's commands in one shell, so that `cd`, `export` and `$?` carry over. Returns what each one printed. */
export async function runTranscript({ directory, steps }: Workspace): Promise<string[]> {
  const divider = '\u001e';
  const script = steps.map(({ command }) => `${command}\n_status=$?; printf '\\036'; (exit $_status)\n`).join('');
  const PATH = [join(directory, '.bin'), join(directory, '../.bin'), dirname(process.execPath), process.env.PATH];
  const shell = spawn('sh', ['-c', `exec 2>&1\n${script}`], {
    cwd: directory,
    env: { PATH: PATH.join(delimiter), HOME: directory, COLUMNS: '80', NO_COLOR: '1', TZ: 'UTC', LANG: 'C.UTF-8' },
    stdio: ['ignore', 'pipe', 'inherit'],
    timeout: 100_000,
  });
  const closed = once(shell, 'close');
  let printed = '';
  for await (const chunk of shell.stdout.setEncoding('utf8')) printed += chunk;
  await closed;
  return printed.split(divider).slice(0, steps.length);
}
