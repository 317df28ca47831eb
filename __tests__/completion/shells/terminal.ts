// Drives a real shell inside a private tmux server, with a temporary home directory.
import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { joinArgs } from '../../../src/syntax/shell-quoting.js';
import { TmuxClient } from './tmux-client.js';

export type ShellName = 'bash' | 'zsh' | 'fish' | 'nushell';

/** A non-default setup: the completion script of the first release, or a bash without `compopt`, like bash 3.2. */
export type Variant = 'released script' | 'no compopt';

/** The names under which the program is installed. */
export const NAME = 'notes';
export const ODD_NAME = "it's $(odd)";

const PROMPT = 'READY>';
const END = 'end-of-words';
const TIMEOUT_MS = 45_000;
const LIFETIME_MS = 1_800_000;
const PROMPT_WAIT_MS = 50;

/** npm's nushell has a package for each platform's binary. */
function npmBinDirectories(): string[] {
  const scope = join(__dirname, 'node_modules/@nushell');
  return existsSync(scope) ? readdirSync(scope).map((platform) => join(scope, platform, 'bin')) : [];
}

/** The path of an installed program. */
export function locate(program: string): string | undefined {
  const directories = [...npmBinDirectories(), ...(process.env.PATH ?? '').split(delimiter)];
  return directories.map((directory) => join(directory, program)).find(existsSync);
}

/** How each shell starts, and its start-up file, which loads the scripts as the manual says. */
export const setups: Record<ShellName, { program: string; args: string[]; rcPath: string; rc: string }> = {
  bash: {
    program: 'bash',
    args: ['--noprofile', '--rcfile', '../.bashrc'],
    rcPath: '.bashrc',
    // Debian's own start-up file may have loaded bash-completion's catch-all.
    rc: `complete -r; set -u; PS1='${PROMPT} '; eval "$(${NAME} --completion bash)"; source ~/odd.script`,
  },
  zsh: {
    program: 'zsh',
    args: ['--no-globalrcs'],
    rcPath: '.zshrc',
    // By default, Tab itself expands a substitution, before any script is asked.
    rc: `PS1='${PROMPT} '; bindkey -e; bindkey '^I' complete-word; unsetopt auto_menu
      mkdir ~/.zfunc; ${NAME} --completion zsh > ~/.zfunc/_${NAME}; fpath=(~/.zfunc $fpath)
      source ~/odd.script`,
  },
  fish: {
    program: 'fish',
    args: [],
    rcPath: '.config/fish/config.fish',
    rc: `function fish_prompt; echo '${PROMPT} '; end; set fish_greeting; set fish_autosuggestion_enabled 0
      ${NAME} --completion fish > ~/.config/fish/completions/${NAME}.fish; source ~/odd.script`,
  },
  nushell: {
    program: 'nu',
    args: [],
    rcPath: '.config/nushell/config.nu',
    rc: `$env.PROMPT_COMMAND = '${PROMPT}'; $env.PROMPT_COMMAND_RIGHT = ''; $env.PROMPT_INDICATOR = ' '
      $env.config.show_banner = false; $env.config.show_hints = false
      source ~/plain.script; source ~/odd.script`,
  },
};

/**
 * Builds the shell script that is installed as the program. Starting Node would take most of a test's time, so a normal
 * run only records its arguments, and completion-server.mjs answers completion requests unless `~/own-process` is non-empty.
 */
function buildLauncher(name: string, script: string | undefined): string {
  return `#!/bin/sh
${script ? `[ "$1" = --completion ] && exec ${joinArgs(['cat', script])}` : ''}
case $1 in --completion | --argclass-tab-request)
  if ! [ -s ~/own-process ]; then
    mkfifo ~/reply.$$
    printf '%s\\0' ~/reply.$$ "$PWD" ${joinArgs([name])} "$@" ${END} > ~/requests
    exec cat ~/reply.$$
  fi
  PROGRAM_NAME=${joinArgs([name])} exec ${joinArgs([process.execPath, join(__dirname, 'program.mjs')])} "$@"
esac
printf '%s\\0' "$@" ${END} > "$RECEIVED"
`;
}

/** An interactive shell session. */
export class Terminal {
  readonly home = mkdtempSync(join(tmpdir(), 'argclass-'));
  readonly cwd = join(this.home, 'work');
  readonly #received = join(this.home, 'received');
  readonly #env = {
    HOME: this.home,
    XDG_CONFIG_HOME: join(this.home, '.config'),
    PATH: `${join(this.home, 'bin')}${delimiter}${process.env.PATH}`,
    LANG: process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8',
    SHELL: '/bin/sh',
    RECEIVED: this.#received,
  };
  readonly #tmuxOptions = ['-u', '-f', '/dev/null', '-S', join(this.home, 'tmux')];
  #client!: TmuxClient;
  #server!: ChildProcess;

  constructor(
    readonly shell: ShellName,
    readonly variant?: Variant,
  ) {}

  /** Writes a file below the home directory. */
  write(path: string, text = ''): void {
    mkdirSync(dirname(join(this.home, path)), { recursive: true });
    writeFileSync(join(this.home, path), text, { mode: path.includes('bin/') ? 0o755 : 0o644 });
  }

  /** Sets whether each Tab starts a new process, as it does for real users. */
  useOwnProcess(isOwn: boolean): void {
    this.write('own-process', isOwn ? 'yes' : '');
  }

  async start(): Promise<void> {
    const { program, args, rcPath, rc } = setups[this.shell];
    const requests = join(this.home, 'requests');
    execFileSync('mkfifo', [requests], { timeout: TIMEOUT_MS });
    this.#server = spawn(process.execPath, [join(__dirname, 'completion-server.mjs'), requests, END], {
      env: this.#env,
      stdio: ['pipe', 'ignore', 'inherit'],
      timeout: LIFETIME_MS,
    });
    for (const [name, script] of [
      [NAME, 'plain.script'],
      [ODD_NAME, 'odd.script'],
    ]) {
      const isReleased = this.variant === 'released script' && name === NAME;
      this.write(
        `bin/${name}`,
        buildLauncher(name, isReleased ? join(__dirname, `released/${this.shell}.txt`) : undefined),
      );
      const options = { env: this.#env, encoding: 'utf8', timeout: TIMEOUT_MS } as const;
      this.write(script, execFileSync(join(this.home, 'bin', name), ['--completion', this.shell], options));
    }
    this.write(rcPath, `${this.variant === 'no compopt' ? 'enable -n compopt; ' : ''}${rc}\n`);
    this.useOwnProcess(!this.variant);
    this.write('received');
    this.write('.config/fish/completions/.keep');
    // Without this directory, fish starts a job that reads every man page.
    this.write('.local/share/fish/generated_completions/.keep');
    mkdirSync(this.cwd, { recursive: true });
    const command = joinArgs([locate(program) as string, ...args]);
    this.#tmux('new-session', '-d', '-x', '200', '-y', '30', '-c', this.cwd, `exec ${command}`);
    this.#client = new TmuxClient(this.#tmuxOptions, this.#env);
    await this.waitForText(PROMPT);
  }

  async stop(): Promise<void> {
    const serverEnded = this.#server.kill() && once(this.#server, 'close');
    // Wait for the shell to exit, or it might write its history while the directory is being removed.
    this.#tmux('set-option', 'remain-on-exit', 'on');
    try {
      await this.type('exit\r');
      await this.#waitUntil(
        'the shell to end',
        async () => (await this.#client.run("display-message -p '#{pane_dead}'")) === '1',
      );
    } finally {
      this.#tmux('kill-server');
      await Promise.all([this.#client.close(), serverEnded]);
      rmSync(this.home, { recursive: true, force: true });
    }
  }

  async screen(): Promise<string> {
    return (await this.#client.run('capture-pane -p')).trimEnd();
  }

  /** Waits until the screen contains the text. */
  async waitForText(text: string): Promise<void> {
    await this.#waitUntil(`'${text}'`, async () => (await this.screen()).includes(text));
  }

  /** Types on an empty line of an empty screen. `\t` is Tab and `←` moves the cursor. */
  async type(keys: string): Promise<void> {
    // Only the line editor answers Ctrl-L, so a clean screen also shows that the editor has the terminal again.
    await this.#waitUntil('a prompt', async () => (await this.screen()).endsWith(PROMPT));
    await this.#send('\f');
    await this.#waitUntil('a clean screen', async () => (await this.screen()) === PROMPT);
    await this.#send(keys.replaceAll('←', '\x02'));
  }

  /** Types a line and Enter, and returns the arguments that the program receives. */
  async submit(keys: string): Promise<string[]> {
    this.write('received');
    await this.type(keys);
    await this.#send('\r');
    await this.#waitUntil('the program to run', () => readFileSync(this.#received, 'utf8').endsWith(`${END}\0`));
    return readFileSync(this.#received, 'utf8').split('\0').slice(0, -2);
  }

  /** Discards the current line and closes any menu. */
  async cancel(): Promise<void> {
    await this.#waitUntil('an empty line', async () => {
      // Ctrl-C could hit a shell that is about to prompt anyway, or is still answering the last one.
      for (const due = Date.now() + PROMPT_WAIT_MS; Date.now() < due;) {
        if ((await this.screen()).endsWith(PROMPT)) return true;
        await this.#client.waitForOutput();
      }
      await this.#send('\x03');
      return false;
    });
  }

  async #send(keys: string): Promise<void> {
    await this.#client.run(`send-keys -H ${Array.from(Buffer.from(keys), (byte) => byte.toString(16)).join(' ')}`);
  }

  #tmux(...words: string[]): string {
    return execFileSync('tmux', [...this.#tmuxOptions, ...words], {
      env: this.#env,
      encoding: 'utf8',
      timeout: TIMEOUT_MS,
    });
  }

  async #waitUntil(what: string, isDone: () => boolean | Promise<boolean>): Promise<void> {
    for (const deadline = Date.now() + TIMEOUT_MS; !(await isDone());) {
      if (Date.now() > deadline) throw new Error(`gave up waiting for ${what}; the screen:\n${await this.screen()}`);
      await this.#client.waitForOutput();
    }
  }
}
