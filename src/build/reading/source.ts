import type { Comment, Node, OxcError, Program } from 'oxc-parser';
import { oxc } from '../peers.js';

/** A parsed file. Offsets count UTF-16 units of `text`. */
export interface Source {
  path: string;
  text: string;
  program: Program;
  comments: Comment[];
  errors: OxcError[];
}

const MOST_KEPT = 200;
const parsed = new Map<string, Source>();

/** Whether a file's name says that it is TypeScript. */
export const isTypeScript = (path: string): boolean => /\.(?:[cm]?ts|tsx)$/i.test(path);

/** Whether a file's name says that it is TypeScript or JavaScript. */
export const isScript = (path: string): boolean => /\.(?:[cm]?[jt]s|[jt]sx)$/i.test(path);

/** Whether a file belongs to an installed package. */
export const isInstalled = (path: string): boolean => /[\\/]node_modules[\\/]/.test(path);

/** Parses a file, unless this very text was parsed lately. */
export function parseSource(path: string, text: string): Source {
  let source = parsed.get(path);
  if (source?.text !== text) {
    const lang = /\.d\.[cm]?ts$/i.test(path) ? 'dts' : /\.tsx$/i.test(path) ? 'tsx' : isTypeScript(path) ? 'ts' : 'jsx';
    // A byte-order mark before `#!` is a syntax error to the parser alone.
    const readable = text.replace(/^\uFEFF#!/, ' //');
    const { program, comments, errors } = oxc().parseSync(path, readable, { lang, preserveParens: false });
    if (parsed.size >= MOST_KEPT) parsed.clear();
    parsed.set(path, (source = { path, text, program, comments, errors }));
  }
  return source;
}

/** Calls `visit` with each node directly under this one. */
export function eachChild(node: Node, visit: (child: Node) => void): void {
  for (const key of oxc().visitorKeys[node.type] ?? []) {
    const held = (node as unknown as Record<string, Node | (Node | null)[] | null>)[key];
    if (Array.isArray(held)) held.forEach((child) => child && visit(child));
    else if (held) visit(held);
  }
}

/** The name that a key, or a name in an import or export, spells out. */
export function nameOf(key: Node, isComputed = false): string | undefined {
  if (key.type === 'Literal') return String(key.value);
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  return key.type === 'Identifier' && !isComputed ? key.name : undefined;
}

/** An expression without the `as`, `satisfies` and `!` around it. */
export function bare(node: Node): Node {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
    case 'TSNonNullExpression':
    case 'TSInstantiationExpression':
      return bare(node.expression);
    default:
      return node;
  }
}

/** Whether a statement declares constants. */
export function isConstant(statement: Node): boolean {
  const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
  return declaration?.type === 'VariableDeclaration' && declaration.kind === 'const';
}
