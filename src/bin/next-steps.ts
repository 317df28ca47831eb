// What to type after `init`, for the shells of the system that it runs on.
import { parse, resolve } from 'node:path';
import { joinArgs } from '../syntax/shell-quoting.js';
import { escapeControls, quote } from '../text/quote.js';

/** A line that enters the folder in both cmd and PowerShell, if there is one: each expands some signs even in quotes. */
function windowsMove(folder: string): string | undefined {
  if (/[$`%[\]\u201c-\u201e]/.test(folder)) return undefined;
  const path = folder.replaceAll('/', '\\').replace(/^-/, '.\\-');
  // In cmd, `cd` stays on its drive.
  const verb = parse(resolve(folder)).root.toLowerCase() === parse(resolve()).root.toLowerCase() ? 'cd' : 'pushd';
  return `${verb} ${/^[\w.:\\-]+$/.test(path) ? path : `"${path}"`}`;
}

/** The text that leads from a new project's folder to its first run. */
export function nextSteps(folder: string): string {
  const isWindows = process.platform === 'win32';
  const isHere = resolve(folder) === resolve();
  const move = isHere ? '' : isWindows ? windowsMove(folder) : joinArgs(['cd', folder.replace(/^-/, './-')]);
  // PowerShell keeps a bare `--` for itself.
  const steps = [move, 'npm install', 'npm test', `npm start ${isWindows ? '"--"' : '--'} --help`];
  const lines = steps.map((step) => (step ? `  ${escapeControls(step)}\n` : ''));
  return `Next${move === undefined ? `, in the folder ${quote(folder)}` : ''}:\n\n${lines.join('')}`;
}
