// Keeps a failed write from crashing the program.
import type { Output, Settings } from '../declarations/settings.js';
import { reportFailedWrite } from './failed-write.js';
import { currentProcess } from './process.js';
import { streamOf, type StreamName } from './settings.js';

/** Returns a stream on which writes to a closed pipe are dropped, and any other failure is reported in one line. */
export function guardedStream(name: StreamName, settings: Settings | undefined): Output {
  const stream = streamOf(name, settings);
  // Reading `process.stdout` creates that stream, so this is avoided if the settings have a mock.
  const isMock = settings?.[name] && !('fd' in stream);
  const real = isMock ? undefined : currentProcess?.[name];
  if (stream === real && !real.listeners('error').includes(reportFailedWrite)) real.on('error', reportFailedWrite);
  return stream;
}
