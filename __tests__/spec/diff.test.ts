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
const named = (names: string[], options?: object) =>
  x({
    type: 'number',
    choices: names.map((_, index) => index),
    choiceDetails: names.map((name) => ({ name })),
    ...options,
  });

test('a change says whether it is breaking, and has a subcommand path and a message', () => {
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
    ["the list of arguments after '--' was added"],
    ["! the list of arguments after '--' was removed"],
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
  [
    'a hidden alias',
    x(),
    x({ markedAliases: [{ name: 'ex', hidden: true }] }),
    ["the name '--ex' was added"],
    ["! the name '--ex' was removed"],
  ],
  [
    'a mark on an alias',
    x({ aliases: ['ex'] }),
    x({ markedAliases: [{ name: 'ex', hidden: true }] }),
    ["the name '--ex' is now hidden"],
    ["the name '--ex' is no longer hidden"],
  ],
  [
    "a mark on a subcommand's alias",
    { go: sub({}, { aliases: ['g'] }) },
    { go: sub({}, { markedAliases: [{ name: 'g', deprecated: true, hidden: false }] }) },
    ["the name 'g' of the subcommand 'go' is now deprecated"],
    ["the name 'g' of the subcommand 'go' is no longer deprecated"],
  ],
  [
    'negates',
    { on: flag({ aliases: ['n'] }) },
    { on: flag({ markedAliases: [{ name: 'n', negates: true }] }) },
    ["! the name '-n' now means the opposite"],
    ["! the name '-n' now means the opposite"],
  ],
  [
    "a param's negation",
    { to: param() },
    { to: param({ negatable: true }) },
    ["the name '--no-to' was added"],
    ["! the name '--no-to' was removed"],
  ],
  [
    'a member of an enum, before the default',
    named(['b'], { initial: 0 }),
    named(['a', 'b'], { initial: 1 }),
    ["the value of the choice 'b' of '-x' changed from 0 to 1", "the choice 'a' of '-x' was added"],
    ["! the choice 'a' of '-x' was removed", "the value of the choice 'b' of '-x' changed from 1 to 0"],
  ],
  [
    'a hidden choice',
    x({ choices: ['a'] }),
    x({ choices: ['a'], choiceDetails: [{ hidden: true }] }),
    ["the choice 'a' of '-x' is now hidden"],
    ["the choice 'a' of '-x' is no longer hidden"],
  ],
  [
    'ignoreCase',
    x({ choices: ['a'] }),
    x({ choices: ['a'], ignoreCase: true }),
    ["'-x' is now matched in any letter case"],
    ["! '-x' is no longer matched in any letter case"],
  ],
  [
    'a bound of a reusable type',
    x({ customType: true }),
    x({ customType: true, min: 1000, minText: '1s' }),
    ["! the min of '-x' changed from none to 1s"],
    ["the min of '-x' changed from 1s to none"],
  ],
  ['standalone', x(), x({ standalone: true }), ["'-x' is now standalone"], ["! '-x' is no longer standalone"]],
  [
    'optional',
    { a: flag() },
    { a: flag({ optional: true }) },
    ["'-a' is now unset by default"],
    ["'-a' is no longer unset by default"],
  ],
  ['a question', x(), x({ prompt: 'Which?' }), ["'-x' is now asked for"], ["'-x' is no longer asked for"]],
  [
    'a question for a required field',
    x({ required: true, prompt: false }),
    x({ required: true }),
    ["'-x' is now asked for"],
    ["! '-x' is no longer asked for"],
  ],
  [
    'implies',
    ab,
    { ...ab, a: flag({ implies: { b: true } }) },
    ["! an implication was added: '-a' implies '-b' = true"],
    ["! an implication was removed: '-a' implies '-b' = true"],
  ],
  [
    "a new option's implication",
    x(),
    { ...x(), a: flag({ implies: { x: 'y' } }) },
    ["'-a' was added", `an implication was added: '-a' implies '-x' = "y"`],
    ["! '-a' was removed", `! an implication was removed: '-a' implies '-x' = "y"`],
  ],
  [
    'a rule on a value',
    { ...ab, ...x() },
    { ...ab, ...x(), $: { moreRules: [{ if: { equals: ['x', 'y'] }, then: 'a' }] } },
    [`! a rule was added: '-x' = "y" requires '-a'`],
    [`a rule was removed: '-x' = "y" requires '-a'`],
  ],
  [
    'a conflict with a required field',
    { a: flag(), ...x({ required: true }) },
    { a: flag({ conflicts: ['x'] }), ...x({ required: true }) },
    ["! a rule was added: '-a' conflicts with '-x'"],
    ["a rule was removed: '-a' conflicts with '-x'", "! '-x' is now required beside '-a'"],
  ],
  [
    'a secret that rules name',
    { ...x(), a: flag({ implies: { x: 'sesame' } }), $: { moreRules: [{ equals: ['x', 'sesame'] }] } },
    { ...x({ secret: true }), a: flag() },
    ["'-x' is now secret"],
    ["'-x' is no longer secret"],
  ],
  [
    'yields',
    { go: sub({}, { default: true }) },
    { go: sub({}, { default: true, yields: true }) },
    ["the subcommand 'go' is now yielding to other subcommands"],
    ["! the subcommand 'go' is no longer yielding to other subcommands"],
  ],
  [
    'yields, where a positional took the name',
    { go: sub({ w: positional() }, { default: true }) },
    { go: sub({ w: positional() }, { default: true, yields: true }) },
    ["! the subcommand 'go' is now yielding to other subcommands"],
    ["! the subcommand 'go' is no longer yielding to other subcommands"],
  ],
  [
    'looseNames',
    {},
    { $: { syntax: { looseNames: true } } },
    ['syntax.looseNames changed from false to true'],
    ['! syntax.looseNames changed from true to false'],
  ],
  [
    'a name of help',
    {},
    { $: { helpNames: ['help', 'h', '?'] } },
    ["the name '-?' was added"],
    ["! the name '-?' was removed"],
  ],
  [
    'globalVersion',
    { $: { version: '1' }, go: sub() },
    { $: { version: '1', globalVersion: true }, go: sub() },
    ["go: '--version' was added"],
    ["! go: '--version' was removed"],
  ],
])('%s', (_, before, after, forth, back) => {
  test('added', () => expect(diff(before, after)).toEqual(forth));
  test('removed', () => expect(diff(after, before)).toEqual(back));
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
  [x({ multiple: true }), x({ set: true }), "the type of '-x' changed from a list of string to a set of string"],
  [
    x({ tuple: ['string', 'integer'] }),
    x({ tuple: ['string', {}] }),
    "the type of '-x' changed from (string, integer) to (string, a custom type)",
  ],
  [
    x({ tuple: ['string'], separator: 'x' }),
    x({ tuple: ['string'] }),
    "the separator of '-x' changed from 'x' to none",
  ],
  [x(), x({ optionalValue: true }), "the arity of '-x' changed from 1 to 'optional'"],
  [
    x({ env: 'X', multiple: true }),
    x({ env: 'X', multiple: true, envSeparator: false }),
    "the envSeparator of '-x' changed from ',' to none",
  ],
  [named(['a', 'b'], { initial: 0 }), named(['b', 'a'], { initial: 0 }), `the default of '-x' changed from "a" to "b"`],
  [{}, { $: { usageExitCode: 64 } }, 'the exit code of bad input changed from 2 to 64'],
  [{ $: { version: '1' } }, { $: { version: '1', versionNames: ['v', 'version'] } }, "the name '-V' was removed"],
  [{}, { $: { syntax: { spacedFlagValues: true } } }, 'syntax.spacedFlagValues changed from false to true'],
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
  [
    'requires as a rule',
    { ...ab, a: flag({ requires: ['b'] }) },
    { ...ab, $: { moreRules: [{ if: 'a', then: 'b' }] } },
  ],
  ['a default that has a text', x({ initial: '/home/me' }), x({ defaultText: 'the home directory' })],
  ['choices that become an enum', x({ choices: ['a', 'b'], initial: 'b' }), named(['a', 'b'], { initial: 1 })],
  [
    'an implied value as text',
    { ...x({ type: 'number' }), a: flag({ implies: { x: 1 } }) },
    { ...x({ type: 'number' }), a: flag({ implies: { x: '1.0' } }) },
  ],
])('no change: %s', (_, before, after) => {
  expect(diff(before, after)).toEqual([]);
});

test('under looseNames, another spelling of a name removes no name', () => {
  const version = (name: string) => ({ $: { syntax: { looseNames: true } }, out: param({ name }) });
  expect(diff(version('outDir'), version('out-dir'))).toEqual(["the name '--out-dir' was added"]);
});

test('a malformed spec is rejected', () => {
  expect(() => diffSpecs({ spec: 1 }, { spec: 2 })).toThrow('invalid spec at spec: version 2');
});
