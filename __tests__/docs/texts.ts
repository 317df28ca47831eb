/** Texts that are markup in roff, Markdown or HTML. */
export const markupTexts = [
  '.SH leading dot',
  "'br leading quote",
  'a \\fB backslash \\',
  'a | b \\| c',
  '<b>bold</b> &amp; &#35; <!-- c --> x',
  '`code` and ``` more `',
  '*em* _em_ __strong__ ~~gone~~ a_b $x$',
  '[link](https://example.org) ![i](x) [^1]',
  '# heading #',
  '- item',
  '+ item',
  '1. first',
  '2) second',
  '> quote',
  '===',
  '---',
  '"double" \'single\' ^ ~ --dry-run',
  'café 日本語 😀',
  'One. Two? Three!',
  `${'long-'.repeat(9)}word`,
  '\\" comment',
];

/** A spec with `text` in every place that takes any. */
export function specWithText(text: string): object {
  const command = { description: text, details: text, examples: [text], epilog: `before\n${text}\n\n${text}` };
  const fields = {
    mode: {
      kind: 'param',
      description: `${text}\n${text}\n\n${text}`,
      heading: text,
      placeholder: text,
      choices: [text],
      initial: text,
      deprecated: text,
    },
    sync: { kind: 'param', details: text, defaultText: text, choices: [text], choiceDetails: [{ description: text }] },
  };
  return {
    spec: 1,
    name: 'tool',
    version: text,
    ...command,
    fields: { ...fields, go: { kind: 'subcommand', command: { ...command, usage: text, fields } } },
  };
}

/** Counts the occurrences of a text in a rendered page. */
export const occurrences = (text: string, shown: string): number => shown.split(text).length - 1;
