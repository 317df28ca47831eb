// A local file server. Its settings come from the command line, environment variables or a config file, in that order.
import { createHash, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { readFile, realpath } from 'node:fs/promises';
import { createServer, validateHeaderName, validateHeaderValue, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, relative, sep } from 'node:path';
import { Alias, Command, Flag, Group, Param, run, signalOf, sourceOf, type Context } from 'argclass';
import { argFiles, configFile } from 'argclass/files';
import { Failure, printable } from './common.js';

const HOST = '127.0.0.1';
const TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.txt', 'text/plain; charset=utf-8'],
  ['.css', 'text/css'],
  ['.js', 'text/javascript'],
  ['.json', 'application/json'],
  ['.svg', 'image/svg+xml'],
]);

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
const isDirectory = (path: string): true | string =>
  statSync(path, { throwIfNoEntry: false })?.isDirectory() || 'no such directory';

class Log {
  @Flag({ description: 'Print a line for each request' }) requests = true;
  @Param({ choices: ['text', 'json'], description: 'How to print it' }) format: 'text' | 'json' = 'text';
}

@Command({
  name: 'serve',
  version: '1.0.0',
  description: `Serve a directory on ${HOST}`,
  envPrefix: 'SERVE',
  plugins: [argFiles(), configFile({ option: 'config', paths: ['serve.json'] })],
  examples: ['serve --root public -p 3000', 'SERVE_PORT=3000 serve --config site.json --explain'],
  validate({ header }: Serve) {
    for (const [name, value] of header) {
      validateHeaderName(name);
      validateHeaderValue(name, value);
    }
    return true;
  },
})
class Serve {
  @Param({ placeholder: 'file', complete: 'file', description: 'Read this file in place of serve.json' })
  @Alias('c')
  config?: string;
  @Param({ placeholder: 'directory', complete: 'directory', validate: isDirectory, description: 'What to serve' })
  root = '.';
  @Param({ type: 'integer', min: 0, max: 65535, description: 'Where to listen; 0 picks a free port' })
  @Alias('p')
  port = 8080;
  @Param({ description: 'Add a header to each response' }) @Alias('H') header = new Map<string, string>();
  @Param({ secret: true, description: 'Ask for this bearer token' }) token?: string;
  @Flag({ env: false, description: 'Say where each setting comes from, and stop' }) explain = false;
  @Group({ prefix: 'log', heading: 'Logging' }) log = new Log();

  async run(context: Context): Promise<void> {
    const { stdout } = context;
    if (this.explain) {
      for (const key of ['root', 'port', 'token'] as const) {
        const source = sourceOf(this, key);
        const place = source.from === 'env' ? source.name : (source.from === 'config' && source.path) || source.from;
        const value = key === 'token' && this.token ? '***' : (this[key] ?? 'none');
        stdout.write(printable(`${key} = ${value} (${place})\n`));
      }
      return;
    }
    const server = createServer(async (request, response) => {
      const { status, body, type } = await this.answer(request);
      response.writeHead(status, { 'content-type': type ?? 'text/plain', ...Object.fromEntries(this.header) });
      response.end(body);
      const { method, url } = request;
      const line = this.log.format === 'json' ? JSON.stringify({ method, url, status }) : `${method} ${url} ${status}`;
      if (this.log.requests) stdout.write(`${printable(line)}\n`);
    });
    await once(server.listen(this.port, HOST), 'listening').catch((error: Error) => {
      throw new Failure(`cannot listen on port ${this.port}: ${error.message}`);
    });
    const stopped = once(signalOf(context), 'abort');
    stdout.write(`Listening on http://${HOST}:${(server.address() as AddressInfo).port}/\n`);
    await stopped;
    server.close().closeAllConnections();
  }

  async answer({ method, url, headers }: IncomingMessage): Promise<{ status: number; body: unknown; type?: string }> {
    // Checking the Host header prevents DNS rebinding, where a web page points its own domain at this address.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(headers.host ?? '')) return { status: 403, body: 'Forbidden\n' };
    if (this.token && !timingSafeEqual(digest(headers.authorization ?? ''), digest(`Bearer ${this.token}`)))
      return { status: 401, body: 'Unauthorized\n' };
    if (method !== 'GET' && method !== 'HEAD') return { status: 405, body: 'Method not allowed\n' };
    const notFound = { status: 404, body: 'Not found\n' };
    try {
      const asked = decodeURIComponent(new URL(url ?? '/', `http://${HOST}`).pathname).replace(/\/$/, '/index.html');
      const root = await realpath(this.root);
      const path = await realpath(join(root, asked));
      // This rejects `..`, symbolic links that lead out of the directory, and hidden files.
      const parts = relative(root, path).split(sep);
      if (parts.some((part) => part.startsWith('.'))) return notFound;
      return { status: 200, body: await readFile(path), type: TYPES.get(extname(path)) ?? 'application/octet-stream' };
    } catch {
      return notFound;
    }
  }
}

await run(new Serve());
