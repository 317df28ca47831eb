// The form of a whole spec, version 1. spec.schema.json is made from it.
import { isObject } from '../../values/any-value.js';
import type { FieldSpec, Spec } from '../spec.js';
import { defined, exactly, recordOf, verify, type Check } from './checks.js';
import { commandKeys, groupKeys, subcommandKeys } from './command-keys.js';
import { fault } from './fault.js';
import { fieldKeys } from './field-keys.js';
import { text } from './value-forms.js';
import { formOf, type Key } from './key.js';

/** The version that `toSpec` writes, and the latest that `fromSpec` reads. */
export const VERSION = 1;

const { rest, unknown, ...valued } = fieldKeys;

/** The keys of each kind of field, beside `kind` and `command`. */
export const memberKeys: Record<FieldSpec['kind'], Record<string, Key>> = {
  ...valued,
  subcommand: subcommandKeys,
  group: groupKeys,
  rest,
  unknown,
};

/** The form of a command. A whole spec may stand as another's subcommand. */
export const command: Check = defined('command', () =>
  formOf('a command', {
    $schema: { means: 'Where an editor finds this schema.', form: text },
    spec: { means: 'The version of the format.', form: exactly(VERSION) },
    ...commandKeys,
    fields: { means: 'The fields, by the names that they have in the class.', form: recordOf(field) },
  }),
);

function formOfKind(kind: string, keys: Record<string, Key>): Check {
  const inner =
    kind === 'subcommand' || kind === 'group' ? { command: { means: 'Its class.', form: command } } : undefined;
  const all = { kind: { means: 'Its decorator.', form: exactly(kind) }, ...keys, ...inner };
  return formOf(`a field of the kind ${kind}`, all, inner ? ['kind', 'command'] : ['kind']);
}

const field = defined('field', () => {
  const forms = new Map(Object.entries(memberKeys).map(([name, keys]) => [name, formOfKind(name, keys)]));
  const kind = exactly(...forms.keys());
  return {
    expected: 'an object',
    schema: (define) => ({
      type: 'object',
      required: ['kind'],
      properties: { kind: kind.schema(define) },
      allOf: Array.from(forms, ([name, form]) => ({
        if: { required: ['kind'], properties: { kind: { const: name } } },
        then: define(name, form),
      })),
    }),
    fits: isObject,
    inspect(value: FieldSpec, path) {
      verify(kind, value.kind, [...path, 'kind']);
      verify(forms.get(value.kind) as Check, value, path);
    },
  };
});

/** Checks a spec's form, and returns a copy that later changes to the original cannot reach. */
export function checkedSpec(spec: unknown): Spec {
  if (!isObject(spec)) fault([], `it must be an object${typeof spec === 'string' ? '; parse the JSON first' : ''}`);
  // First, since any other fault may only be a key of the later version.
  if (Number.isInteger(spec.spec) && (spec.spec as number) > VERSION) {
    fault(
      ['spec'],
      `version ${spec.spec as number} is later than ${VERSION}, which this release reads; upgrade argclass`,
    );
  }
  verify({ ...exactly(VERSION), expected: `the format's version, ${VERSION}` }, spec.spec, ['spec']);
  verify(command, spec, []);
  return JSON.parse(JSON.stringify(spec)) as Spec;
}
