// Finds the line of a key in YAML, TOML or INI, whose parsers do not report it. The text is indexed once, for all keys.

const BARE_KEY = /(?<![^\s[{,."'])([^\s[\]{},."':=]{1,200})(?=["']?[ \t]*[:=.\]])/g;
const QUOTED_KEY = /(?<=["'])([^"'\n]{1,200})(?=["'][ \t]*[:=.\]])/g;
/** A key at the start of its line, which may contain spaces and dots. */
const LEADING_KEY = /(?=[^\s"'])(?<=^[ \t]*)([^\n:=]{0,199}[^\s:=])(?=[ \t]*[:=])/gm;
/** A character that `BARE_KEY` does not match. */
const SPECIAL_CHARACTER = /[\s[\]{},."':=]/;

interface KeyIndex {
  /** The text without its comments. */
  code: string;
  /** The offsets at which each key occurs, in increasing order. */
  offsets: Map<string, number[]>;
  lineStarts: number[];
}

/** Removes the comments that take a whole line. */
export const withoutComments = (text: string): string => text.replace(/^[ \t]*(#|;|\/\/).*/gm, '');

function indexKeys(text: string): KeyIndex {
  const code = withoutComments(text);
  const offsets = new Map<string, number[]>();
  for (const pattern of [BARE_KEY, QUOTED_KEY, LEADING_KEY]) {
    const isBare = pattern === BARE_KEY;
    for (const { 0: key, index } of code.matchAll(pattern)) {
      // YAML's `a.b:` is one key, while TOML's `a.b =` is two.
      if (isBare && /^\.[^\s:=]*:/.test(code.slice(index + key.length, index + key.length + 200))) continue;
      // `BARE_KEY` has already found this one.
      if (!isBare && !SPECIAL_CHARACTER.test(key)) continue;
      const known = offsets.get(key);
      if (known) known.push(index);
      else offsets.set(key, [index]);
    }
  }
  for (const known of offsets.values()) if (known.length > 1) known.sort((a, b) => a - b);
  return { code, offsets, lineStarts: [0, ...Array.from(code.matchAll(/\n/g), ({ index }) => index + 1)] };
}

/** How many of the sorted numbers are `limit` or less. */
function countUpTo(sorted: readonly number[], limit: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] as number) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Where the value of the key at `offset` ends: at TOML's next heading, or the next line that is not indented more. */
function endOfBlock({ code, lineStarts }: KeyIndex, offset: number): number {
  const head = code.slice(lineStarts[countUpTo(lineStarts, offset) - 1], offset);
  const indent = head.length - head.trimStart().length;
  const next = head[indent] === '[' ? /\n[ \t]*\[/g : new RegExp(`\\n[ \\t]{0,${indent}}\\S`, 'g');
  next.lastIndex = offset;
  return next.exec(code)?.index ?? code.length;
}

/** Creates the `lineOf` of a config layer. It gives no line if several could be meant, since a wrong one would mislead. */
export function createLineFinder(text: string): (keys: readonly string[]) => number | undefined {
  let index: KeyIndex | undefined;
  const blockEnds = new Map<number, number>([[-1, Infinity]]);
  return (keys) => {
    index ??= indexKeys(text);
    let [parent, found, nextMatch] = [-1, -1, Infinity];
    for (const key of keys) {
      const offsets = index.offsets.get(key) ?? [];
      const position = countUpTo(offsets, found);
      if (position === offsets.length) return undefined;
      [parent, found, nextMatch] = [found, offsets[position] as number, offsets[position + 1] ?? Infinity];
    }
    // If the key occurs again, only the match inside its parent's block can be trusted.
    if (nextMatch < Infinity) {
      const end = blockEnds.get(parent) ?? endOfBlock(index, parent);
      blockEnds.set(parent, end);
      if (found > end || nextMatch < end) return undefined;
    }
    return countUpTo(index.lineStarts, found) || undefined;
  };
}
