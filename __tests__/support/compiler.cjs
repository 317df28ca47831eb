// TypeScript for the tests of one worker. Loaded with `requireShared`, it warms up once and parses each library once.
const ts = module.require('typescript');

const libraries = new Map();

/** A file in `node_modules` is taken to stay as it is. */
function hostFor(options) {
  const host = ts.createIncrementalCompilerHost(options);
  const { getSourceFile } = host;
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  host.getSourceFile = (path, format, ...rest) => {
    if (!path.includes('/node_modules/')) return getSourceFile(path, format, ...rest);
    const key = JSON.stringify([path, format.languageVersion, format.impliedNodeFormat, options.strict]);
    if (!libraries.has(key)) libraries.set(key, getSourceFile(path, format, ...rest));
    return libraries.get(key);
  };
  return host;
}

/** As `ts.createProgram`. */
const programOf = (rootNames, options) => ts.createProgram({ rootNames, options, host: hostFor(options) });

/** Does what `tsc --pretty false` does with these flags in a folder that has a tsconfig.json, and gives what it would print. */
function tsc(folder, flags = []) {
  const line = ts.parseCommandLine(flags);
  const path = `${folder}/tsconfig.json`;
  const { config, error } = ts.readConfigFile(path, ts.sys.readFile);
  const { fileNames, options, errors } = ts.parseJsonConfigFileContent(config, ts.sys, folder, line.options, path);
  const program = options.incremental
    ? ts.createIncrementalProgram({ rootNames: fileNames, options, host: hostFor(options) })
    : programOf(fileNames, options);
  const all = [error ?? [], line.errors, errors, ts.getPreEmitDiagnostics(program), program.emit().diagnostics];
  return ts.formatDiagnostics(ts.sortAndDeduplicateDiagnostics(all.flat()), {
    getCanonicalFileName: (name) => name,
    getCurrentDirectory: () => folder,
    getNewLine: () => '\n',
  });
}

module.exports = { ts, programOf, tsc };
