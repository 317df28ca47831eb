import { join } from 'node:path';
import { ts } from '../support/typescript.js';

const file = join(__dirname, 'typing.ts').replaceAll('\\', '/');
let text = '';
let version = 0;

const editor = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'],
    types: [],
    strict: true,
  }),
  getScriptFileNames: () => [file],
  getScriptVersion: (name) => (name === file ? String(version) : ''),
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === file ? text : (ts.sys.readFile(name) ?? '')),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});

/** Types a class into the editor, and returns the offset of the `|` in it. */
function typeIntoEditor(code: string): number {
  const typed = `import { Alias, Command, Flag, Opt, Param, Positional } from 'argclass';
import * as derive from 'argclass/derive';\n${code}`;
  text = typed.replace('|', '');
  version++;
  return typed.indexOf('|');
}

const hoverTextAt = (code: string) =>
  ts.displayPartsToString(editor.getQuickInfoAtPosition(file, typeIntoEditor(code))?.documentation);
const completionsAt = (code: string) =>
  editor.getCompletionsAtPosition(file, typeIntoEditor(code), {})?.entries.map((entry) => entry.name);

test.each([
  [`class A { @Flag({ cou|nt: true }) a = 0 }`, 'Counts the uses'],
  [`class A { @Param({ ty|pe: 'integer' }) a = 0 }`, 'Standard Schema'],
  [`class A { @Param({ sec|ret: true }) a = '' }`, 'never appears'],
  [`class A { @Positional({ pass|through: true }) a: string[] = [] }`, 'without parsing them'],
  [`class A { @Opt('a', { cho|ices: ['x'] }) a = '' }`, 'allowed values'],
  [`@Command({ env|Prefix: 'A' }) class A {}`, 'an environment variable'],
  [`class A { @Pa|ram() a = '' }`, 'named option with a value'],
])('hovering in %s explains it', (code, comment) => {
  expect(hoverTextAt(code)).toContain(comment);
});

test.each(['', 'des', 'required: true, t'])('suggests the options of the decorator after { %s', (typed) => {
  const completions = completionsAt(`class A { @Positional({ ${typed}| }) a = '' }`);
  expect(completions).toEqual(expect.arrayContaining(['type', 'passthrough', 'description']));
  expect(completions).not.toContain('global');
});

test.each(['', 'in'])("suggests the names of types after '%s", (typed) => {
  const completions = completionsAt(`class A { @Param({ type: '${typed}|' }) a = 0 }`);
  expect(completions).toEqual(expect.arrayContaining(['integer', 'url']));
});

test.each([
  `class A { @Flag({ requires: ['|'] }) json = false; table = false; run() {} }`,
  `class A { @Param({ conflicts: ['ta|'] }) json = ''; table = false }`,
  `class A { @Flag({ implies: { | } }) json = false; table = false; run() {} }`,
  `@Command({ rules: [{ equals: ['|', true] }] }) class A { json = false; table = false; run() {} }`,
  `@Command({ rules: [{ oneOf: ['|'] }] }) class A { json = false; table = false; run() {} }`,
])('suggests the fields in %s', (code) => {
  expect(completionsAt(code)?.sort()).toEqual(['json', 'table']);
});

test.each([
  [`class A { @Param({ type: ['string', '|'] }) a?: [string, number] }`, 'integer'],
  [`class A { @Param({ type: { | } }) a = 0 }`, 'fromConfig'],
  [`class A { @Param({ choices: [{ value: 'a', | }] }) a = '' }`, 'hidden'],
  [`class A { @Param({ arity: '|' }) a = '' }`, 'optional'],
  [`class A { @Param({ complete: '|' }) a = '' }`, 'none'],
  [`class A { @Flag({ implies: { mode: '|' } }) a = false; mode?: 'dev' | 'prod' }`, 'prod'],
  [`class A { @Alias('b', { | }) a = false }`, 'negates'],
  [`class A { @derive.Param({ ne| }) a?: number }`, 'negatable'],
  [`class A { @derive.Subcommand({ | }) a?: A }`, 'lazy'],
  [`class A { @derive.Subcommand(A, { | }) a?: A }`, 'lazy'],
])('in %s it suggests %s', (code, completion) => {
  expect(completionsAt(code)).toContain(completion);
});
