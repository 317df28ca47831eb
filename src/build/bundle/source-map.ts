import { decode, encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type { SourceMap } from '../transform.js';

/**
 * Makes the comment that holds a bundle's source map. `linesAbove` have been put in front of the bundle. The lines of
 * sources that are left out stand for themselves in a stack trace.
 */
export function sourceMapComment(json: string, linesAbove: number, isLeftOut: (source: string) => boolean): string {
  const map = JSON.parse(json) as SourceMap;
  const leftOut = map.sources.map(isLeftOut);
  let wasLeftOut = false;
  const lines = decode(map.mappings).map((segments): SourceMapSegment[] => {
    const source = segments[0]?.[1];
    if (source === undefined) return segments;
    const isFirst = !wasLeftOut;
    wasLeftOut = leftOut[source] === true;
    if (!wasLeftOut) return segments;
    // A segment without a source ends the one before it.
    return isFirst ? [[0]] : [];
  });
  const mappings = ';'.repeat(linesAbove) + encode(lines);
  const encoded = Buffer.from(JSON.stringify({ ...map, mappings })).toString('base64');
  return `//# sourceMappingURL=data:application/json;base64,${encoded}\n`;
}
