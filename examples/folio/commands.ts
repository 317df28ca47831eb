import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Alias, Command, Flag, Group, Param, Subcommand, signalOf, type Context } from 'argclass';
import { configFile } from 'argclass/files';
import { path } from 'argclass/types';
import { Failure, printable, writeWhole } from '../common.js';
import { Content, LogLevel, Server, THEMES } from './options.js';
import { filesIn, render, type Pages } from './pages.js';
import { serve, type Log } from './server.js';

const directory = path({ kind: 'directory' });

function logOf(context: Context): Log {
  const { logLevel } = context.parent(Folio);
  return (level, line) => {
    if (level <= logLevel) context.stdout.write(`${printable(line)}\n`);
  };
}

@Command({ description: 'Serve the pages as you edit them' })
class Dev extends Content {
  @Group({ heading: 'Server' }) server = new Server();

  run(context: Context): Promise<void> {
    return serve(this.server, () => render(this, { drafts: true }), logOf(context), signalOf(context));
  }
}

@Command({
  description: 'Write the pages to a directory',
  details: 'Files of an earlier build are replaced. None is deleted.',
  rules: [{ if: { equals: ['mode', 'production'] }, then: 'site' }],
  examples: ['folio build notes --release --site https://example.org/'],
})
class Build extends Content {
  @Param({ type: directory, description: 'Where to write' }) @Alias('o') @Alias('dest', { deprecated: true }) outDir =
    'site';

  @Param({
    choices: ['staging', 'production'],
    description: 'What the build is for',
    details: 'Production also gets a sitemap.',
  })
  @Alias('m')
  mode: 'staging' | 'production' = 'staging';

  @Param({ type: 'url', placeholder: 'url', description: 'The public URL of the site' }) site?: URL;
  @Flag({ description: 'Leave out line ends between tags' }) minify = false;

  @Flag({ implies: { mode: 'production', minify: true }, description: 'Build for production, and minify' })
  release = false;

  @Param({
    arity: 'optional',
    implicit: 'pages.json',
    placeholder: 'name',
    description: 'Also write a list of the pages',
  })
  manifest?: string;

  run(context: Context): void {
    const files = render(this, { minify: this.minify });
    const names = [...files.keys()];
    if (this.manifest) files.set(this.manifest, JSON.stringify(names));
    if (this.mode === 'production') {
      const base = String(this.site).replace(/\/?$/, '/');
      const urls = names.map((name) => base + name.split('/').map(encodeURIComponent).join('/'));
      files.set('sitemap.txt', urls.map((url) => `${url}\n`).join(''));
    }
    for (const [name, text] of files) {
      const target = join(this.outDir, name);
      mkdirSync(dirname(target), { recursive: true });
      writeWhole(target, text);
      logOf(context)(LogLevel.Debug, target);
    }
    logOf(context)(LogLevel.Info, `Pages written to ${this.outDir}: ${names.length}`);
  }
}

@Command({ description: 'Serve what build wrote' })
class Preview {
  @Param({ type: directory, description: 'What to serve' }) @Alias('o') outDir = 'site';
  @Group({ heading: 'Server' }) server = new Server();

  run(context: Context): Promise<void> {
    const { outDir } = this;
    if (!existsSync(outDir)) throw new Failure(`there is no directory ${outDir}; run 'folio build' first`);
    const read = (): Pages =>
      new Map(
        filesIn(outDir, [])
          .filter((name) => name.endsWith('.html'))
          .map((name) => [name, readFileSync(join(outDir, name), 'utf8')]),
      );
    return serve(this.server, read, logOf(context), signalOf(context));
  }
}

@Command({ description: 'Name the pages that build would write' })
class List extends Content {
  run({ stdout }: Context): void {
    for (const name of render(this, {}).keys()) stdout.write(`${printable(name)}\n`);
  }
}

@Command({
  name: 'folio',
  version: '1.0.0',
  versionNames: ['v', 'version'],
  globalVersion: true,
  description: 'Turn a directory of text files into a web site',
  details: "A file's first line is its title, and an empty line ends a paragraph. Servers listen on 127.0.0.1 only.",
  syntax: { looseNames: true, spacedFlagValues: true },
  plugins: [configFile({ option: 'config', paths: ['folio.json'] })],
})
export class Folio {
  @Param({ global: true, type: path({ kind: 'file' }), description: 'Read this in place of folio.json' })
  @Alias('c')
  config?: string;

  @Param({ global: true, choices: LogLevel, description: 'How much to print' }) @Alias('l') logLevel = LogLevel.Info;

  @Flag({ global: true, implies: { logLevel: LogLevel.Silent }, description: 'Print only errors' }) @Alias('q') quiet =
    false;

  @Flag({ standalone: true, description: 'Print the style of each theme, and stop' }) showThemes = false;

  @Subcommand(Dev, { default: true, yields: true }) @Alias('serve', { hidden: true }) dev?: Dev;
  @Subcommand(Build) build?: Build;
  @Subcommand(Preview) preview?: Preview;
  @Subcommand(List) @Alias('ls') list?: List;

  /** This only runs for `--show-themes`, since any other command line selects a subcommand. */
  run({ stdout }: Context): void {
    for (const [name, style] of Object.entries(THEMES)) if (style) stdout.write(`${name}: ${style}\n`);
  }
}
