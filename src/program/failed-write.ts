// @lazy-chunk messages
import { escapeControls, messageOf } from '../text/quote.js';
import { currentProcess } from './process.js';

/** `EX_IOERR` of sysexits.h, which no result of a command is mistaken for. */
const OUTPUT_EXIT_CODE = 74;

let hasFailed = false;

/** Whether a write failed because its reader has gone, as after `| head`. */
export function isClosedPipe(error: unknown): boolean {
  return /^(EPIPE|EOF|ECONNRESET)$/.test((error as NodeJS.ErrnoException | null)?.code ?? '');
}

/** Says once that one of the process's streams could not be written, and makes the process end with a code that says so. */
export function reportFailedWrite(error: unknown): void {
  if (isClosedPipe(error) || hasFailed || !currentProcess) return;
  hasFailed = true;
  // The command may yet set a code of its own, for a result that was never delivered.
  currentProcess.on('exit', () => currentProcess && (currentProcess.exitCode = OUTPUT_EXIT_CODE));
  try {
    const cause = messageOf(error).replace(/^\w+: |, write$/g, '');
    currentProcess
      .getBuiltinModule('node:fs')
      .writeSync(2, `error: cannot write the output: ${escapeControls(cause)}\n`);
  } catch {
    // Standard error is what failed.
  }
}
