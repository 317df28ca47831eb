import { existsSync, realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Outcome } from '../build/tools/bundle.js';
import { writeWhole } from '../build/write-whole.js';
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

  @Param({ required: true, placeholder: 'file', complete: 'file', validate: isNotEmpty, description: 'What to write' })
  @Alias('o')
  out!: string;

  @Flag({ description: 'Build again whenever a source file changes' })
  @Alias('w')
  watch = false;

  #check(): void {
    let isFolder: boolean;
    try {
      isFolder = statSync(this.entry).isDirectory();
    } catch (error) {
      throw new Failure(`cannot read ${quote(this.entry)}: ${causeOf(error)}`);
    }
    if (isFolder) throw new Failure(`cannot read ${quote(this.entry)}: it is a folder`);
    if (/\.(?:cjs|[cm]?ts|tsx)$/i.test(this.out)) {
      throw new Failure(`cannot write ${quote(this.out)}: the result is an ES module; end its name in .js or .mjs`);
    }
  }

  #write({ text, inputs }: Extract<Outcome, { text: string }>): void {
    // The file is renamed into place, which would take away a device, a pipe or a link.
    const earlier = existsSync(this.out) && statSync(this.out);
    if (earlier && !earlier.isFile()) {
      const kind = earlier.isDirectory() ? 'a folder' : 'a device, a pipe or a socket';
      throw new Failure(`cannot write ${quote(this.out)}: it is ${kind}`);
    }
    const path = earlier ? realpathSync(this.out) : resolve(this.out);
    if (inputs.includes(path)) {
      throw new Failure(`cannot write ${quote(this.out)}: it is one of the program's own files`);
    }
    try {
      writeWhole(earlier ? path : this.out, text, 0o755);
    } catch (error) {
      throw new Failure(`cannot write ${quote(this.out)}: ${causeOf(error)}`);
    }
  }

  async run({ stderr }: Context): Promise<number> {
    this.#check();
    // Only this command needs the build step, which is most of the package.
    const { bundle } = await import('../build/tools/bundle.js');
    let code = 0;
    const fail = (error: unknown): void => {
      stderr.write(`error: ${escapeLines(messageOf(error)).replace(/\n\n(?=\S)/g, '\n\nerror: ')}\n`);
      code = error instanceof Failure ? error.exitCode : 1;
    };
    await bundle(this.entry, this.out, this.watch, (outcome) => {
      try {
        if ('error' in outcome) throw outcome.error;
        this.#write(outcome);
        if (this.watch) stderr.write(`Built ${quote(this.out)}; watching for changes\n`);
      } catch (error) {
        fail(error);
      }
    }).catch((error: unknown) => {
      throw new Failure(messageOf(error));
    });
    return this.watch ? new Promise(() => undefined) : code;
  }
}
