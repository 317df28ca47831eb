// Text as roff, so that groff and mandoc both show exactly that text.

/** Left alone, these would be markup, or be typeset as characters that no shell takes. */
const ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\e',
  '-': '\\-',
  "'": '\\(aq',
  '`': '\\(ga',
  '"': '\\(dq',
  '^': '\\(ha',
  '~': '\\(ti',
};

/** mandoc's linter objects to longer lines of source. */
const LONGEST_LINE = 76;

/** One line of text, to stand inside a line of roff. It is ASCII, so that no reader has to guess an encoding. */
export function escapeRoff(text: string): string {
  return text.replace(/[-\\'`"^~]|[^ -~]/gu, (character) => {
    const hex = (character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0');
    return ESCAPES[character] ?? `\\[u${hex}]`;
  });
}

/** Keeps a line from being read as a request, or as a break. */
const asText = (line: string): string => (/^[. ]|^$/.test(line) ? `\\&${line}` : line);

/** A macro call with text for its argument. */
export function macro(name: string, text: string): string {
  return /^[A-Z]+$/.test(text) ? `.${name} ${text}` : `.${name} "${escapeRoff(text)}"`;
}

/** Escaped text as lines of source that the formatter fills again. Its indentation is kept. */
export function filled(escaped: string): string[] {
  const lines: string[] = [];
  for (const word of escaped.replace(/^ +/, (indent) => '\\ '.repeat(indent.length)).split(/(?<! |\\) (?! )/)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < LONGEST_LINE) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines.map((line) => {
    // `\&` prints nothing. Before a line that cannot be broken it calms the linter; after a full stop it saves a space.
    const start = line.length > LONGEST_LINE ? `\\&${line}` : asText(line);
    return /[.?!][)\]*]*$/.test(line) ? `${start}\\&` : start;
  });
}

/** Lines of text that keep their breaks, and wrap where they are too long. */
export function broken(lines: readonly string[]): string[] {
  return lines.flatMap((line, at) => [...(at ? ['.br'] : []), ...filled(escapeRoff(line))]);
}

/** Lines of text that are shown as they are. */
export function verbatim(lines: readonly string[]): string[] {
  return ['.nf', ...lines.map((line) => asText(escapeRoff(line))), '.fi'];
}

/** Text in bold. */
export function bold(text: string): string {
  return `\\fB${escapeRoff(text)}\\fR`;
}
