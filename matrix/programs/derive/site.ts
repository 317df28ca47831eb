import { Alias, Flag, Group, Param, Positional, Subcommand, helpText, parseIntoAsync } from 'argclass/derive';
import * as plain from 'argclass';
import type { Add } from './add.js';
import type { Deploy } from './deploy.js';
import { Level, type Format } from './kinds.js';

class Db {
  @plain.Param({ type: 'integer', description: "The database's port" }) port = 5432;
}

/**
 * Build a site
 *
 * Pages are Markdown.
 * @example site pages --port 80
 */
class Site {
  /** Where to listen */
  @Param({ validate: (port: number) => port > 0 }) @Alias('p') port?: number;
  /** How much to print */
  @Param level = Level.Quiet;
  /** What to write */
  @Param format = new Set<Format>();
  /** Rebuild on a change */
  @Flag watch?: boolean;
  @Group({ prefix: 'db' }) db = new Db();
  /** The directory of pages */
  @Positional root!: string;
  @Subcommand add?: Add;
  @Subcommand({ lazy: true }) deploy?: Deploy;
}

/** The results of parsing a few command lines, as JSON. */
export async function report(): Promise<string> {
  const settings = { env: {}, width: 100, color: false };
  const parse = (commandLine: string): Promise<unknown> =>
    parseIntoAsync(new Site(), commandLine.split(' '), settings).catch((error: plain.UsageError) =>
      error.problems.map(({ code }) => code),
    );
  const added = await parse('pages -p 80 --level very-loud --format png --db-port 1 add 2');
  const rejected = await parse('-p 0 --level 1 --format gif');
  const help = helpText(new Site(), settings).replace(/(?<=Usage: )\S+/, 'site');
  const wasLoaded = 'isDeployLoaded' in globalThis;
  const deployed = await parse('pages --watch deploy --at a 1');
  const all = { added, rejected, deployed, wasLoaded, help };
  return JSON.stringify(all, (_key, value: unknown) => (value instanceof Set ? { set: [...value] } : value));
}
