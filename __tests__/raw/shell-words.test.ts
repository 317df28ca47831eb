import { joinArgs, splitArgs } from 'argclass/raw';
import { errorOf } from './problems.js';

test.each<[string, string[]]>([
  ['', []],
  [' a\tb\n', ['a', 'b']],
  [`a"b c"d 'e\\f' "" g\\ h`, ['ab cd', 'e\\f', '', 'g h']],
  ['"a\\"b\\n" $HOME * #x ~', ['a"b\\n', '$HOME', '*', '#x', '~']],
  ['a\\\nb \\\n "c\\\nd"', ['ab', 'cd']],
  ['a\u00a0b\rc \\', ['a\u00a0b\rc', '\\']],
])('splitArgs(%j)', (text, words) => expect(splitArgs(text)).toEqual(words));

test.each(['a "b', "a 'b", 'a "b\\"'])('%j has an unclosed quote', (text) => {
  expect(errorOf(() => splitArgs(text)).problems).toEqual([
    { code: 'unclosed-quote', message: `the quote ${text[2]} at character 3 is never closed`, index: 1 },
  ]);
});

test.each<[string[], string]>([
  [[], ''],
  [['cp', '--to=a/b.txt', '-'], 'cp --to=a/b.txt -'],
  [['', "it's", '$(x) `y`', 'a\nb'], "'' 'it'\\''s' '$(x) `y`' 'a\nb'"],
  [['A=1', 'B=2', '=c', '~'], "'A=1' B=2 '=c' '~'"],
])('joinArgs(%j)', (words, text) => {
  expect(joinArgs(words)).toBe(text);
  expect(splitArgs(text)).toEqual(words);
});
