// Keeps a failed write from crashing the program.
import type { Output, Settings } from '../declarations/settings.js';
import { reportFailedWrite } from './failed-write.js';
import { currentProcess } from './process.js';
import { streamOf, type StreamName } from './settings.js';

/** A stream on which writes to a closed pipe are dropped, and any other failure is reported in one line. */
export function guardedStream(name: StreamName, settings: Settings | undefined): Output {
  const stream = streamOf(name, settings);
  const own = settings?.[name] && !('fd' in stream) ? undefined : currentProcess?.[name];
  if (stream === own && !own.listeners('error').includes(reportFailedWrite)) own.on('error', reportFailedWrite);
  return stream;
}
