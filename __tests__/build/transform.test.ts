// The TypeScript files in node_modules are a large sample of real source that the step must leave as it is.
import { join } from 'node:path';
import { repository } from '../bin/workspace.js';
import { isLong, printCounts } from '../properties/check-property.js';
import { node, project } from './project.js';

// Such a file is never parsed, so each is also tried with an import of argclass/derive, and with a decorated class added.
const SCRIPT = `
import assert from 'node:assert';
import { readFileSync, readdirSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from 'argclass/build';
import { parseSync } from 'oxc-parser';

const [root, every] = process.argv.slice(2);
const IMPORT = "\\nimport { Param as OwnParam } from 'argclass/derive';";
const paths = readdirSync(realpathSync(root), { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile() && /\\.([cm]?ts|tsx)$/.test(entry.name))
  .map((entry) => join(entry.parentPath, entry.name))
  .sort();
const counts = { files: 0, 'with a class added': 0 };
for (const path of paths.filter((_, index) => index % every === 0)) {
  const text = readFileSync(path, 'utf8');
  if (text.includes('argclass')) continue;
  counts.files++;
  assert.equal(transform(text, path), undefined, path);
  if (parseSync(path, text + IMPORT).errors.length) continue;
  assert.equal(transform(text + IMPORT, path), undefined, path);
  const { code } = transform(text + IMPORT + 'class OwnClass { @OwnParam port?: number }', path);
  const rest = code.replace(/;?import \\{ declare as __argclass_declare \\} from "argclass\\/internal"; /, '');
  assert(rest.startsWith(text + IMPORT) && !rest.includes('@OwnParam'), path);
  counts['with a class added']++;
}
console.log(JSON.stringify(counts));
`;

const directory = project({ 'check.js': SCRIPT }, ['oxc-parser']);

test('the step changes nothing but the decorators from argclass', () => {
  const { stdout, stderr } = node(directory, 'check.js', join(repository, 'node_modules'), isLong ? '1' : '60');
  expect(stderr).toBe('');
  const counts = JSON.parse(stdout) as Record<string, number>;
  printCounts('third-party files', counts);
  expect(counts['with a class added']).toBeGreaterThan(20);
});
