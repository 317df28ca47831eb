import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { argclass } from '../../bin/workspace.js';
import { node, project, write, type Files } from '../project.js';

/** The files of an installed ES module package. */
export const installed = (name: string, code: string, under = ''): Files => ({
  [`${under}node_modules/${name}/package.json`]: '{ "type": "module", "exports": "./index.js" }',
  [`${under}node_modules/${name}/index.js`]: code,
});

/** Returns a function that builds the first of some files, in a directory of their own, into dist/tool.mjs. */
export function builder() {
  const root = project();
  let count = 0;
  return (files: Files, links: Record<string, string> = {}) => {
    const directory = join(root, String(count++));
    write(directory, { ...files, 'node_modules/.keep': '' });
    for (const [name, target] of Object.entries(links))
      symlinkSync(join(directory, target), join(directory, 'node_modules', name), 'junction');
    const { status, stderr } = argclass(['build', Object.keys(files)[0] as string, '-o', 'dist/tool.mjs'], {
      cwd: directory,
    });
    if (status !== 0) throw new Error(stderr);
    return { directory, warnings: stderr, run: (...args: string[]) => node(directory, 'dist/tool.mjs', ...args) };
  };
}
