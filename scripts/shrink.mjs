// Rollup plugins that leave out of dist/ what no user of the package needs.
import { join, sep } from 'node:path';
import { src } from './sources.mjs';

const SPEC_FORMAT = join(src, 'spec/format') + sep;

/** The descriptions of a spec's keys serve only to write spec.schema.json, which ships as a file. */
export const withoutSchemaDescriptions = {
  name: 'without-schema-descriptions',
  transform: (code, id) =>
    id.startsWith(SPEC_FORMAT)
      ? code.replace(/\bdescription: ('(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")/g, "description: ''")
      : null,
};

/** Indents the type declarations with tabs, and drops the comments of the helper types that no entry point exports. */
export const compactTypes = {
  name: 'compact-types',
  generateBundle(_options, bundle) {
    const chunks = Object.values(bundle).filter(({ type }) => type === 'chunk');
    const publicNames = new Set(chunks.flatMap(({ isEntry, exports }) => (isEntry ? exports : [])));
    for (const chunk of chunks)
      chunk.code = chunk.code
        .replace(/^\/\*\*(?:(?!\*\/)[^])*\*\/\n(type (\w+))/gm, (all, start, name) =>
          publicNames.has(name) ? all : start,
        )
        .replace(/^(?: {4})+/gm, (spaces) => '\t'.repeat(spaces.length / 4));
  },
};
