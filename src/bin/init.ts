import { basename, resolve } from 'node:path';
import { Command, Positional, type Context } from '../index.js';
import { isNotEmpty } from './failure.js';
import { nextSteps } from './next-steps.js';
import { packSelf, version } from './own-package.js';
import { projectFiles, projectName } from './template.js';
import { writeAll } from './write-all.js';

/** `argclass init`. */
@Command({ description: 'Write a small working project, with a test', examples: 'argclass init my-tool' })
export class Init {
  @Positional({
    required: true,
    complete: 'directory',
    validate: isNotEmpty,
    description: 'Where to write it; no file is overwritten',
  })
  folder!: string;

  run({ stdout }: Context): void {
    const name = projectName(basename(resolve(this.folder)));
    const tarballPath = `vendor/argclass-${version}.tgz`;
    writeAll(
      this.folder,
      new Map<string, string | Buffer>([...projectFiles(name, tarballPath), [tarballPath, packSelf()]]),
    );
    stdout.write(`Wrote the project ${name}. ${nextSteps(this.folder)}`);
  }
}
