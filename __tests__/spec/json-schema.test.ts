// The JSON Schema is generated from the format that `fromSpec` checks. `npm run schema:update` rewrites it.
import { writeFileSync } from 'node:fs';
import type { AddDefinition } from '../../src/spec/format/validator.js';
import { VERSION, commandValidator } from '../../src/spec/format/spec-validator.js';
import { SCHEMA_PATH, schema } from './schema.js';

interface Definition {
  properties?: Record<string, object>;
}

/** Defines once, by its name, each key that is the same in several places. */
function shareKeys(definitions: Record<string, Definition>): void {
  const holders = Object.values(definitions).flatMap(({ properties }) => properties ?? []);
  for (const name of new Set(holders.flatMap(Object.keys))) {
    const texts = holders.map((holder) => JSON.stringify(holder[name]));
    const shared = texts.find((text, index) => text && texts.indexOf(text) < index);
    if (!shared || name in definitions) continue;
    definitions[name] = JSON.parse(shared);
    for (const [index, holder] of holders.entries())
      if (texts[index] === shared) holder[name] = { $ref: `#/definitions/${name}` };
  }
}

function makeSchema(): object {
  const definitions: Record<string, Definition> = {};
  const define: AddDefinition = (name, validator) => {
    if (!(name in definitions)) {
      // First, since it may refer to itself.
      definitions[name] = {};
      definitions[name] = validator.toJsonSchema(define);
    }
    return { $ref: `#/definitions/${name}` };
  };
  const allOf = [commandValidator.toJsonSchema(define)];
  shareKeys(definitions);
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'argclass spec',
    description: 'A command and all its subcommands, as toSpec writes and fromSpec reads them.',
    type: 'object',
    required: ['spec'],
    properties: { spec: { const: VERSION } },
    allOf,
    definitions,
  };
}

test('the JSON Schema is up to date', () => {
  if (process.env.ARGCLASS_UPDATE) writeFileSync(SCHEMA_PATH, JSON.stringify(makeSchema()));
  else expect(schema).toEqual(makeSchema());
});
