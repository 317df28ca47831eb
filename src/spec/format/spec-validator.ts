// Validates the structure of a whole spec, version 1. spec.schema.json is generated from these validators.
import { isObject } from '../../values/any-value.js';
import type { FieldSpec, Spec } from '../spec.js';
import { definition, literal, recordOf, validate, type Validator } from './validator.js';
import { commandKeys, groupKeys, subcommandKeys } from './command-keys.js';
import { throwSpecError } from './spec-error.js';
import { fieldKeys } from './field-keys.js';
import { string } from './value-validators.js';
import { objectWithKeys, type SpecKey } from './spec-key.js';

/** The version that `toSpec` writes, and the latest that `fromSpec` reads. */
export const VERSION = 1;

const { rest, unknown, ...valueFields } = fieldKeys;

/** The keys of each kind of field, apart from `kind` and `command`. */
export const memberKeys: Record<FieldSpec['kind'], Record<string, SpecKey>> = {
  ...valueFields,
  subcommand: subcommandKeys,
  group: groupKeys,
  rest,
  unknown,
};

/** Validates a command. It allows `$schema` and `spec`, so a whole spec can be used as a subcommand of another. */
export const commandValidator: Validator = definition('command', () =>
  objectWithKeys('a command', {
    $schema: { description: 'The location of this JSON Schema, for editors.', validator: string },
    spec: { description: 'The version of the format.', validator: literal(VERSION) },
    ...commandKeys,
    fields: {
      description: 'The fields, by property name.',
      validator: recordOf(fieldValidator),
    },
  }),
);

function fieldOfKind(kind: string, keys: Record<string, SpecKey>): Validator {
  const commandKey =
    kind === 'subcommand' || kind === 'group'
      ? { command: { description: 'The class of the subcommand or group.', validator: commandValidator } }
      : undefined;
  const all = {
    kind: { description: 'The decorator of the field.', validator: literal(kind) },
    ...keys,
    ...commandKey,
  };
  return objectWithKeys(`a field of the kind ${kind}`, all, commandKey ? ['kind', 'command'] : ['kind']);
}

const fieldValidator = definition('field', () => {
  const validators = new Map(Object.entries(memberKeys).map(([name, keys]) => [name, fieldOfKind(name, keys)]));
  const kind = literal(...validators.keys());
  return {
    expected: 'an object',
    toJsonSchema: (addDefinition) => ({
      type: 'object',
      required: ['kind'],
      properties: { kind: kind.toJsonSchema(addDefinition) },
      allOf: Array.from(validators, ([name, validator]) => ({
        if: { required: ['kind'], properties: { kind: { const: name } } },
        then: addDefinition(name, validator),
      })),
    }),
    matches: isObject,
    validateChildren(value: FieldSpec, path) {
      validate(kind, value.kind, [...path, 'kind']);
      validate(validators.get(value.kind) as Validator, value, path);
    },
  };
});

/** Validates a spec's structure, and returns a deep copy of it. */
export function validateSpec(spec: unknown): Spec {
  if (!isObject(spec))
    throwSpecError([], `it must be an object${typeof spec === 'string' ? '; parse the JSON first' : ''}`);
  // Check the version first, because any other error may only be a key that a later version added.
  if (Number.isInteger(spec.spec) && (spec.spec as number) > VERSION) {
    throwSpecError(
      ['spec'],
      `version ${spec.spec as number} is later than ${VERSION}, which this release reads; upgrade argclass`,
    );
  }
  validate({ ...literal(VERSION), expected: `the format's version, ${VERSION}` }, spec.spec, ['spec']);
  validate(commandValidator, spec, []);
  return JSON.parse(JSON.stringify(spec)) as Spec;
}
