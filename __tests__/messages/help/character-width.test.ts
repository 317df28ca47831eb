import { decorate, Flag, helpText } from 'argclass';
import { eastAsianWidth } from 'get-east-asian-width';

/** The characters that this runtime knows and that have a width of their own, apart from emoji. */
const VISIBLE = /^[^\p{C}\p{Z}\p{Mn}\p{Me}\p{Emoji_Presentation}\u1160-\u11ff]$/u;

/** Measures characters through help, where a description starts in the same column after every placeholder. */
function widthsInHelp(characters: string[]): number[] {
  class Tool {}
  const fields = characters.map((character, index) => [
    `option${index}`,
    Flag({ name: `x${character}`, description: '|' }),
  ]);
  decorate(Tool, Object.fromEntries([['plain', Flag({ name: 'xxxx', description: '|' })], ...fields]));
  const [plain, ...gaps] = helpText(new Tool(), { width: 80, color: false }).match(/ +(?=\|$)/gm) ?? [];
  return gaps.map((gap) => 'xxx'.length + (plain as string).length - gap.length);
}

test("a character takes the columns that Unicode's East Asian Width gives it", () => {
  const codes = Array.from({ length: 0x40000 - 0xa1 }, (_, index) => index + 0xa1).filter((code) =>
    VISIBLE.test(String.fromCodePoint(code)),
  );
  // Both ends of every stretch of one width, and a sample of what lies between.
  const widths = codes.map((code) => eastAsianWidth(code));
  const chosen = codes.filter(
    (_, index) => widths[index] !== widths[index - 1] || widths[index] !== widths[index + 1] || index % 50 === 0,
  );
  const actual = widthsInHelp(chosen.map((code) => String.fromCodePoint(code)));
  expect(actual).toHaveLength(chosen.length);
  expect(
    chosen.filter((code, index) => actual[index] !== eastAsianWidth(code)).map((code) => code.toString(16)),
  ).toEqual([]);
});
