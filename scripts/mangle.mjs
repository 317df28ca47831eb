// Shortens the names of the core's internal properties in dist/, such as `tupleFields`. A minifier cannot tell which ones
// are safe to rename, so internal-properties.txt lists them, and __tests__/type-checks/internal-properties.test.ts checks it.
import { readFileSync } from 'node:fs';
import MagicString from 'magic-string';
import { findNodes } from './ast.mjs';
import { isSource } from './sources.mjs';

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

// A name's place in the list decides its short name. Plugins from other releases use those, so only add to the end.
const shortNames = new Map(
  readFileSync(new URL('internal-properties.txt', import.meta.url), 'utf8')
    .match(/\w+/g)
    .map((name, index) => [name, LETTERS[index % LETTERS.length] + (Math.floor(index / LETTERS.length) || '')]),
);

/** The rollup plugin that renames the listed properties in each file of src/. Inlined libraries are left alone. */
export const mangler = {
  name: 'mangler',
  transform(code, id) {
    if (!isSource(id)) return null;
    const program = this.parse(code);
    const result = new MagicString(code);
    for (const { key, property = key, shorthand } of findNodes(program, ({ computed }) => computed === false)) {
      const short = property.type === 'Identifier' && shortNames.get(property.name);
      if (short) result.update(property.start, property.end, shorthand ? `${short}: ${property.name}` : short);
    }
    // A name can also be a string, as the key of a schema error is.
    for (const { value, start, end } of findNodes(program, ({ value }) => shortNames.has(value)))
      result.update(start, end, `'${shortNames.get(value)}'`);
    return result.toString();
  },
};
