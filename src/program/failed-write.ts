// @lazy-chunk messages
import { escapeControls, messageOf } from '../text/quote.js';
import { currentProcess } from './process.js';

/** `EX_IOERR` from sysexits.h, which is unlikely to be mistaken for a command's own result. */
const OUTPUT_EXIT_CODE = 74;

let hasFailed = false;

/** Whether a write failed because the reader has closed the pipe, as in `tool | head`. */
export function isClosedPipe(error: unknown): boolean {
  return /^(EPIPE|EOF|ECONNRESET)$/.test((error as NodeJS.ErrnoException | null)?.code ?? '');
}

/** Reports, once, that stdout or stderr could not be written, and makes the process exit with a code that says so. */
export function reportFailedWrite(error: unknown): void {
  if (isClosedPipe(error) || hasFailed || !currentProcess) return;
  hasFailed = true;
  const host = currentProcess;
  // This waits for the exit, because the command may still set a code of its own, for output that never arrived.
  host.on('exit', () => {
    host.exitCode = OUTPUT_EXIT_CODE;
  });
  try {
    const cause = messageOf(error).replace(/^\w+: |, write$/g, '');
    host.getBuiltinModule('node:fs').writeSync(2, `error: cannot write the output: ${escapeControls(cause)}\n`);
  } catch {
    // Stderr itself is the stream that failed, so there is nowhere to report it.
  }
}
