import { isPrintable, REPLY_END, REPLY_START, REQUEST, type Shell } from './shell.js';

const quote = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;

const isRedirection = (token = ''): boolean => /^(\d*|&)(<|>>?)[&?]?$/.test(token);

/** fish unquotes `'>'`, so the script puts `REQUEST` before a token that only looks like an operator. */
function removeRedirections(sent: readonly string[]): string[] | undefined {
  const tokens = sent.flatMap((text, index) =>
    text === REQUEST && sent[index + 1] ? [] : { text, isOperator: isRedirection(text) && sent[index - 1] !== REQUEST },
  );
  if (tokens.at(-2)?.isOperator) return undefined;
  return tokens
    .filter(({ isOperator }, index) => !isOperator && !tokens[index - 1]?.isOperator)
    .map(({ text }) => text);
}

/** fish, which unquotes the words and quotes the candidates itself. */
export const fish: Shell = {
  script(programName, id) {
    const name = quote(programName);
    // `complete` takes a pattern, in which these characters never match themselves.
    const pattern = quote(programName.replace(/['"$\\{}]|^~/g, '*'));
    // The script adds a mark after each quote and escape. Only a real operator is then still the same token.
    const quotes = quote(String.raw`\\[\\<>]|['"]`);
    return `function ${id}
    set -l typed (commandline -ct | string collect)
    set -l line (commandline -cp | string collect)
    printf %s $line | read -lzat tokens
    printf %s (string replace -ra -- ${quotes} '\${0}_' "$line" | string collect) | read -lzat marked
    set -l words
    for token in $tokens
        string match -qr -- '^[\\d&]*[<>]+[&?]?$' $token; and test "$token" != "$marked[1]"; and set -a words ${REQUEST}
        set -a words $token
        set -e marked[1]
    end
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
  parseRequest: (tokens) => ({
    words: removeRedirections(tokens),
    formatReply: ({ candidates, paths }) =>
      [
        paths ?? 'none',
        ...candidates
          // fish has no way to accept a tab or a line break in a candidate.
          .filter(({ value }) => value && isPrintable(value))
          .map(({ value, description }) => `${value}\t${description}`),
      ].join('\n'),
    canListPaths: () => true,
  }),
};
