import { SourceMap as NodeMap, type SourceMapPayload, type SourceMapping } from 'node:module';
import { decode, encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type { SourceMap } from '../transform.js';

/** The line that keeps TypeScript from checking a file. */
export const TS_NOCHECK = '// @ts-nocheck\n';

const INLINE_MAP = /(?<=\/\/# sourceMappingURL=data:application\/json;(?:charset=utf-8;)?base64,)[\w+/=]+(?=\s*$)/;

/**
 * Makes the inline source map of compiled code lead to the file as it was written. The code was compiled from `TS_NOCHECK`
 * and the build step's output, whose map is `stepMap`.
 */
export function composeSourceMaps(code: string, stepMap: SourceMap): string {
  const toOriginal = new NodeMap({ ...stepMap } as unknown as SourceMapPayload);
  return code.replace(INLINE_MAP, (encoded) => {
    const compilerMap = JSON.parse(Buffer.from(encoded, 'base64').toString()) as SourceMap;
    const lines = decode(compilerMap.mappings).map((segments) =>
      segments.flatMap(([column, , sourceLine = 0, sourceColumn = 0]): SourceMapSegment[] => {
        const { originalLine, originalColumn } = toOriginal.findEntry(sourceLine - 1, sourceColumn) as SourceMapping;
        return originalLine === undefined ? [] : [[column, 0, originalLine, originalColumn]];
      }),
    );
    const composed = { ...compilerMap, mappings: encode(lines), sourcesContent: stepMap.sourcesContent };
    return Buffer.from(JSON.stringify(composed)).toString('base64');
  });
}

/** Takes some sources out of the inline map of bundled code, so that their lines stand for themselves. */
export function withoutSources(code: string, isLeftOut: (source: string) => boolean): string {
  return code.replace(INLINE_MAP, (encoded) => {
    const map = JSON.parse(Buffer.from(encoded, 'base64').toString()) as SourceMap;
    const leftOut = map.sources.map(isLeftOut);
    let wasLeftOut = false;
    const lines = decode(map.mappings).map((segments): SourceMapSegment[] => {
      const source = segments[0]?.[1];
      if (source === undefined) return segments;
      const isFirst = !wasLeftOut;
      wasLeftOut = leftOut[source] === true;
      // A segment without a source ends the one before it.
      return !wasLeftOut ? segments : isFirst ? [[0]] : [];
    });
    return Buffer.from(JSON.stringify({ ...map, mappings: encode(lines) })).toString('base64');
  });
}
