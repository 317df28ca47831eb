// Runs the TypeScript compiler inside the test's process, which is faster than starting `tsc`.
import ts from 'typescript';

export { ts };

const parsedLibraries = new Map<string, ts.SourceFile | undefined>();

/** Creates a host that parses each file in `node_modules` only once, since those do not change during a run. */
function createCachingHost(options: ts.CompilerOptions): ts.CompilerHost {
  const host = ts.createIncrementalCompilerHost(options);
  const { getSourceFile } = host;
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  host.getSourceFile = (path, format, ...rest) => {
    if (!path.includes('/node_modules/')) return getSourceFile(path, format, ...rest);
    const { languageVersion, impliedNodeFormat } = format as ts.CreateSourceFileOptions;
    const key = JSON.stringify([path, languageVersion, impliedNodeFormat, options.strict]);
    if (!parsedLibraries.has(key)) parsedLibraries.set(key, getSourceFile(path, format, ...rest));
    return parsedLibraries.get(key);
  };
  return host;
}

/** Like `ts.createProgram`, but reuses the libraries that are already parsed. */
export function programOf(rootNames: readonly string[], options: ts.CompilerOptions): ts.Program {
  return ts.createProgram({ rootNames, options, host: createCachingHost(options) });
}

/** Does what `tsc --pretty false` does in a directory that has a tsconfig.json, and returns what it would print. */
export function tsc(directory: string, flags: string[] = []): string {
  const commandLine = ts.parseCommandLine(flags);
  const path = `${directory}/tsconfig.json`;
  const { config, error } = ts.readConfigFile(path, ts.sys.readFile);
  const { fileNames, options, errors } = ts.parseJsonConfigFileContent(
    config,
    ts.sys,
    directory,
    commandLine.options,
    path,
  );
  const program = options.incremental
    ? ts.createIncrementalProgram({ rootNames: fileNames, options, host: createCachingHost(options) })
    : programOf(fileNames, options);
  const diagnostics = [
    error ?? [],
    commandLine.errors,
    errors,
    ts.getPreEmitDiagnostics(program as ts.Program),
    program.emit().diagnostics,
  ].flat();
  return ts.formatDiagnostics(ts.sortAndDeduplicateDiagnostics(diagnostics), {
    getCanonicalFileName: (name) => name,
    getCurrentDirectory: () => directory,
    getNewLine: () => '\n',
  });
}
