import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Ajv } from 'ajv';

const read = (path: string) => JSON.parse(readFileSync(resolve(__dirname, path), 'utf8'));

export const SCHEMA_PATH = resolve(__dirname, '../../src/spec/spec.schema.json');
export const schema = read(SCHEMA_PATH);
export const fitsSchema = new Ajv({ strict: true, strictRequired: false }).compile(schema);

/** A new copy of the spec that every release must open. Add to it only what version 1 could already say. */
export const versionOne = () => read('fixtures/version-1.json');
