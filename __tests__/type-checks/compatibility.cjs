// Finds the programs that compile with one version of the public types and not with a later one.
// A version is a snapshot: its declaration files in one text, so that the check needs no git history.
const { readFileSync, readdirSync } = process.getBuiltinModule('node:fs');
const { join } = process.getBuiltinModule('node:path');
const ts = process.getBuiltinModule('node:module').createRequire(__filename)('typescript');

/** How many steps into an exported type are compared, as the three of `Parameters<Args['value']>[1]`. */
const MAX_DEPTH = 4;

/** The options type of each decorator. Their signatures are too generic to take apart, so they are called instead. */
const DECORATOR_OPTIONS = {
  Command: 'CommandOptions',
  Flag: 'FlagOptions',
  Group: 'GroupOptions',
  Param: 'ParamOptions',
  Positional: 'PositionalOptions',
};

/** The declaration files of a build as ambient modules, without comments. `raw.d.cts` becomes `'argclass/raw'`. */
exports.snapshotOf = function snapshotOf(dist) {
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const files = readdirSync(dist).filter((file) => file.endsWith('.d.cts'));
  const modules = files.sort().map((file) => {
    const source = ts.createSourceFile(file, readFileSync(join(dist, file), 'utf8'), ts.ScriptTarget.Latest);
    const statements = source.statements.map((statement) =>
      printer
        .printNode(ts.EmitHint.Unspecified, statement, source)
        .replace(/^declare /, '')
        .replace(/(['"])\.\/(.+?)\.cjs\1/g, "'argclass/$2'")
        .replace(/\s+/g, ' '),
    );
    return `declare module 'argclass/${file.slice(0, -'.d.cts'.length)}' {\n${statements.join('\n')}\n}\n`;
  });
  return modules.join('');
};

const libraryFiles = new Map();

/** A strict program of files that exist only in memory. */
function createProgram(files) {
  const options = { strict: true, noEmit: true, types: [], lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'] };
  const host = ts.createCompilerHost(options);
  const readLibrary = host.getSourceFile;
  host.getSourceFile = (path, version) => {
    if (path in files) return ts.createSourceFile(path, files[path], version);
    if (!libraryFiles.has(path)) libraryFiles.set(path, readLibrary(path, version));
    return libraryFiles.get(path);
  };
  return ts.createProgram(Object.keys(files), options, host);
}

/**
 * Lists the type expressions that a program can write, such as `index.ParamOptions['type']`. Each has a `role`:
 * `'parameter'` if the program passes it to argclass, `'result'` if it gets it from argclass, else `'type'`.
 */
function listExpressions(snapshot, entryPoints) {
  const program = createProgram({ 'types.d.ts': snapshot });
  const checker = program.getTypeChecker();
  const isOurs = (declaration) => declaration?.getSourceFile().fileName === 'types.d.ts';
  const expressions = [];

  function visitSignature(signature, parameters, result, role, depth) {
    if (!isOurs(signature.declaration)) return;
    // The roles swap for a callback, which argclass calls.
    const [parameterRole, resultRole] = role === 'result' ? ['parameter', 'result'] : ['result', 'type'];
    for (const [index, parameter] of signature.parameters.entries()) {
      if (parameter.valueDeclaration.dotDotDotToken) continue;
      visit(`${parameters}[${index}]`, checker.getTypeOfSymbol(parameter), parameterRole, depth + 1);
    }
    visit(result, signature.getReturnType(), resultRole, depth + 1);
  }

  function visitMembers(text, type, role, depth) {
    if (checker.isArrayType(type)) {
      visit(`${text}[number]`, checker.getTypeArguments(type)[0], role, depth + 1);
    } else if (type.symbol?.name === 'Promise') {
      visit(`Awaited<${text}>`, checker.getTypeArguments(type)[0], role, depth);
    }
    for (const signature of type.getCallSignatures()) {
      visitSignature(signature, `Parameters<${text}>`, `ReturnType<${text}>`, role, depth);
    }
    for (const signature of type.getConstructSignatures()) {
      visitSignature(signature, `ConstructorParameters<${text}>`, `InstanceType<${text}>`, role, depth);
    }
    for (const property of type.getProperties()) {
      if (!isOurs(property.declarations?.[0]) || /^(#|__)/.test(property.name)) continue;
      visit(`${text}['${property.name}']`, checker.getTypeOfSymbol(property), role, depth + 1, property.name);
    }
  }

  function visit(text, type, role, depth, key) {
    const definite = type.getNonNullableType();
    const definiteText = definite === type ? text : `Exclude<${text}, null | undefined>`;
    const signatures = [...definite.getCallSignatures(), ...definite.getConstructSignatures()];
    // The compiler cannot compare two copies of a generic signature or of a class with private members.
    const isComparable = !signatures.some((each) => each.typeParameters) && !isClass(definite);
    if (isComparable) expressions.push({ text, role, key });
    if (isComparable && definite !== type) expressions.push({ text: definiteText, role, key });
    const isDecorator = /Signature$/.test((definite.aliasSymbol ?? definite.symbol)?.name ?? '');
    if (depth < MAX_DEPTH && !isDecorator) visitMembers(definiteText, definite, role, depth);
  }

  const isClass = (type) => Boolean(type.symbol?.flags & ts.SymbolFlags.Class) && isOurs(type.symbol.valueDeclaration);

  const names = [];
  for (const entryPoint of entryPoints) {
    const module = checker.getAmbientModules().find(({ name }) => name === `"argclass/${entryPoint}"`);
    for (const exported of checker.getExportsOfModule(module)) {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const name = `${entryPoint}.${exported.name}`;
      if (symbol.flags & ts.SymbolFlags.Value) {
        names.push(`typeof ${name}`);
        visit(`(typeof ${name})`, checker.getTypeOfSymbol(symbol), 'result', 0);
      } else {
        const required = symbol.declarations[0].typeParameters?.filter((parameter) => !parameter.default) ?? [];
        const text = required.length ? `${name}<${required.map(() => 'string')}>` : name;
        names.push(text);
        visit(text, checker.getDeclaredTypeOfSymbol(symbol), 'type', 0);
      }
    }
  }
  return { names, expressions };
}

/** Calls that give each decorator its options type, and each option every expression of the same key. */
function listDecoratorCalls(expressions, entryPoints) {
  const calls = [];
  for (const entryPoint of entryPoints.filter((name) => name === 'index' || name === 'derive')) {
    for (const [decorator, options] of Object.entries(DECORATOR_OPTIONS)) {
      const isOption = (key) => expressions.some(({ text }) => text === `index.${options}['${key}']`);
      calls.push(`${entryPoint}.${decorator}(value<index.${options}>())`);
      for (const { text, key } of expressions.filter((each) => /^(index|spec)\.\w+\['\w+'\]$/.test(each.text))) {
        if (isOption(key)) calls.push(`${entryPoint}.${decorator}({ ${key}: value<${text}>() })`);
      }
    }
  }
  return calls;
}

/** Compiles the lines against both snapshots in one program, so that types of the two can be compared. */
function compileAgainstBoth(snapshots, entryPoints, lines) {
  const files = {};
  for (const [version, snapshot] of Object.entries(snapshots)) {
    const imports = entryPoints.map((name) => `import * as ${name} from '${version}/${name}';`);
    files[`${version}-types.d.ts`] = snapshot.replaceAll("'argclass/", `'${version}/`);
    files[`${version}-program.ts`] = [...lines, ...imports, 'declare function value<Type>(): Type;'].join('\n');
  }
  const program = createProgram(files);
  const checker = program.getTypeChecker();
  const [before, after] = Object.keys(snapshots).map((version) => {
    const source = program.getSourceFile(`${version}-program.ts`);
    const lineOf = ({ start }) => source.getLineAndCharacterOfPosition(start).line;
    const failedLines = new Set(program.getSemanticDiagnostics(source).map(lineOf));
    return { failedLines, typeAt: (line) => checker.getTypeFromTypeNode(source.statements[line].type) };
  });
  return { checker, before, after };
}

/** Keeps the shortest of the expressions that have the same role and the same types, before and after. */
function withoutDuplicates(expressions) {
  const shortest = new Map();
  for (const expression of expressions.toSorted((a, b) => a.text.length - b.text.length)) {
    const key = `${expression.role} ${expression.before.id} ${expression.after.id}`;
    if (!shortest.has(key)) shortest.set(key, expression);
  }
  return [...shortest.values()];
}

function findBrokenAssignments(expressions, checker) {
  const fits = (source, target) => checker.isTypeAssignableTo(source, target);
  const breaks = [];
  for (const source of expressions) {
    if (source.role === 'result') {
      if (!fits(source.after, source.before)) breaks.push(`${source.text} gives more`);
    } else if (!fits(source.before, source.after)) {
      breaks.push(`${source.text} accepts less`);
    }
    // A parameter may outgrow the type that it was declared with, but a wrapper must still be able to pass it on.
    const targetRoles = source.role === 'parameter' ? ['parameter'] : ['parameter', 'type'];
    for (const target of expressions.filter(({ role }) => targetRoles.includes(role))) {
      if (fits(source.before, target.before) && !fits(source.after, target.after)) {
        breaks.push(`${source.text} no longer fits ${target.text}`);
      }
    }
  }
  return breaks;
}

/**
 * Describes each break between two snapshots: a name that is gone, a type that accepts less, a result that gives more,
 * and a type that has grown and no longer fits where it did. The names of unexported types play no part.
 */
exports.findBreaks = function findBreaks(released, current) {
  // The build names its shared chunks with a hyphen, as in `types-BRr`.
  const entryPoints = [...released.matchAll(/^declare module 'argclass\/(\w+)'/gm)].map(([, name]) => name);
  const { names, expressions } = listExpressions(released, entryPoints);
  const types = [...expressions.map(({ text }) => text), ...names];
  const calls = listDecoratorCalls(expressions, entryPoints);
  const lines = [...types.map((text, index) => `type T${index} = ${text};`), ...calls.map((call) => `${call};`)];
  const { checker, before, after } = compileAgainstBoth({ released, current }, entryPoints, lines);
  const invalid = types.filter((_, line) => before.failedLines.has(line));
  if (invalid.length) throw new Error(`these do not compile with the release itself:\n${invalid.join('\n')}`);

  const failures = [...types, ...calls].filter(
    (_, line) => after.failedLines.has(line) && !before.failedLines.has(line),
  );
  const compiled = expressions
    .map((expression, line) => ({ ...expression, line, before: before.typeAt(line), after: after.typeAt(line) }))
    .filter(({ line }) => !after.failedLines.has(line));
  const breaks = [
    ...failures.map((text) => `${text} no longer compiles`),
    ...findBrokenAssignments(withoutDuplicates(compiled), checker),
  ];
  return [...new Set(breaks)].sort();
};
