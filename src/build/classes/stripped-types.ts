// A tool that ran earlier may have stripped the types and left the decorators. Only the file on disk can tell.
import { diagnosticAt, WAYS_TO_BUILD, type Diagnostic } from '../build-error.js';
import { isTypeScript } from '../reading/file-kinds.js';
import { nameOf } from '../reading/nodes.js';
import { parseSource, readSourceText, type Source } from '../reading/source.js';
import { decoratorsOn, findClasses, membersOf, type ClassInfo, type FieldNode } from './decorators.js';

const deriveFields = (classes: readonly ClassInfo[]): FieldNode[] =>
  classes.flatMap(({ node, scope }) =>
    membersOf(node).filter((member) => decoratorsOn(member, scope).some(({ isDerive }) => isDerive)),
  ) as FieldNode[];

function readFromDisk(path: string): string | undefined {
  try {
    return readSourceText(path);
  } catch {
    return undefined;
  }
}

/** Gives an error if the text has lost type annotations that its file on disk has. */
export function checkForStrippedTypes(source: Source, classes: readonly ClassInfo[]): Diagnostic | undefined {
  const fields = deriveFields(classes);
  if (!fields.length || !isTypeScript(source.path) || fields.some(({ typeAnnotation }) => typeAnnotation))
    return undefined;
  const text = readFromDisk(source.path);
  if (text === undefined || text === source.text) return undefined;
  const onDisk = deriveFields(findClasses(parseSource(source.path, text)));
  const annotated = new Set(onDisk.filter(({ typeAnnotation }) => typeAnnotation).map(({ key }) => nameOf(key)));
  const stripped = fields.find(({ key }) => annotated.has(nameOf(key)));
  if (!stripped) return undefined;
  const message = `another tool has stripped the type of ${nameOf(stripped.key)}; put the build step before it ${WAYS_TO_BUILD}`;
  return diagnosticAt(source, stripped.key.start, message);
}
