import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { markdown } from 'argclass/docs';
import { laterKeys, versionOne } from '../spec/schema.js';
import { markupTexts, specWithText } from './texts.js';

const renderer = new MarkdownIt({ html: true });
const render = (spec: object): string => renderer.render(markdown(spec));
const ordinary = render(specWithText('ordinary'));

/** Expects the text to render exactly as an ordinary word does, apart from HTML escapes. */
function expectEscaped(text: string): void {
  const expected = ordinary.replaceAll('ordinary', () => renderer.utils.escapeHtml(text));
  expect(render(specWithText(text))).toBe(expected);
}

test('it has a heading for each command and section, and links to the subcommands', () => {
  const html = render(versionOne());
  expect(html.match(/(?<=<h[12]>)depot[^<]*/g)).toEqual(['depot', 'depot push', 'depot run']);
  expect(html).toContain('<a href="#depot-push">depot push</a>');
  expect(html).toContain('<h3>Global options</h3>');
  expect(html).toContain('<li><code>-t</code>, <code>--token &lt;token&gt;</code> (required; env: DEPOT_KEY)</li>');
  expect(html).toContain('checksum.<br>\n\u00a0\u00a0An indented line');
});

test('notes follow the description, then come details, then choices as a list', () => {
  expect(markdown(laterKeys())).toContain(`
- \`--level <level>\`: How much to print (default: quiet)

  Errors always show.
  - \`quiet\`: Errors only
  - \`very-loud\`
- `);
});

test.each([
  [
    'Steps:\n- one\n  <b>\n  - nested\n- *two*\nDone.',
    '<p>Steps:</p><ul><li>one<br>&lt;b&gt;<ul><li>nested</li></ul></li><li>*two*</li></ul><p>Done.</p>',
  ],
  ['~~~sh\na ``` <b>\n\n# c\n~~~\nDone.', '<pre><code class="language-sh">a ``` &lt;b&gt;# c</code></pre><p>Done.</p>'],
  ['```\nnever closed', '<p>```<br>never closed</p>'],
])('lists and fenced blocks are rendered as such, and their text literally: %j', (text, html) => {
  const option = { kind: 'param', details: text, choices: ['x'], choiceDetails: [{ description: 'y' }] };
  for (const keys of [{ description: text }, { epilog: text }, { fields: { option } }])
    expect(render({ spec: 1, ...keys }).replaceAll('\n', '')).toContain(html);
});

test('a single bullet with many indented lines stays text', () => {
  expect(markdown({ spec: 1, description: `- one${'\n    more'.repeat(60)}` })).toContain('\\- one');
});

test.each(markupTexts)('%s is rendered literally', expectEscaped);

test.each([
  ['See https://example.org/~a/guide#set_up.', 'See <https://example.org/~a/guide#set_up>.'],
  ['(https://example.org/a_(b)?q[]=*$x)', '(<https://example.org/a_(b)?q[]=*$x>)'],
  ['<https://example.org>', '\\<<https://example.org>\\>'],
  ['[ftp://b.example],*http://a.example*', '\\[<ftp://b.example>\\],\\*<http://a.example>\\*'],
  ['https://example.org\nhttps://example.org', '<https://example.org>\\\nhttps://example.org'],
  ['!www.example.org/~a', '\\![www.example.org/\\~a](<http://www.example.org/~a>)'],
  ['http://a.example/?b&lt;', '<http://a.example/?b&lt>;'],
  ['http://a.example/&lt;b', '[http://a.example/\\&lt;b](<http://a.example/\\&lt;b>)'],
])('no backslash becomes part of a URL in %j', (description, written) => {
  expect(markdown({ spec: 1, description })).toContain(`\n\n${written}\n\n`);
  const shown = renderer.renderInline(written).replace(/<\/?a\b[^>]*>|<br>/g, '');
  expect(shown).toBe(renderer.utils.escapeHtml(description));
});

test('any text is rendered literally', () => {
  const piece = fc.constantFrom(...'\\`*_[]()<|~$#&;!-+=:.1a ', '```', '&amp;', 'b>c');
  const text = fc.array(piece, { minLength: 1, maxLength: 8 }).map((pieces) => pieces.join('').trim());
  // Help itself drops a heading's last colon.
  fc.assert(
    fc.property(
      text.filter((each) => /[^:]$/.test(each)),
      expectEscaped,
    ),
    { seed: 1, numRuns: 150 },
  );
});
