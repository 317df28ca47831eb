import { diffSpecs } from 'argclass/spec';

const field =
  (kind: string) =>
  (options: object = {}) => ({ kind, ...options });
const [flag, param, positional] = [field('flag'), field('param'), field('positional')];
const sub = (fields: object = {}, options: object = {}, command: object = {}) => ({
  kind: 'subcommand',
  ...options,
  command: { ...command, fields },
});
const group = (fields: object, options: object = {}, command: object = {}) => ({
  ...sub(fields, options, command),
  kind: 'group',
});

/** Fields, with the command's own options under `$`. */
type Version = { $?: object } & Record<string, unknown>;
const specOf = ({ $, ...fields }: Version) => ({ spec: 1, ...$, fields });

/** `!` marks a breaking change. */
const diff = (before: Version, after: Version): string[] =>
  diffSpecs(specOf(before), specOf(after)).map(
    ({ breaking, command, message }) =>
      `${breaking ? '! ' : ''}${command.map((name) => `${name}: `).join('')}${message}`,
  );

const ab = { a: flag(), b: flag() };
const x = (options?: object) => ({ x: param(options) });

test('a change has a verdict, a subcommand path and a message', () => {
  const version = (fields: object) => specOf({ remote: sub({ add: sub(fields) }) });
  expect(diffSpecs(version({ force: flag() }), version({}))).toEqual([
    { breaking: true, command: ['remote', 'add'], message: "'--force' was removed" },
  ]);
});

describe.each<[string, Version, Version, string[], string[]]>([
  ['an option', { a: flag() }, ab, ["'-b' was added"], ["! '-b' was removed"]],
  ['a required option', {}, x({ required: true }), ["! '-x' was added, and is required"], ["! '-x' was removed"]],
  ['an alias', x(), x({ aliases: ['ex'] }), ["the name '--ex' was added"], ["! the name '--ex' was removed"]],
  [
    'a negation',
    { on: flag({ negatable: false }) },
    { on: flag({ negatable: true }) },
    ["the name '--no-on' was added"],
    ["! the name '--no-on' was removed"],
  ],
  [
    'a choice',
    x({ choices: ['a'] }),
    x({ choices: ['b', 'a'] }),
    ["the choice 'b' of '-x' was added"],
    ["! the choice 'b' of '-x' was removed"],
  ],
  [
    'choices',
    x(),
    x({ choices: ['a'] }),
    ["! '-x' is now limited to the choices 'a'"],
    ["'-x' is no longer limited to choices"],
  ],
  ['a variable', x(), x({ env: 'X' }), ["the variable X of '-x' was added"], ["! the variable X of '-x' was removed"]],
  [
    'a derived variable',
    { go: sub(x()) },
    { $: { envPrefix: 'T' }, go: sub(x()) },
    ["go: the variable T_GO_X of '-x' was added"],
    ["! go: the variable T_GO_X of '-x' was removed"],
  ],
  ['required', x({ initial: 'a' }), x({ required: true }), ["! '-x' is now required"], ["'-x' is no longer required"]],
  [
    'min',
    x({ type: 'number' }),
    x({ type: 'number', min: 0 }),
    ["! the min of '-x' changed from none to 0"],
    ["the min of '-x' changed from 0 to none"],
  ],
  [
    'max',
    x({ type: 'bigint', max: '9007199254740993' }),
    x({ type: 'bigint', max: '9007199254740992' }),
    ["! the max of '-x' changed from 9007199254740993 to 9007199254740992"],
    ["the max of '-x' changed from 9007199254740992 to 9007199254740993"],
  ],
  [
    'a rule',
    ab,
    { ...ab, $: { rules: [{ anyOf: ['a', { not: 'b' }] }] } },
    ["! a rule was added: anyOf('-a', not('-b'))"],
    ["a rule was removed: anyOf('-a', not('-b'))"],
  ],
  [
    'requires',
    ab,
    { ...ab, a: flag({ requires: ['b'] }) },
    ["! a rule was added: '-a' requires '-b'"],
    ["a rule was removed: '-a' requires '-b'"],
  ],
  [
    "a group's conflict",
    { c: flag(), g: group(ab) },
    { c: flag(), g: group({ ...ab, a: flag({ conflicts: ['b'] }) }) },
    ["! a rule was added: '-a' conflicts with '-b'"],
    ["a rule was removed: '-a' conflicts with '-b'"],
  ],
  [
    "a new option's conflict",
    { a: flag() },
    { a: flag(), b: flag({ conflicts: ['a'] }) },
    ["'-b' was added", "a rule was added: '-b' conflicts with '-a'"],
    ["! '-b' was removed", "a rule was removed: '-b' conflicts with '-a'"],
  ],
  [
    'a subcommand',
    { a: sub() },
    { a: sub(), b: sub(x({ required: true })) },
    ["the subcommand 'b' was added"],
    ["! the subcommand 'b' was removed"],
  ],
  [
    "a subcommand's alias",
    { go: sub() },
    { go: sub({}, { aliases: ['g'] }) },
    ["the name 'g' of the subcommand 'go' was added"],
    ["! the name 'g' of the subcommand 'go' was removed"],
  ],
  [
    'subcommandRequired',
    { a: sub() },
    { a: sub(), $: { subcommandRequired: true } },
    ['! a subcommand is now required'],
    ['a subcommand is no longer required'],
  ],
  [
    'a last positional',
    { a: positional() },
    { a: positional(), b: positional() },
    ['<b> was added'],
    ['! <b> was removed'],
  ],
  [
    '@Rest',
    {},
    { r: { kind: 'rest' } },
    ["the list of words after '--' was added"],
    ["! the list of words after '--' was removed"],
  ],
  [
    'global',
    { v: flag(), go: sub({ on: sub() }) },
    { v: flag({ global: true }), go: sub({ on: sub() }) },
    ["'-v' is now global"],
    ["! go: '-v' was removed"],
  ],
  [
    'an option that moves up',
    { go: sub({ v: flag() }) },
    { v: flag({ global: true }), go: sub() },
    ["'-v' was added"],
    ["! '-v' was removed"],
  ],
  [
    'built-in help',
    { $: { help: false }, go: sub() },
    { go: sub() },
    ["'--help' was added"],
    ["! '--help' was removed"],
  ],
  [
    "a plugin's param",
    {},
    { $: { pluginParams: [{ name: 'completion' }] } },
    ["'--completion' was added"],
    ["! '--completion' was removed"],
  ],
  [
    'a name that help loses',
    {},
    { host: param({ aliases: ['h'] }) },
    ["! the name '-h' now means another option", "'--host' was added"],
    ["! '--host' was removed", "the name '-h' was added"],
  ],
  ['deprecated', x(), x({ deprecated: 'use -y' }), ["'-x' is now deprecated"], ["'-x' is no longer deprecated"]],
  [
    'secret',
    x({ initial: 'sesame', choices: ['sesame'] }),
    x({ secret: true }),
    ["'-x' is now secret"],
    ["'-x' is no longer secret"],
  ],
])('%s', (_, before, after, forth, back) => {
  test('comes', () => expect(diff(before, after)).toEqual(forth));
  test('goes', () => expect(diff(after, before)).toEqual(back));
});

test.each<[Version, Version, string]>([
  [{ x: flag() }, x(), "the kind of '-x' changed from flag to param"],
  [x(), { x: positional() }, "the kind of '-x' changed from param to positional"],
  [x({ type: 'integer' }), x({ type: 'number' }), "the type of '-x' changed from integer to number"],
  [x(), x({ customType: true }), "the type of '-x' changed from string to a custom type"],
  [x(), x({ multiple: true }), "the type of '-x' changed from string to a list of string"],
  [{ v: flag() }, { v: flag({ toggle: true }) }, "the type of '-v' changed from a boolean to a toggle"],
  [x({ arity: 2 }), x({ arity: { min: 2 } }), "the arity of '-x' changed from 2 to 2 or more"],
  [x({ arity: { min: 1 } }), x({ arity: 'rest' }), "the arity of '-x' changed from 1 or more to 'rest'"],
  [x({ separator: ',' }), x({ separator: ':' }), "the separator of '-x' changed from ',' to ':'"],
  [x({ implicit: 'a' }), x({ implicit: 'b' }), `the implicit value of '-x' changed from "a" to "b"`],
  [x({ initial: 4 }), x({ initial: 8 }), "the default of '-x' changed from 4 to 8"],
  [x(), x({ initial: 'none' }), `the default of '-x' changed from none to "none"`],
  [{ v: flag() }, { v: flag({ initial: true }) }, "the default of '-v' changed from false to true"],
  [
    { w: positional({ multiple: true }) },
    { w: positional({ passthrough: true }) },
    'the passthrough of <w> changed from false to true',
  ],
  [{ w: positional() }, { w: positional({ name: false }) }, '<w> was removed from the command line'],
  [
    { a: positional(), b: positional() },
    { b: positional(), a: positional() },
    'the order of positionals changed: <a> moved from place 1 to 2',
  ],
  [
    { a: positional() },
    { z: positional(), a: positional() },
    'the order of positionals changed: <a> moved from place 1 to 2',
  ],
  [{ old: flag() }, { old: flag({ name: 'new' }) }, "the name '--old' was removed"],
  [
    { g: group({ host: param() }, { prefix: 'db' }) },
    { g: group({ host: param() }) },
    "the name '--db-host' was removed",
  ],
  [
    { a: sub({}, { default: true }), b: sub() },
    { a: sub(), b: sub({}, { default: true }) },
    "the default subcommand changed from 'a' to 'b'",
  ],
  [{ a: sub() }, { a: sub(), $: { subcommandAt: 0 } }, 'subcommandAt changed from any place to 0'],
  [{ $: { name: 'a' } }, { $: { name: 'b' } }, "the program's name changed from 'a' to 'b'"],
  [{}, { help: flag({ aliases: ['h'] }) }, "'--help' is no longer the built-in option"],
])('breaking: %j to %j', (before, after, message) => {
  expect(diff(before, after)).toContain(`! ${message}`);
});

test('a change that subcommands inherit is listed once, where it starts', () => {
  const version = (clusters: boolean, initial: number) => ({
    $: { syntax: { clusters } },
    n: param({ global: true, initial }),
    go: sub(),
  });
  expect(diff(version(true, 1), version(false, 2))).toEqual([
    '! syntax.clusters changed from true to false',
    "! the default of '-n' changed from 1 to 2",
  ]);
});

test('the same change to two commands is listed for each', () => {
  expect(diff({ ...x(), go: sub(x()) }, { go: sub() })).toEqual(["! '-x' was removed", "! go: '-x' was removed"]);
});

test('a renamed field that keeps its names changes only its config key', () => {
  const before = { dryRun: flag({ conflicts: ['goOn'] }), source: positional(), goOn: sub() };
  const after = {
    pretend: flag({ name: 'dry-run', conflicts: ['start'] }),
    input: positional(),
    start: sub({}, { name: 'go-on' }),
  };
  expect(diff(before, after)).toEqual([
    "the field of '--dry-run', which is its config key, changed from 'dryRun' to 'pretend'",
    "the field of <source>, which is its config key, changed from 'source' to 'input'",
    "the field of the subcommand 'go-on', which is its config key, changed from 'goOn' to 'start'",
  ]);
});

test.each<[string, Version, Version]>([
  [
    'prose and the version',
    { $: { version: '1' }, ...x() },
    { $: { version: '2', epilog: 'e' }, ...x({ description: 'd', heading: 'h' }) },
  ],
  ['the order of options', ab, { b: flag(), a: flag() }],
  ['which name is the alias', { force: flag({ aliases: ['f'] }) }, { force: flag({ name: 'f', aliases: ['force'] }) }],
  [
    'defaults spelled out',
    { a: flag(), ...x({ multiple: true }) },
    {
      $: { syntax: { longPrefix: ['--'] } },
      a: flag({ initial: false }),
      ...x({ type: 'string', initial: [], required: false }),
    },
  ],
  [
    'syntax repeated below',
    { $: { syntax: 'gnu' }, go: sub() },
    { $: { syntax: 'gnu' }, go: sub({}, {}, { syntax: { abbreviations: true } }) },
  ],
  ['a derived variable spelled out', { $: { envPrefix: 'T' }, ...x() }, x({ env: 'T_X' })],
  [
    'one instant in two zones',
    x({ type: 'date', initial: '2026-01-01T09:00+09:00' }),
    x({ type: 'date', initial: '2026-01-01T00:00Z' }),
  ],
  ["a map's order", x({ initial: { a: '1', b: '2' } }), x({ initial: { b: '2', a: '1' } })],
  [
    'a conflict as a rule',
    { ...ab, a: flag({ conflicts: ['b'] }) },
    { ...ab, $: { rules: [{ atMostOneOf: ['b', 'a'] }] } },
  ],
])('no change: %s', (_, before, after) => {
  expect(diff(before, after)).toEqual([]);
});

test('a malformed spec is refused', () => {
  expect(() => diffSpecs({ spec: 1 }, { spec: 2 })).toThrow('invalid spec at spec: version 2');
});
