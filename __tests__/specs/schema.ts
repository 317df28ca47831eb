import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';

const read = (path: string) => JSON.parse(readFileSync(join(__dirname, path), 'utf8'));

export const schema = read('../../src/spec/spec.schema.json');
export const fitsSchema = new Ajv({ strict: true, strictRequired: false }).compile(schema);

/** A new copy of the spec that every release must open. Add to it only what version 1 could already say. */
export const versionOne = () => read('fixtures/version-1.json');
