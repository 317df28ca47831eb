// The build renames the properties in scripts/internal-properties.txt. That is safe only while no code outside the
// package, and no stored data, has a property that the source reaches by one of those names.
import { readdirSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { programOf, ts } from '../support/typescript.js';

const listed = readFileSync('scripts/internal-properties.txt', 'utf8').match(/\w+/g) as string[];

/** The files that describe what other releases read and write. */
const SHARED_FORMATS = /^src\/(declarations\/|program\/context|derive\/plan|spec\/spec\.ts)/;

const { fileNames, options } = ts.parseJsonConfigFileContent(
  ts.readConfigFile('tsconfig.json', ts.sys.readFile).config,
  ts.sys,
  process.cwd(),
);
const program = programOf(fileNames, options);
const checker = program.getTypeChecker();
const pathOf = (node: ts.Node): string => relative('.', node.getSourceFile().fileName).replaceAll('\\', '/');

/** The type of the object that has this name as a property, if the name is one. */
function holderTypeOf(name: ts.Node): ts.Type | undefined {
  const { parent } = name;
  if (ts.isPropertyAccessExpression(parent))
    return parent.name === name ? checker.getTypeAtLocation(parent.expression) : undefined;
  if (ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent))
    return (parent.propertyName ?? parent.name) === name ? checker.getTypeAtLocation(parent.parent) : undefined;
  if (!ts.isObjectLiteralElement(parent) || parent.name !== name || !ts.isObjectLiteralExpression(parent.parent))
    return undefined;
  return checker.getContextualType(parent.parent);
}

/** Whether a type's property of this name may be known outside the package. */
function isExposed(type: ts.Type, name: string): boolean {
  if (type.isUnion()) return type.types.some((member) => isExposed(member, name));
  const apparent = checker.getApparentType(type);
  const declarations = apparent.getProperty(name)?.declarations;
  if (!declarations) return !!(type.flags & ts.TypeFlags.Any) || !!apparent.getStringIndexType();
  return declarations.map(pathOf).some((path) => !path.startsWith('src/') || SHARED_FORMATS.test(path));
}

function unsafeUsesOf(names: readonly string[]): string[] {
  const found = new Set<string>();
  function visit(node: ts.Node): void {
    if (ts.isIdentifier(node) && names.includes(node.text)) {
      const type = holderTypeOf(node);
      if (type && isExposed(type, node.text)) found.add(`${node.text} in ${pathOf(node)}`);
    }
    // A string is renamed too, so it must not be an ordinary word, which a user could see or type.
    if (
      ts.isStringLiteral(node) &&
      names.includes(node.text) &&
      !/[A-Z]/.test(node.text) &&
      !ts.isLiteralTypeNode(node.parent)
    )
      found.add(`'${node.text}' in ${pathOf(node)}`);
    ts.forEachChild(node, visit);
  }
  for (const file of program.getSourceFiles()) if (pathOf(file).startsWith('src/')) visit(file);
  return [...found];
}

test('the source uses the renamed properties only on its own objects', () => {
  expect(unsafeUsesOf(listed)).toEqual([]);
});

test.each([
  ['mode', 'mode in src/build/write-atomically.ts'],
  ['revision', 'revision in src/decorators/record.ts'],
  ['expected', 'expected in src/values/custom.ts'],
  ['alias', "'alias' in src/decorators/decorators.ts"],
])('renaming %s would be found unsafe', (name, use) => {
  expect(unsafeUsesOf([name])).toContain(use);
});

test('no renamed property is in the public types, and none is listed twice', () => {
  const types = readdirSync('dist')
    .filter((name) => name.endsWith('.d.cts'))
    .map((name) => readFileSync(`dist/${name}`, 'utf8'))
    .join('\n');
  const publicNames = new Set(types.replace(/\/\*[^]*?\*\//g, '').match(/\w+(?=\??[:(<])/g));
  expect(publicNames).toContain('exitCode');
  expect(listed.filter((name, index) => publicNames.has(name) || listed.indexOf(name) !== index)).toEqual([]);
});
