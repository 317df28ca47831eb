import type TypeScript from 'typescript';

interface Compiler {
  ts: typeof TypeScript;
  programOf(paths: readonly string[], options: TypeScript.CompilerOptions): TypeScript.Program;
  tsc(folder: string, flags?: string[]): string;
}

/** See compiler.cjs. */
export const { ts, programOf, tsc } = requireShared<Compiler>(require.resolve('./compiler.cjs'));
