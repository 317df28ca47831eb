// bash splits words at `=` and `:` and inserts candidates as they are. So the script sends the raw line, and the
// program does the splitting and the quoting.
import { joinArgs } from '../../syntax/shell-quoting.js';
import { isPrintable, REPLY_END, REPLY_START, REQUEST, type Reply, type Shell } from './shell.js';
import { parsePartialLine, type Quote } from './partial-line.js';

/** The values of `COMP_TYPE` under which bash inserts the candidates' common prefix. */
const INSERTS_COMMON_PREFIX = ['9', '33', '64'];

const SPECIAL_IN_QUOTES = { '"': '"\\$`!', "'": "'", "$'": "'\\" };

function escapeUnquoted(character: string): string {
  if (isPrintable(character)) return /[^\w%+,./:=@\x80-\uffff-]/.test(character) ? `\\${character}` : character;
  const bytes = Array.from(new TextEncoder().encode(character), (byte) => `\\x${byte.toString(16).padStart(2, '0')}`);
  return `$'${bytes.join('')}'`;
}

/** Text as it must be typed inside `quote`. For a character that cannot be written there, the quote is closed and reopened. */
function escapeInside(quote: Quote, text: string): string {
  return Array.from(text, (character) => {
    if (!quote) return escapeUnquoted(character);
    const isPlain = !SPECIAL_IN_QUOTES[quote].includes(character) && isPrintable(character);
    return isPlain ? character : quote.slice(-1) + escapeUnquoted(character) + quote;
  }).join('');
}

function commonPrefix(texts: readonly string[]): string {
  const common = texts.reduce((start, text) => {
    let length = 0;
    while (length < start.length && start[length] === text[length]) length++;
    return start.slice(0, length);
  });
  // It must not end in the middle of a surrogate pair.
  return common.replace(/[\ud800-\udbff]$/, '');
}

/** What the script sent, besides the words. */
interface RequestDetails {
  /** The line before the text that bash will replace, and that text. */
  keptLine: string;
  replaced: string;
  type: string;
  /** bash 3.2 has no `compopt`, so it never adds a space or lists paths; the reply must do both. */
  lacksCompopt: boolean;
}

/** The reply's lines: an option for `compopt`, then what could replace the text after `keptLine`. */
function formatLines(
  { candidates, paths }: Reply,
  { keptLine, replaced, type, lacksCompopt }: RequestDetails,
): string[] {
  if (paths) return [paths === 'file' ? 'default' : 'dirnames'];
  const { words, quote } = parsePartialLine(keptLine);
  const kept = words.at(-1) as string;
  const texts = candidates.map(({ value }) => value.slice(kept.length));
  const quoteMark = quote.slice(-1);
  const quoteText = (text: string): string =>
    !kept && !quote && replaced.startsWith('~/') ? `~${escapeInside('', text.slice(1))}` : escapeInside(quote, text);
  const lines = texts.map((text) => (text || kept || quote ? quoteText(text) : "''"));
  if (lines.length > 1 && INSERTS_COMMON_PREFIX.includes(type)) {
    // `a\ b` and `a\$b` would leave `a\` on the line.
    const start = quoteText(commonPrefix(texts));
    if (start !== commonPrefix(lines)) lines.push(start);
  }
  // Readline takes a quote at either end of a candidate for the opening or the closing one.
  const protectQuotes = (line: string): string =>
    (line.startsWith(quoteMark) ? quoteMark : '') +
    line +
    (line.endsWith(quoteMark) && candidates.length === 1 ? quoteMark : '');
  const noSpace = candidates.some((candidate) => candidate.noSpace);
  const space = lacksCompopt && !noSpace && !quote && lines.length === 1 ? ' ' : '';
  return [noSpace ? 'nospace' : 'plain', ...lines.map((line) => protectQuotes(line) + space)];
}

/** bash, with or without the bash-completion package. */
export const bash: Shell = {
  script(programName, id) {
    const name = joinArgs([programName]);
    // bash looks a command up as it was typed.
    const spellings = new Set([
      programName,
      escapeInside('', programName),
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
  parseRequest([type = '', line = '', replaced = '', bare = '']) {
    const { words, isRedirected } = parsePartialLine(line);
    const keptLine = line.slice(0, line.length - replaced.length);
    return {
      words: isRedirected ? undefined : words.slice(1),
      formatReply: (reply) => formatLines(reply, { keptLine, replaced, type, lacksCompopt: !!bare }).join('\n'),
      // It lists paths only when it gets no candidates.
      canListPaths: (_, hasOtherCandidates) => !bare && !hasOtherCandidates,
    };
  },
};
