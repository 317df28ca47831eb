// Keeps a reader that has gone from crashing the program.
import type { Output, Settings } from '../declarations/settings.js';
import { host } from './process.js';
import { streamOf, type StreamName } from './settings.js';

const isClosedPipe = (error: unknown): boolean =>
  /^(EPIPE|EOF|ECONNRESET)$/.test((error as NodeJS.ErrnoException | null)?.code ?? '');

/** Rethrows any error of a write but that of a closed pipe. */
export function dropIfClosed(error: unknown): void {
  if (!isClosedPipe(error)) throw error;
}

/** A stream on which writes to a closed pipe are dropped. */
export function guardedStream(name: StreamName, settings: Settings | undefined): Output {
  const stream = streamOf(name, settings);
  const own = settings?.[name] && !('fd' in stream) ? undefined : host?.[name];
  if (stream === own && !own.listeners('error').includes(dropIfClosed)) own.on('error', dropIfClosed);
  return stream;
}
