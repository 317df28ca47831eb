import type { Level, Walk } from '../engine/walk.js';
import { outlineOf } from '../table/outline.js';

/** Hides each faulty line that goes on to a secret option: `--jobs 2 --token abc` would be quoted as one bad value. */
export function hideCrowdedLines(walk: Walk): void {
  if (!walk.findings || !walk.origins) return;
  const secretNames = [
    ...walk.levels.flatMap(({ scope }) => scope.table.fields.filter(({ secret }) => secret)),
    ...outlineOf((walk.levels[0] as Level).scope.table).options.filter(({ isSecret }) => isSecret),
  ].flatMap(({ names }) => names);
  const hide = (at: number): void => {
    if (!walk.origins?.[at]?.file) return;
    for (const [, typed = ''] of (walk.words[at] as string).matchAll(/\s[-/+]{1,2}([^\s=:]+)/g)) {
      if (secretNames.some((name) => typed.startsWith(name))) (walk.secretAt ??= new Map()).set(at, 0);
    }
  };
  // A tip may quote the next word.
  for (const { at } of walk.findings) if (at !== undefined) [at, at + 1].forEach(hide);
}
