import { SourceMap as NodeMap, type SourceMapPayload, type SourceMapping } from 'node:module';
import { decode, encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type { SourceMap } from '../transform.js';

/** The line that keeps TypeScript from checking a file. */
export const UNCHECKED = '// @ts-nocheck\n';

const INLINE_MAP = /(?<=\/\/# sourceMappingURL=data:application\/json;(?:charset=utf-8;)?base64,)[\w+/=]+(?=\s*$)/;

/** Makes the inline map of compiled code lead to the file as written. It was compiled from `UNCHECKED` and the step's result. */
export function remapped(code: string, step: SourceMap): string {
  const earlier = new NodeMap({ ...step } as unknown as SourceMapPayload);
  return code.replace(INLINE_MAP, (encoded) => {
    const later = JSON.parse(Buffer.from(encoded, 'base64').toString()) as SourceMap;
    const lines = decode(later.mappings).map((segments) =>
      segments.flatMap(([column, , line = 0, from = 0]): SourceMapSegment[] => {
        const { originalLine, originalColumn } = earlier.findEntry(line - 1, from) as SourceMapping;
        return originalLine === undefined ? [] : [[column, 0, originalLine, originalColumn]];
      }),
    );
    const mappings = encode(lines);
    return Buffer.from(JSON.stringify({ ...later, mappings, sourcesContent: step.sourcesContent })).toString('base64');
  });
}
