// A tool that ran earlier may have stripped the types and left the decorators. Only the file on disk can tell.
import { readFileSync } from 'node:fs';
import { diagnosticAt, WAYS_TO_BUILD, type Diagnostic } from '../build-error.js';
import { isTypeScript } from '../reading/file-kinds.js';
import { nameOf } from '../reading/nodes.js';
import { parseSource, type Source } from '../reading/source.js';
import type { Field } from './field.js';
import { classesIn, membersOf, usesOn, type FoundClass } from './uses.js';

const fieldsOf = (classes: readonly FoundClass[]): Field[] =>
  classes.flatMap(({ node, scope }) =>
    membersOf(node).filter((each) => usesOn(each, scope).some((use) => use.derives)),
  ) as Field[];

function textOnDisk(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return undefined;
  }
}

/** The fault of a text that has lost annotations which its file has. */
export function strippedFault(source: Source, classes: readonly FoundClass[]): Diagnostic | undefined {
  const fields = fieldsOf(classes);
  if (!fields.length || !isTypeScript(source.path) || fields.some(({ typeAnnotation }) => typeAnnotation))
    return undefined;
  const text = textOnDisk(source.path);
  if (text === undefined || text === source.text) return undefined;
  const annotated = fieldsOf(classesIn(parseSource(source.path, text))).filter(({ typeAnnotation }) => typeAnnotation);
  const lost = fields.find((field) => annotated.some(({ key }) => nameOf(key) === nameOf(field.key)));
  const sentence = `another tool has stripped the type of ${lost && nameOf(lost.key)}; put the build step before it ${WAYS_TO_BUILD}`;
  return lost && diagnosticAt(source, lost.key.start, sentence);
}
