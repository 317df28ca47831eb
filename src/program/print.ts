// Writes to stdout and stderr without losing text when the process exits.
import type { Settings } from '../declarations/settings.js';
import { isClosedPipe, reportFailedWrite } from './failed-write.js';
import { currentProcess } from './process.js';
import { streamOf, type StreamName } from './settings.js';
import { guardedStream } from './streams.js';

/** Writes to a stream that may have been closed. */
export function print(name: StreamName, text: string, settings: Settings | undefined): void {
  try {
    guardedStream(name, settings).write(text);
  } catch (error) {
    if (streamOf(name, settings) === currentProcess?.[name]) reportFailedWrite(error);
    else if (!isClosedPipe(error)) throw error;
  }
}

/** Writes all of `text` before it returns. `stream.write` queues what a full pipe cannot take, and an exit drops that. */
export function printNow(name: StreamName, text: string, settings: Settings | undefined): void {
  const stream = streamOf(name, settings);
  const fs = currentProcess?.getBuiltinModule?.('node:fs');
  // In a worker, the stream has no file descriptor. If its `write` was replaced, someone is capturing the output.
  const isRawPipe =
    stream === currentProcess?.[name] && 'fd' in stream && !stream.isTTY && !Object.hasOwn(stream, 'write');
  if (!fs || !isRawPipe) return print(name, text, settings);
  const bytes = new TextEncoder().encode(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += fs.writeSync(stream.fd as number, bytes, written);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return reportFailedWrite(error);
      // The pipe is full, so sleep for 2 ms.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}
