import { basename, resolve } from 'node:path';
import { Command, Positional, type Context } from '../index.js';
import { isNotEmpty } from './failure.js';
import { formatNextSteps } from './next-steps.js';
import { packSelf, version } from './own-package.js';
import { projectFiles, toProjectName } from './template.js';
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
  directory!: string;

  run({ stdout }: Context): void {
    const name = toProjectName(basename(resolve(this.directory)));
    const tarballPath = `vendor/argclass-${version}.tgz`;
    writeAll(
      this.directory,
      new Map<string, string | Buffer>([...projectFiles(name, tarballPath), [tarballPath, packSelf()]]),
    );
    stdout.write(`Wrote the project ${name}. ${formatNextSteps(this.directory)}`);
  }
}
