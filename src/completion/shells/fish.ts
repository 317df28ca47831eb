import { isPrintable, REPLY_END, REPLY_START, REQUEST, type Shell } from './shell.js';

const quoted = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;

const isRedirection = (token = ''): boolean => /^(\d*|&)(<|>>?)[&?]?$/.test(token);

/** fish unquotes `'>'`, so the script puts the request's own word before a token that only looks like an operator. */
function withoutRedirections(sent: readonly string[]): string[] | undefined {
  const tokens = sent.flatMap((text, at) =>
    text === REQUEST && sent[at + 1] ? [] : { text, isOperator: isRedirection(text) && sent[at - 1] !== REQUEST },
  );
  if (tokens.at(-2)?.isOperator) return undefined;
  return tokens.filter(({ isOperator }, at) => !isOperator && !tokens[at - 1]?.isOperator).map(({ text }) => text);
}

/** fish, which unquotes the words and quotes the candidates itself. */
export const fish: Shell = {
  script(programName, id) {
    const name = quoted(programName);
    // `complete` takes a pattern, in which these characters never match themselves.
    const pattern = quoted(programName.replace(/['"$\\{}]|^~/g, '*'));
    // With a mark after each quote and escape, only a real operator is still the same token.
    const quotes = quoted(String.raw`\\[\\<>]|['"]`);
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
  read: (tokens) => ({
    words: withoutRedirections(tokens),
    write: ({ offers, paths }) =>
      [
        paths ?? 'none',
        ...offers
          // fish has no way to take a tab or a line break in a candidate.
          .filter(({ value }) => value && isPrintable(value))
          .map(({ value, description }) => `${value}\t${description}`),
      ].join('\n'),
    listsPaths: () => true,
  }),
};
