// TypeScript for the tests of one worker. Loaded with `requireShared`, it warms up once and parses each library once.
const ts = module.require('typescript');

const libraries = new Map();

/** As `ts.createProgram`. A file in `node_modules` is taken to stay as it is. */
function programOf(rootNames, options) {
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  host.getSourceFile = (path, format, ...rest) => {
    if (!path.includes('/node_modules/')) return getSourceFile(path, format, ...rest);
    const key = JSON.stringify([path, format.languageVersion, format.impliedNodeFormat, options.strict]);
    if (!libraries.has(key)) libraries.set(key, getSourceFile(path, format, ...rest));
    return libraries.get(key);
  };
  return ts.createProgram({ rootNames, options, host });
}

/** Does what `tsc --pretty false` does with these flags in a folder that has a tsconfig.json, and gives what it would print. */
function tsc(folder, flags = []) {
  const line = ts.parseCommandLine(flags);
  const { config, error } = ts.readConfigFile(`${folder}/tsconfig.json`, ts.sys.readFile);
  const project = ts.parseJsonConfigFileContent(config, ts.sys, folder, line.options, `${folder}/tsconfig.json`);
  const program = programOf(project.fileNames, project.options);
  const errors = [
    error ?? [],
    line.errors,
    project.errors,
    ts.getPreEmitDiagnostics(program),
    program.emit().diagnostics,
  ];
  return ts.formatDiagnostics(ts.sortAndDeduplicateDiagnostics(errors.flat()), {
    getCanonicalFileName: (path) => path,
    getCurrentDirectory: () => folder,
    getNewLine: () => '\n',
  });
}

module.exports = { ts, programOf, tsc };
