// Escapes text for roff, so that groff and mandoc both show it unchanged.

/** Without escapes, these would be markup, or be typeset as characters that cannot be pasted into a shell. */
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
const MAX_LINE_LENGTH = 76;

/** Escapes one line of text. The result is ASCII, so that no formatter has to guess an encoding. */
export function escapeRoff(text: string): string {
  return text.replace(/[-\\'`"^~]|[^ -~]/gu, (character) => {
    const hex = (character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0');
    return ESCAPES[character] ?? `\\[u${hex}]`;
  });
}

/** Keeps a line from being read as a request, or as a break. */
const protectLine = (line: string): string => (/^[. ]|^$/.test(line) ? `\\&${line}` : line);

/** A macro call with text for its argument. */
export function macro(name: string, text: string): string {
  return /^[A-Z]+$/.test(text) ? `.${name} ${text}` : `.${name} "${escapeRoff(text)}"`;
}

/** Wraps escaped text into source lines, which the formatter fills again. Indentation is kept. */
export function wrapText(escaped: string): string[] {
  const lines: string[] = [];
  for (const word of escaped.replace(/^ +/, (indent) => '\\ '.repeat(indent.length)).split(/(?<! |\\) (?! )/)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < MAX_LINE_LENGTH) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines.map((line) => {
    // `\&` prints nothing. It avoids a lint warning for a long line, and an extra space after a full stop.
    const start = line.length > MAX_LINE_LENGTH ? `\\&${line}` : protectLine(line);
    return /[.?!][)\]*]*$/.test(line) ? `${start}\\&` : start;
  });
}

/** Lines of text that keep their breaks, and wrap where they are too long. */
export function withLineBreaks(lines: readonly string[]): string[] {
  return lines.flatMap((line, index) => [...(index ? ['.br'] : []), ...wrapText(escapeRoff(line))]);
}

/** Lines of text that are shown as they are. */
export function verbatim(lines: readonly string[]): string[] {
  return ['.nf', ...lines.map((line) => protectLine(escapeRoff(line))), '.fi'];
}

/** Text in bold. */
export function bold(text: string): string {
  return `\\fB${escapeRoff(text)}\\fR`;
}
