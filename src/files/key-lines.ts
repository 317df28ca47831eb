// Finds the line of a key in YAML, TOML or INI, whose parsers do not tell. The text is searched once, for all keys.

/** A key that is bare, one in quotes, and one at the start of its line, which may hold spaces and dots. */
const KEY_PATTERNS = [
  /(?<![^\s[{,."'])([^\s[\]{},."':=]{1,200})(?=["']?[ \t]*[:=.\]])/g,
  /(?<=["'])([^"'\n]{1,200})(?=["'][ \t]*[:=.\]])/g,
  /(?=[^\s"'])(?<=^[ \t]*)([^\n:=]{0,199}[^\s:=])(?=[ \t]*[:=])/gm,
];

interface Index {
  code: string;
  /** By key, where it stands, in order. */
  offsets: Map<string, number[]>;
  lineStarts: number[];
}

/** The text less its comments that take a whole line. */
export const withoutComments = (text: string): string => text.replace(/^[ \t]*(#|;|\/\/).*/gm, '');

function indexOf(text: string): Index {
  const code = withoutComments(text);
  const offsets = new Map<string, number[]>();
  KEY_PATTERNS.forEach((pattern, kind) => {
    for (const { 0: key, index } of code.matchAll(pattern)) {
      // YAML's `a.b:` is one key, and TOML's `a.b =` two.
      if (!kind && /^\.[^\s:=]*:/.test(code.slice(index + key.length, index + key.length + 200))) continue;
      if (kind && !/[\s[\]{},."':=]/.test(key)) continue;
      const known = offsets.get(key);
      if (known) known.push(index);
      else offsets.set(key, [index]);
    }
  });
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
function endOfBlock({ code, lineStarts }: Index, offset: number): number {
  const head = code.slice(lineStarts[countUpTo(lineStarts, offset) - 1], offset);
  const indent = head.length - head.trimStart().length;
  const next = head[indent] === '[' ? /\n[ \t]*\[/g : new RegExp(`\\n[ \\t]{0,${indent}}\\S`, 'g');
  next.lastIndex = offset;
  return next.exec(code)?.index ?? code.length;
}

/** A `lineOf` for a text. It answers only if one line alone, in or else after its parent's block, can be meant. */
export function lineFinder(text: string): (keys: readonly string[]) => number | undefined {
  let index: Index | undefined;
  const blockEnds = new Map<number, number>([[-1, Infinity]]);
  return (keys) => {
    index ??= indexOf(text);
    let [parent, found, rival] = [-1, -1, Infinity];
    for (const key of keys) {
      const offsets = index.offsets.get(key) ?? [];
      const at = countUpTo(offsets, found);
      if (at === offsets.length) return undefined;
      [parent, found, rival] = [found, offsets[at] as number, offsets[at + 1] ?? Infinity];
    }
    if (rival < Infinity) {
      const end = blockEnds.get(parent) ?? endOfBlock(index, parent);
      blockEnds.set(parent, end);
      if (found > end || rival < end) return undefined;
    }
    return countUpTo(index.lineStarts, found) || undefined;
  };
}
