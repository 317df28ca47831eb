// The parser is native code, and a stack overflow there kills the process without a message. So depth is checked first.
import { BuildError, diagnosticAt } from '../build-error.js';

const MAX_BRACKET_DEPTH = 1000;

/** Comments and strings, which are skipped, and brackets. A `<` only counts right after a name, as in `Array<`. */
const TOKEN = /\/\/.*|\/\*[^]*?\*\/|'[^'\n]*'|"[^"\n]*"|`[^`]*`|\\.|=>|(?<=[\w$])<(?![ =<])|[([{)\]}>;]/g;

/** Throws if brackets are nested too deeply. It only approximates the grammar, which is enough for so high a limit. */
export function checkBracketDepth(path: string, text: string): void {
  const open: string[] = [];
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token.length > 1) continue;
    if ('([{<'.includes(token)) {
      if (open.push(token) <= MAX_BRACKET_DEPTH) continue;
      const message = `brackets are nested more than ${MAX_BRACKET_DEPTH} levels deep; give the inner parts names of their own`;
      throw new BuildError([diagnosticAt({ path, text }, index, message)]);
    }
    if (token === '>') {
      if (open.at(-1) === '<') open.pop();
      continue;
    }
    // A `<` that is still open here was a comparison.
    while (open.at(-1) === '<') open.pop();
    if (token !== ';') open.pop();
  }
}
