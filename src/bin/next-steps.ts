// The commands that `init` suggests, quoted for this system's shells.
import { parse, resolve } from 'node:path';
import { joinArgs } from '../syntax/shell-quoting.js';
import { escapeControls, quote } from '../text/quote.js';

/** A `cd` command for both cmd and PowerShell, if there is one: each expands some characters even in quotes. */
function windowsCdCommand(directory: string): string | undefined {
  if (/[$`%[\]\u201c-\u201e]/.test(directory)) return undefined;
  const path = directory.replaceAll('/', '\\').replace(/^-/, '.\\-');
  // In cmd, `cd` stays on its drive.
  const command = parse(resolve(directory)).root.toLowerCase() === parse(resolve()).root.toLowerCase() ? 'cd' : 'pushd';
  return `${command} ${/^[\w.:\\-]+$/.test(path) ? path : `"${path}"`}`;
}

/** The command that enters the directory: empty if it is the current one, `undefined` if it cannot be quoted. */
function cdCommand(directory: string, isWindows: boolean): string | undefined {
  if (resolve(directory) === resolve()) return '';
  return isWindows ? windowsCdCommand(directory) : joinArgs(['cd', directory.replace(/^-/, './-')]);
}

/** Lists the commands that install, test and run a new project. */
export function formatNextSteps(directory: string): string {
  const isWindows = process.platform === 'win32';
  const cd = cdCommand(directory, isWindows);
  // PowerShell drops an unquoted `--`.
  const steps = [cd, 'npm install', 'npm test', `npm start ${isWindows ? '"--"' : '--'} --help`];
  const lines = steps.map((step) => (step ? `  ${escapeControls(step)}\n` : ''));
  return `Next${cd === undefined ? `, in the directory ${quote(directory)}` : ''}:\n\n${lines.join('')}`;
}
