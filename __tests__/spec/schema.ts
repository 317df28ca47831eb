import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Ajv } from 'ajv';

const read = (path: string) => JSON.parse(readFileSync(resolve(__dirname, path), 'utf8'));

export const SCHEMA_PATH = resolve(__dirname, '../../src/spec/spec.schema.json');
export const schema = read(SCHEMA_PATH);
export const fitsSchema = new Ajv({ strict: true, strictRequired: false }).compile(schema);

/** A new copy of the spec that every release must open. Add to it only what version 1 could already say. */
export const versionOne = () => read('fixtures/version-1.json');

/** The same, with the keys that came after the first release. */
export const laterKeys = () => read('fixtures/version-1-later-keys.json');

/** Specs that between them use every key. */
export const fixtures = (): SpecNode[] => [versionOne(), laterKeys()];

/** An object in a spec. */
export type SpecNode = Record<string, unknown>;

/** A command, and the syntaxes, fields and commands in it, each after the name of its definition in the JSON Schema. */
export function nodesIn(command: SpecNode): [definition: string, node: SpecNode][] {
  const fields = Object.values((command.fields ?? {}) as Record<string, SpecNode>);
  return [
    ['command', command],
    ['syntax', (command.syntax ?? {}) as SpecNode],
    ...fields.map((field): [string, SpecNode] => [field.kind as string, field]),
    ...fields.flatMap((field) => (field.command ? nodesIn(field.command as SpecNode) : [])),
  ];
}
