// nushell passes words as they were typed, and inserts candidates as they are.
import { escapeControls } from '../../text/quote.js';
import { isPrintable, REPLY_START, REQUEST, type Shell } from './shell.js';

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

/** A word without its quotes, the last of which may still be open. */
function unquote(word: string): string {
  return word.replace(
    /'([^']*)'?|`([^`]*)`?|"((?:\\[^]?|[^"\\])*)"?/g,
    (_, single?: string, backtick?: string, double = '') =>
      single ??
      backtick ??
      (double as string).replace(/\\(?:u\{([\da-f]{1,5})\}|([^]?))/gi, (_, hex: string | undefined, letter: string) =>
        hex ? String.fromCodePoint(parseInt(hex, 16)) : (ESCAPES[letter] ?? letter),
      ),
  );
}

/** The words of a line. nushell sends each part of `(date now)` by itself. */
function joinSpans(spans: readonly string[]): string[] {
  const words: string[] = [];
  let depth = 0;
  for (const span of spans) {
    words.push(depth ? `${words.pop()} ${span}` : unquote(span));
    if (/^[\s(){}]+$/.test(span)) depth = Math.max(0, depth + span.split(/[({]/).length - span.split(/[)}]/).length);
  }
  return words;
}

function doubleQuote(text: string): string {
  // The line editor expands `!!` even between quotes.
  const escaped = Array.from(text.replace(/["\\]/g, '\\$&'), (character) =>
    isPrintable(character) && character !== '!' ? character : `\\u{${character.charCodeAt(0).toString(16)}}`,
  );
  return `"${escaped.join('')}"`;
}

/** A value as it must be typed. */
function quoteWord(value: string): string {
  // A bare `...` stands for `../..`.
  if (!isPrintable(value) || value.includes('...')) return doubleQuote(value);
  if (/^(~\/|[\w%+,./:=@\xa1-\uffff-])[\w%+,./:=@\xa1-\uffff-]*$/.test(value)) return value;
  // Of all quotes, only backticks leave a `~` to be expanded.
  return /^~\/[^`*?[!]*$/.test(value) ? `\`${value}\`` : doubleQuote(value);
}

/**
 * nushell, which has one completer for all external programs: the script puts its own before the existing one. From
 * 0.116 a completer gets the inputs that its parameters name. Before that it gets a list of words, and the other
 * parameters must not be read. An earlier completer is given what its own parameters ask for.
 */
export const nushell: Shell = {
  script(programName) {
    const name = doubleQuote(programName);
    return `$env.config.completions.external.enable = true
$env.config.completions.external.completer = do {
  let earlier = $env.config.completions.external.completer?
  let wanted = try {
    view source $earlier | str replace --all --regex '#.*' '' | parse --regex r#'^\\s*\\{\\s*\\|(?<list>[^|]*)\\|'#
    | get 0.list | str replace --all --regex r#'\\s*[:=]\\s*[^\\s,<]+(<[^|]*?>+)?'# '' | parse --regex r#'(?<name>\\w+)'# | get name
  } catch { [spans] }
  {|place, buffer?, token?|
    let isNamed = $place | describe | str starts-with record
    let spans = if $isNamed { $place.command } else { $place }
    let typed = $spans.0? | default '' | str trim --left --char '^' | str replace --regex r#'^(["'\`])(.*)["'\`]$'# '$2'
    if ($typed | path basename) == ${name} {
      let program = if $typed == ${name} { $typed } else { $typed | path expand --no-symlink }
      let reply = try {
        '' | run-external $program '${REQUEST}' nushell ($spans | skip 1 | to json --raw) | complete
        | get stdout | lines | skip until { $in == '${REPLY_START}' } | get 1 | from json
      } catch { {paths: false, offers: []} }
      if not $reply.paths { $reply.offers }
    } else if $earlier != null {
      let inputs = if $isNamed { {place: $place, buffer: $buffer, token: $token} } else { {} }
      do $earlier ...($wanted | enumerate | each {|it|
        if $it.item in $inputs { [($inputs | get $it.item)] } else if $it.index == 0 { [$spans] } else { [null] }
      } | reduce --fold [] {|it, all| $all ++ $it })
    }
  }
}
`;
  },
  parseRequest: ([spans = '[]']) => ({
    words: joinSpans(JSON.parse(spans) as string[]),
    formatReply: ({ candidates, paths }) => {
      const entries = candidates.map(({ value, description, noSpace, displayOffset }) => {
        // nushell adds no space of its own.
        const text = JSON.stringify(quoteWord(value) + (noSpace ? '' : ' '));
        const shown = JSON.stringify(escapeControls(value.slice(displayOffset)));
        return `{"value":${text},"display_override":${shown}${description && `,"description":${JSON.stringify(description)}`}}`;
      });
      // Installed scripts read the key `offers`.
      return `{"paths":${!!paths},"offers":[${entries.join(',')}]}`;
    },
    // It lists files only instead of candidates, and never directories alone.
    canListPaths: (kind, hasOtherCandidates) => kind === 'file' && !hasOtherCandidates,
  }),
};
