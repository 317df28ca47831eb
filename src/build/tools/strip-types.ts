// The options and errors of esbuild, when it compiles one TypeScript file to JavaScript.
import { fileURLToPath } from 'node:url';
import type { Loader, Message, TransformOptions } from 'esbuild';
import { BuildError, type Diagnostic } from '../build-error.js';
import { isTypeScript } from '../reading/file-kinds.js';
import type { Project } from '../resolution/project.js';

/** The language of a file, as esbuild names it. */
export const loaderOf = (path: string): Loader =>
  `${isTypeScript(path) ? 'ts' : 'js'}${/x$/i.test(path) ? 'x' : ''}` as Loader;

/** The options that strip a file's types as its tsconfig says, and lower the decorators of other libraries. */
export function stripOptions(project: Project, path: string): TransformOptions {
  return {
    loader: loaderOf(path),
    sourcefile: path,
    supported: { decorators: false },
    tsconfigRaw: JSON.stringify({ compilerOptions: project.optionsOf(path) }),
    logLevel: 'silent',
  };
}

/** Converts what esbuild threw to a `BuildError`. Any other error is returned as it is. */
export function asBuildError(thrown: unknown): unknown {
  const { errors } = thrown as { errors?: Message[] };
  if (!errors?.length) return thrown;
  if (errors.some(({ location }) => !location)) return new BuildError(errors.map(({ text }) => text).join('\n'));
  return new BuildError(
    errors.map(({ location, text }): Diagnostic => {
      const { file: name, line, column, lineText } = location as NonNullable<Message['location']>;
      const file = name.startsWith('file:') ? fileURLToPath(name) : name;
      // esbuild counts columns in bytes, from 0.
      return {
        file,
        line,
        column: Buffer.from(lineText).subarray(0, column).toString().length + 1,
        lineText,
        message: text,
      };
    }),
  );
}
