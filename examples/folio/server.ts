import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { Failure } from '../common.js';
import { LogLevel, type Server } from './options.js';
import type { Pages } from './pages.js';

const HOST = '127.0.0.1';

export type Log = (level: LogLevel, line: string) => void;

function answer({ url = '/', headers }: IncomingMessage, { fallback }: Server, read: () => Pages): [number, string] {
  // Checking the Host header prevents DNS rebinding, where a web page points its own domain at this address.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(headers.host ?? '')) return [403, 'Forbidden\n'];
  try {
    const pages = read();
    const asked = decodeURIComponent(url.replace(/\?.*/, '')).replace(/\/$/, '/index.html').slice(1);
    const page = pages.get(asked) ?? (fallback && pages.get(fallback === true ? 'index.html' : fallback));
    return page ? [200, page] : [404, 'Not found\n'];
  } catch (error) {
    return [error instanceof URIError ? 400 : 500, `${(error as Error).message}\n`];
  }
}

/** Serves the pages on localhost until the signal aborts. They are read again for each request. */
export async function serve(options: Server, read: () => Pages, log: Log, signal: AbortSignal): Promise<void> {
  const { port, strictPort, header, cache, delay } = options;
  const stopped = once(signal, 'abort');
  const server = createServer(async (request, response) => {
    await setTimeout(delay, undefined, { ref: false });
    const [status, body] = answer(request, options, read);
    response.setHeader('content-type', `text/${status === 200 ? 'html' : 'plain'}; charset=utf-8`);
    response.setHeader(
      'cache-control',
      `${cache.private ? 'private, ' : ''}max-age=${Math.floor(cache.maxAge / 1000)}`,
    );
    for (const [name, value] of header) response.appendHeader(name, value);
    response.writeHead(status).end(body);
    log(LogLevel.Debug, `${status} ${request.url}`);
  });
  const listen = (on: number): Promise<unknown> => once(server.listen(on, HOST), 'listening');
  await listen(port).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'EADDRINUSE' && !strictPort) return listen(0);
    throw new Failure(`cannot listen on port ${port}: ${error.message}`);
  });
  log(LogLevel.Info, `Listening on http://${HOST}:${(server.address() as AddressInfo).port}/`);
  await stopped;
  server.close().closeAllConnections();
}
