// @lazy-chunk extras
import type { Level, Walk } from '../walk.js';

/** Reports the words of a command that hold U+FFFD, which is what Node leaves of bytes that are not UTF-8. */
export function checkUnicode(walk: Walk, level: Level): void {
  const end = walk.levels[level.scope.path.length + 1]?.start ?? walk.at;
  for (let at = level.start; at < end; at++) {
    const text = walk.words[at] as string;
    if (text.includes('\uFFFD')) walk.report({ kind: 'invalid-unicode', at, text });
  }
}
