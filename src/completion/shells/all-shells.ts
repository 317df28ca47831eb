import { bash } from './bash.js';
import { fish } from './fish.js';
import { nushell } from './nushell.js';
import { powershell } from './powershell.js';
import type { Shell } from './shell.js';
import { zsh } from './zsh.js';

/** The supported shells, by the name that `--completion` takes. */
export const shells: ReadonlyMap<string, Shell> = new Map(Object.entries({ bash, zsh, fish, nushell, powershell }));

/** The choices of `--completion`. */
export const shellNames: readonly string[] = [...shells.keys()];

/** The script that `--completion` prints. */
export function createScript(shellName: string, programName: string): string {
  // Different programs must get different functions, whatever characters their names have.
  const id = programName.replace(/[^a-z\d]/gi, (character) => `_${character.charCodeAt(0).toString(16)}_`);
  return (shells.get(shellName) as Shell).script(programName, `_argclass_${id}`);
}
