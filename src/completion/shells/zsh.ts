import { joinArgs } from '../../syntax/shell-quoting.js';
import { isPrintable, REPLY_END, REPLY_START, REQUEST, type Reply, type Shell } from './shell.js';
import { parsePartialLine } from './partial-line.js';

/** The reply's fields: the paths to add, the prefix that all candidates share, then a kind and an entry for each. */
function formatFields({ candidates, paths }: Reply): string[] {
  const displayOffset = paths
    ? 0
    : candidates.reduce((min, candidate) => Math.min(min, candidate.displayOffset ?? 0), Infinity);
  const entries = candidates.flatMap(({ value, description, noSpace }) => {
    const escape = (text: string): string => text.replace(/[\\:]/g, '\\$&');
    const text = value.slice(displayOffset);
    // `_describe` would show a control character as it is.
    if (!isPrintable(text)) return ['raw', text];
    return [noSpace ? 'open' : 'whole', escape(text) + (description && `:${escape(description)}`)];
  });
  return [paths ?? 'none', candidates[0]?.value.slice(0, displayOffset) ?? '', ...entries];
}

/** zsh, whether the script is sourced after `compinit` or found in `fpath`. */
export const zsh: Shell = {
  script(programName, id) {
    const name = joinArgs([programName]);
    // The `#compdef` line has no quoting, so an unusual name works only when the script is sourced.
    return `${name === programName ? `#compdef ${name}\n` : ''}${id}() {
  local program=${name} reply kind entry result=1
  local -a fields whole open raw expl
  [[ $words[1] == */* ]] && program=\${\${(Q)words[1]}/#\\~\\//$HOME/}
  reply=$("$program" ${REQUEST} zsh "\${(@)words[2,CURRENT-1]}" "$compstate[quote]$PREFIX" 2>/dev/null </dev/null)
  [[ $reply == *'${REPLY_START}'*'${REPLY_END}'* ]] || return 1
  reply=\${\${reply#*'${REPLY_START}'?}%??'${REPLY_END}'*}
  fields=("\${(@0)reply}")
  for kind entry in "\${(@)fields[3,-1]}"; do
    case $kind in
      whole) whole+=("$entry") ;;
      open) open+=("$entry") ;;
      raw) raw+=("$entry") ;;
    esac
  done
  (( $#whole + $#open )) && _describe -t values candidate whole -p "$fields[2]" -- open -p "$fields[2]" -S '' && result=0
  (( $#raw )) && _wanted values expl candidate compadd -p "$fields[2]" -a raw && result=0
  case $fields[1] in
    file) _files && result=0 ;;
    directory) _path_files -/ && result=0 ;;
  esac
  return result
}
(( $+functions[compdef] )) || { autoload -Uz compinit && compinit -i }
_comps+=(${name} ${id})
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then ${id} "$@"; fi
`;
  },
  parseRequest: (sent) => ({
    words: sent.map((word) => parsePartialLine(word).words.join(' ')),
    formatReply: (reply) => `${formatFields(reply).join('\0')}\0`,
    canListPaths: () => true,
  }),
};
