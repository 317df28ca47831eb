import { joinArgs } from '../../syntax/shell-quoting.js';
import { isPrintable, REPLY_END, REPLY_START, REQUEST, type Reply, type Shell } from './shell.js';
import { readUnfinishedLine } from './unfinished-line.js';

/** Fields that end in NUL: the paths to add, the start that all offers share, then a kind and an entry for each. */
function fieldsOf({ offers, paths }: Reply): string[] {
  const headLength = paths
    ? 0
    : offers.reduce((minValues, offer) => Math.min(minValues, offer.headLength ?? 0), Infinity);
  const entries = offers.flatMap(({ value, description, isOpen }) => {
    const escape = (text: string): string => text.replace(/[\\:]/g, '\\$&');
    const text = value.slice(headLength);
    // `_describe` would show a control character as it is.
    if (!isPrintable(text)) return ['raw', text];
    return [isOpen ? 'open' : 'whole', escape(text) + (description && `:${escape(description)}`)];
  });
  return [paths ?? 'none', offers[0]?.value.slice(0, headLength) ?? '', ...entries];
}

/** zsh, whether the script is sourced after `compinit` or found in `fpath`. */
export const zsh: Shell = {
  script(programName, id) {
    const name = joinArgs([programName]);
    // This line knows no quoting, so an unusual name works only when the script is sourced.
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
  read: (sent) => ({
    words: sent.map((word) => readUnfinishedLine(word).words.join(' ')),
    write: (reply) => `${fieldsOf(reply).join('\0')}\0`,
    listsPaths: () => true,
  }),
};
