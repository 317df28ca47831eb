import { SchemaError, parseInto } from 'argclass';
import { fromSpec, toSpec } from 'argclass/spec';
import { fitsSchema, fixtures } from './schema.js';

const withFields = (fields: object, options = {}) => ({ spec: 1, ...options, fields });
const withParam = (options: object) => withFields({ x: { kind: 'param', ...options } });
const inSubcommand = (command: object) => withFields({ add: { kind: 'subcommand', command } });

function errorMessageOf(spec: unknown): string | undefined {
  try {
    fromSpec(spec);
    return undefined;
  } catch (error) {
    if (error instanceof SchemaError) return error.message;
    throw error;
  }
}

test('a handwritten spec may leave out what can be inferred', async () => {
  const spec = withFields(
    {
      force: { kind: 'flag', aliases: ['-f'] },
      jobs: { kind: 'param', initial: 4 },
      level: { kind: 'param', choices: [1, 2] },
      name: { kind: 'param', initial: null },
      big: { kind: 'param', type: 'bigint', initial: 5 },
      set: { kind: 'param', initial: {} },
      toString: { kind: 'flag' },
      files: { kind: 'positional', initial: [] },
      whole: { kind: 'subcommand', command: { spec: 1 } },
    },
    { syntax: 'gnu' },
  );
  expect(fitsSchema(spec)).toBe(true);
  const Class = fromSpec(spec);
  expect({ ...parseInto(new Class(), '-f --jo 8 --level 2 --set a=b x y') }).toEqual({
    force: true,
    jobs: 8,
    level: 2,
    name: null,
    big: 5n,
    set: new Map([['a', 'b']]),
    toString: false,
    files: ['x', 'y'],
  });
  expect((await toSpec(new Class())).fields.jobs).toEqual({ kind: 'param', type: 'number', initial: 4 });
});

test.each<[unknown, string]>([
  [null, 'the root: it must be an object'],
  ['{"spec":1}', 'the root: it must be an object; parse the JSON first'],
  [{ fields: {} }, "spec: it is missing; give the format's version, 1"],
  [{ spec: '1' }, "spec: it must be the format's version, 1"],
  [{ novelty: true, spec: 2 }, 'spec: version 2 is later than 1, which this release reads; upgrade argclass'],
  [{ spec: 1, feilds: {} }, "feilds: a command has no key 'feilds'; did you mean 'fields'?"],
  [withFields([]), 'fields: it must be an object'],
  [withFields({ x: {} }), 'fields.x.kind: it is missing'],
  [withFields({ 'a.b\n': { kind: 'opt' } }), `fields["a.b\\n"].kind: it must be 'flag', 'param'`],
  [withFields({ x: { kind: 'flag', type: 'string' } }), "fields.x.type: a field of the kind flag has no key 'type'"],
  [withFields({ x: { kind: 'group' } }), 'fields.x.command: it is missing'],
  [withParam({ type: 'float' }), "fields.x.type: it must be 'string', 'number'"],
  [withParam({ aliases: ['a', 1] }), 'fields.x.aliases[1]: it must be a string'],
  [withParam({ arity: { max: 2 } }), 'fields.x.arity.min: it is missing'],
  [withParam({ min: '1.5' }), 'fields.x.min: it must be a number, or a bigint'],
  [withParam({ initial: [['a']] }), 'fields.x.initial[0]: it must be a string'],
  [inSubcommand({ syntax: { clusters: 1 } }), 'fields.add.command.syntax.clusters: it must be true or false'],
  [
    inSubcommand({ rules: [{ not: { anyOf: [] } }] }),
    'fields.add.command.rules[0].not.anyOf: it must be a list that is not empty',
  ],
  [withParam({ tuple: ['float'] }), "fields.x.tuple[0]: it must be 'string'"],
  [withParam({ markedAliases: [{ hidden: true }] }), 'fields.x.markedAliases[0].name: it is missing'],
  [withParam({ implies: { y: null } }), 'fields.x.implies.y: it must be a string'],
  [withFields({}, { moreRules: [{ if: 'x' }] }), 'moreRules[0].then: it is missing'],
  [
    withFields({}, { moreRules: [{ equals: ['x'] }] }),
    "moreRules[0].equals: it must be a list of a field's name and a value",
  ],
])('both fromSpec and the schema reject %j', (spec, message) => {
  expect(errorMessageOf(spec)).toContain(`invalid spec at ${message}`);
  expect(fitsSchema(spec)).toBe(false);
});

const flag = { kind: 'flag' };
test.each<[unknown, string]>([
  [withParam({ type: 'integer', initial: [1, 'x'] }), 'fields.x.initial[1]: it must be a number'],
  [withParam({ type: 'date', initial: { a: '2026-02-30' } }), 'fields.x.initial.a: it must be text of the type date'],
  [withParam({ type: 'string', initial: 1 }), 'fields.x.initial: it must be text of the type string'],
  [withParam({ type: 'string', multiple: false, initial: [] }), 'fields.x.initial: it must be one value'],
  [withParam({ multiple: true, initial: 'a' }), 'fields.x: it is a list'],
  [withParam({ type: 'string', customType: true }), 'fields.x.customType: the field has a type too'],
  [withParam({ type: 'number', min: 2, max: 1 }), 'fields.x: its min is above its max'],
  [withParam({ requires: ['y'] }), "fields.x.requires[0]: 'y' is no field"],
  [
    withFields({ force: flag }, { rules: [{ anyOf: ['force', 'froce'] }] }),
    "rules[0].anyOf[1]: 'froce' is no field of this command; did you mean 'force'?",
  ],
  [withFields({ a: flag, b: flag }, { order: ['a', 'a'] }), 'order: it must name every field once'],
  [withFields(JSON.parse('{"__proto__":{"kind":"flag"}}')), 'fields.__proto__: it is not a field with a plain name'],
  [inSubcommand({ subcommandAt: 3 }), 'fields.add.command: subcommandAt must be'],
  [
    inSubcommand({ fields: { a: flag, db: { kind: 'group', command: { fields: { a: flag } } } } }),
    "fields.add.command.fields.db.command.fields.a: the name 'a' is taken by fields.add.command.fields.a;",
  ],
  [withParam({ type: 'string', tuple: ['string'] }), 'fields.x.tuple: the field has a type too'],
  [withParam({ arity: 1, optionalValue: true }), 'fields.x.optionalValue: the field has an arity too'],
  [withParam({ tuple: ['string', 'integer'], initial: ['a', 'b'] }), 'fields.x.initial[1]: it must be a number'],
  [
    withParam({ tuple: ['string', 'string'], multiple: true, initial: ['a'] }),
    'fields.x: its initial value must be a list of tuples',
  ],
  [withParam({ choices: ['a', 'b'], choiceDetails: [{}] }), 'fields.x.choiceDetails: it needs one entry for each'],
  [withParam({ implies: { y: 1 } }), "fields.x.implies.y: 'y' is no field"],
  [withFields({ a: flag }, { moreRules: [{ equals: ['b', 1] }] }), "moreRules[0].equals[0]: 'b' is no field"],
])('fromSpec alone rejects %j', (spec, message) => {
  expect(errorMessageOf(spec)).toContain(`invalid spec at ${message}`);
  expect(fitsSchema(spec)).toBe(true);
});

test('a spec that contains itself is rejected', () => {
  const spec = withFields({});
  Object.assign(spec.fields, { again: { kind: 'subcommand', command: spec } });
  expect(errorMessageOf(spec)).toContain('it contains itself, or nests too deep');
});

test.each(fixtures())(
  'with any one value of $name replaced, fromSpec rejects what the schema does, and no other form',
  (spec) => {
    const replacements = [undefined, null, true, false, 0, -1, 1.5, '', 'x', [], [1], {}, { x: 1 }];
    const disagreements: string[] = [];
    // CI tries them all.
    const stride = process.env.CI ? 1 : 6;
    let visited = 0;
    const visit = (holder: Record<string, unknown>, path: string): void => {
      for (const key of [...Object.keys(holder), ...(Array.isArray(holder) ? [] : ['unheard'])]) {
        const original = holder[key];
        for (const replacement of replacements) {
          if (visited++ % stride) continue;
          holder[key] = replacement;
          const changed = JSON.parse(JSON.stringify(spec));
          const message = errorMessageOf(changed);
          // A schema cannot tell whether an initial value is of its field's type.
          const isStructuralError =
            /: it (must be (a |an |true|'|the)|is missing)|has no key/.test(message ?? '') &&
            !/\.initial/.test(message ?? '');
          if (fitsSchema(changed) ? isStructuralError : !message)
            disagreements.push(`${path}.${key} = ${JSON.stringify(replacement)}: ${message}`);
        }
        holder[key] = original;
        if (typeof original === 'object' && original) visit(original as typeof holder, `${path}.${key}`);
      }
    };
    visit(spec, '');
    expect(disagreements).toEqual([]);
    expect(visited).toBeGreaterThan(2000);
  },
);
