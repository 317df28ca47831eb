// The options that several commands of folio share.
import { validateHeaderName, validateHeaderValue } from 'node:http';
import { Alias, Flag, Group, Param, Positional } from 'argclass';
import { bytes, duration, path } from 'argclass/types';

export enum LogLevel {
  Silent,
  Info,
  Debug,
}

export const THEMES = {
  paper: 'font-family: serif; background: #fffdf7',
  night: 'font-family: sans-serif; background: #111; color: #ddd',
  plain: '',
};

/** The options that select the source files and control how they are rendered. */
export class Content {
  @Positional({ type: path({ kind: 'directory', exists: true }), description: 'The directory of text files' }) root =
    '.';

  @Param({
    choices: [
      { value: 'paper', description: 'Dark on light, with serifs' },
      { value: 'night', description: 'Light on dark' },
      { value: 'plain', hidden: true },
    ],
    ignoreCase: true,
    heading: 'Content',
    description: 'How pages look',
  })
  theme: keyof typeof THEMES = 'paper';

  @Param({ separator: ',', heading: 'Content', description: 'The extensions of the files to read' })
  ext = new Set(['txt']);

  @Param({
    negatable: true,
    placeholder: 'directory',
    heading: 'Content',
    description: 'Leave out directories of this name',
  })
  skip = ['node_modules'];

  @Param({ heading: 'Content', description: 'Replace {{KEY}} in the text' })
  @Alias('D')
  define = new Map<string, string>();

  @Flag({
    optional: true,
    negatable: true,
    heading: 'Content',
    description: "Include files whose names start with '_'",
    defaultText: 'on under dev',
  })
  @Alias('P', { negates: true })
  drafts?: boolean;

  @Param({ type: bytes, heading: 'Content', description: 'Reject a larger file' }) maxSize = 2 ** 20;
}

class Cache {
  @Param({ type: duration, description: 'How long a browser may keep a page' }) maxAge = 0;
  @Flag({ description: 'Forbid proxies to keep it' }) private = false;
}

function isHeader([name, value]: [string, string]): void {
  validateHeaderName(name);
  validateHeaderValue(name, value);
}

/** The options of the HTTP server. */
export class Server {
  @Param({ type: 'integer', min: 0, max: 65535, env: 'FOLIO_PORT', description: 'Where to listen' })
  @Alias('p')
  port = 4600;

  @Flag({ description: 'Fail if the port is taken', details: 'Without it, the system picks a free one.' })
  strictPort = false;

  @Param({
    arity: 'optional',
    negatable: true,
    placeholder: 'page',
    description: 'Answer unknown paths with a page',
    details: 'Without a value, that is index.html.',
  })
  fallback: string | boolean = false;

  @Param({ type: ['string', 'string'], placeholder: 'name value', validate: isHeader, description: 'Add a header' })
  @Alias('H')
  header: [string, string][] = [];

  @Param({ type: duration, max: 60_000, description: 'Wait before each answer', defaultText: false }) delay = 0;

  @Group({ prefix: 'cache.' }) cache = new Cache();
}
