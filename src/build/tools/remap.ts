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
