import { existsSync, realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { BundleResult } from '../build/bundle/bundle.js';
import { writeAtomically } from '../build/write-atomically.js';
import { Alias, Command, Flag, Param, Positional, type Context } from '../index.js';
import { escapeLines, messageOf, quote } from '../text/quote.js';
import { causeOf, Failure, isNotEmpty } from './failure.js';

/** `argclass build`. */
@Command({
  description: 'Build a TypeScript program into one executable file',
  examples: 'argclass build src/main.ts --out dist/tool.js',
  epilog: 'It needs oxc-parser and esbuild, and checks no types. Exits with 1 if the source has errors.',
})
export class Build {
  @Positional({
    required: true,
    complete: 'file',
    validate: isNotEmpty,
    description: 'The file that starts the program',
  })
  entry!: string;

  @Param({
    required: true,
    placeholder: 'file',
    complete: 'file',
    validate: isNotEmpty,
    description: 'The file to write',
  })
  @Alias('o')
  out!: string;

  @Flag({ description: 'Build again whenever a source file changes' })
  @Alias('w')
  watch = false;

  #checkPaths(): void {
    let isDirectory: boolean;
    try {
      isDirectory = statSync(this.entry).isDirectory();
    } catch (error) {
      throw new Failure(`cannot read ${quote(this.entry)}: ${causeOf(error)}`);
    }
    if (isDirectory) throw new Failure(`cannot read ${quote(this.entry)}: it is a directory`);
    if (/\.(?:cjs|[cm]?ts|tsx)$/i.test(this.out)) {
      throw new Failure(`cannot write ${quote(this.out)}: the result is an ES module; end its name in .js or .mjs`);
    }
  }

  #write({ text, inputs }: Extract<BundleResult, { text: string }>): void {
    // The new file is renamed into place, which would replace a device, a pipe or a link.
    const existing = existsSync(this.out) && statSync(this.out);
    if (existing && !existing.isFile()) {
      const kind = existing.isDirectory() ? 'a directory' : 'a device, a pipe or a socket';
      throw new Failure(`cannot write ${quote(this.out)}: it is ${kind}`);
    }
    const path = existing ? realpathSync(this.out) : resolve(this.out);
    if (inputs.includes(path)) {
      throw new Failure(`cannot write ${quote(this.out)}: it is one of the program's own files`);
    }
    try {
      writeAtomically(existing ? path : this.out, text, 0o755);
    } catch (error) {
      throw new Failure(`cannot write ${quote(this.out)}: ${causeOf(error)}`);
    }
  }

  async run({ stderr }: Context): Promise<number> {
    this.#checkPaths();
    // Only this command needs the build step, which is most of the package.
    const { bundle } = await import('../build/bundle/bundle.js');
    let exitCode = 0;
    const reportError = (error: unknown): void => {
      stderr.write(`error: ${escapeLines(messageOf(error)).replace(/\n\n(?=\S)/g, '\n\nerror: ')}\n`);
      exitCode = error instanceof Failure ? error.exitCode : 1;
    };
    await bundle(this.entry, this.out, this.watch, (result) => {
      try {
        if ('error' in result) throw result.error;
        for (const warning of result.warnings) stderr.write(`warning: ${escapeLines(warning)}\n`);
        this.#write(result);
        if (this.watch) stderr.write(`Built ${quote(this.out)}; watching for changes\n`);
      } catch (error) {
        reportError(error);
      }
    }).catch((error: unknown) => {
      throw new Failure(messageOf(error));
    });
    return this.watch ? new Promise(() => undefined) : exitCode;
  }
}
