// bash splits words at `=` and `:` and inserts candidates as they are. So the script sends the raw line, and the
// program does the splitting and the quoting.
import { joinArgs } from '../../syntax/shell-quoting.js';
import { isPrintable, REPLY_END, REPLY_START, REQUEST, type Reply, type Shell } from './shell.js';
import { readUnfinishedLine, type Quote } from './unfinished-line.js';

/** The values of `COMP_TYPE` under which bash inserts what all candidates start with. */
const INSERTS_COMMON_START = ['9', '33', '64'];

function quoteBare(character: string): string {
  if (isPrintable(character)) return /[^\w%+,./:=@\x80-\uffff-]/.test(character) ? `\\${character}` : character;
  const bytes = Array.from(new TextEncoder().encode(character), (byte) => `\\x${byte.toString(16).padStart(2, '0')}`);
  return `$'${bytes.join('')}'`;
}

/** Text as it must be typed inside `quote`. What cannot stand there steps outside for a moment. */
function quoteIn(quote: Quote, text: string): string {
  const special = quote === '"' ? '"\\$`!' : quote === "'" ? "'" : "'\\";
  return Array.from(text, (character) => {
    if (!quote) return quoteBare(character);
    const isPlain = !special.includes(character) && isPrintable(character);
    return isPlain ? character : quote.slice(-1) + quoteBare(character) + quote;
  }).join('');
}

function commonStart(texts: readonly string[]): string {
  const common = texts.reduce((start, text) => {
    let length = 0;
    while (length < start.length && start[length] === text[length]) length++;
    return start.slice(0, length);
  });
  return common.replace(/[\ud800-\udbff]$/, '');
}

/** What the script sent, besides the words. */
interface Place {
  /** The line before the text that bash will replace, and that text. */
  keptLine: string;
  replaced: string;
  type: string;
  /** bash 3.2 has no `compopt`, so it never adds a space or lists paths; the reply does both. */
  isBare: boolean;
}

/** The reply's lines: an option for `compopt`, then what could replace the text after `keptLine`. */
function linesOf({ offers, paths }: Reply, { keptLine, replaced, type, isBare }: Place): string[] {
  if (paths) return [paths === 'file' ? 'default' : 'dirnames'];
  const { words, quote } = readUnfinishedLine(keptLine);
  const kept = words.at(-1) as string;
  const texts = offers.map(({ value }) => value.slice(kept.length));
  const mark = quote.slice(-1);
  const typed = (text: string): string =>
    !kept && !quote && replaced.startsWith('~/') ? `~${quoteIn('', text.slice(1))}` : quoteIn(quote, text);
  const lines = texts.map((text) => (text || kept || quote ? typed(text) : "''"));
  if (lines.length > 1 && INSERTS_COMMON_START.includes(type)) {
    // `a\ b` and `a\$b` would leave `a\` on the line.
    const start = typed(commonStart(texts));
    if (start !== commonStart(lines)) lines.push(start);
  }
  // Readline takes a quote at either end of a candidate for the opening or the closing one.
  const guard = (line: string): string =>
    (line.startsWith(mark) ? mark : '') + line + (line.endsWith(mark) && offers.length === 1 ? mark : '');
  const isOpen = offers.some((offer) => offer.isOpen);
  const space = isBare && !isOpen && !quote && lines.length === 1 ? ' ' : '';
  return [isOpen ? 'nospace' : 'plain', ...lines.map((line) => guard(line) + space)];
}

/** bash, with or without the bash-completion package. */
export const bash: Shell = {
  script(programName, id) {
    const name = joinArgs([programName]);
    // bash looks a command up as it was typed.
    const spellings = new Set([
      programName,
      quoteIn('', programName),
      ...(name === programName ? [] : [name, `"${programName}"`]),
    ]);
    const names = joinArgs([...spellings]);
    return `${id}() {
  local program=${name} reply line option= bare=
  COMPREPLY=()
  type compopt &>/dev/null || bare=bare
  [[ $1 == */* ]] && program=\${1/#\\~\\//$HOME/}
  reply=$("$program" ${REQUEST} bash "\${COMP_TYPE-9}" "\${COMP_LINE:0:COMP_POINT}" "$2" "$bare" 2>/dev/null </dev/null) || :
  [[ $reply == *'${REPLY_START}'* ]] || return 0
  {
    while IFS= read -r line && [[ $line != '${REPLY_START}' ]]; do :; done
    read -r option
    while IFS= read -r line && [[ $line != '${REPLY_END}' ]]; do COMPREPLY+=("$line"); done
  } <<<"$reply"
  case $option in default | dirnames | nospace) compopt -o "$option" 2>/dev/null ;; esac
  return 0
}
complete -F ${id} -- ${names}
type compopt &>/dev/null || complete -o nospace -F ${id} -- ${names}
`;
  },
  read([type = '', line = '', replaced = '', bare = '']) {
    const { words, isRedirected } = readUnfinishedLine(line);
    const keptLine = line.slice(0, line.length - replaced.length);
    return {
      words: isRedirected ? undefined : words.slice(1),
      write: (reply) => linesOf(reply, { keptLine, replaced, type, isBare: !!bare }).join('\n'),
      // It lists paths only when it gets no candidates.
      listsPaths: (_, besideOffers) => !bare && !besideOffers,
    };
  },
};
