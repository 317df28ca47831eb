import { escapeControls } from '../../text/quote.js';
import { REPLY_END, REPLY_START, REQUEST, type Shell } from './shell.js';

const quoted = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;

const isRedirection = (token = ''): boolean => /^(\d*|&)(<|>>?)[&?]?$/.test(token);

function withoutRedirections(tokens: readonly string[]): string[] | undefined {
  if (isRedirection(tokens.at(-2))) return undefined;
  return tokens.filter((token, at) => !isRedirection(token) && !isRedirection(tokens[at - 1]));
}

/** fish, which unquotes the words and quotes the candidates itself. */
export const fish: Shell = {
  script(programName, id) {
    const name = quoted(programName);
    // `complete` takes a pattern, in which these characters never match themselves.
    const pattern = quoted(programName.replace(/['"$\\{}]|^~/g, '*'));
    return `function ${id}
    set -l typed (commandline -ct | string collect)
    printf %s (commandline -cp | string collect) | read -lzat words
    test -n "$typed"; or set -a words ''
    while string match -qr -- '^\\w+=' $words[1]
        set -e words[1]
    end
    set -l program ${name}
    string match -q -- '*/*' $words[1]; and set program (string replace -r -- '^~/' "$HOME/" $words[1])
    type -q -- $program; or return
    set -l reply ($program ${REQUEST} fish $words[2..] 2>/dev/null </dev/null)
    set -l start (contains -i -- '${REPLY_START}' $reply); or return
    switch $reply[(math $start + 1)]
        case file
            complete -C "${id}_paths $typed"
        case directory
            complete -C "${id}_paths $typed" | string match -- '*/'
    end
    for line in $reply[(math $start + 2)..]
        test "$line" = '${REPLY_END}'; and break
        printf '%s\\n' $line
    end
end
complete -c ${pattern} -e
complete -c ${pattern} -f -a '(${id})'
`;
  },
  read: (tokens) => ({
    words: withoutRedirections(tokens),
    write: ({ offers, paths }) =>
      [
        paths ?? 'none',
        ...offers
          // fish has no way to take a tab or a line break in a candidate.
          .filter(({ value }) => value && escapeControls(value) === value)
          .map(({ value, description }) => `${value}\t${description}`),
      ].join('\n'),
  }),
  listsPaths: () => true,
};
