import type { Scope } from '../../table/scope.js';
import { escapeLines } from '../../text/quote.js';
import { MOST_PRINTED, unprintedLine } from '../../text/unprinted.js';
import { usageLines } from '../help/help-text.js';
import { helpCommandOf, usageOf } from '../help/usage.js';
import { withoutColour } from '../layout/cells.js';
import { NARROW, paint, type Look } from '../layout/style.js';
import { wrap } from '../layout/wrap.js';
import { echoLines } from './echo.js';
import type { Diagnosis } from './telling.js';

const INDENT = '  ';

function labelled(role: 'error' | 'warning' | 'tip', message: string, look: Look, indent = ''): string[] {
  const text = `${indent}${paint(role, `${role}:`)} ${escapeLines(message)}`;
  return look.hasWidth ? wrap(text, look.width, 0, look.width < NARROW ? 2 : role.length + 2) : [text];
}

function joined(lines: readonly string[], { color }: Look): string {
  const text = `${lines.join('\n')}\n`;
  return color ? text : withoutColour(text);
}

/** One line such as `warning: …`. */
export function renderMessage(role: 'error' | 'warning', message: string, look: Look): string {
  return joined(labelled(role, message, look), look);
}

/** The problems of a command line, each with its place and tip, then the usage of the command. */
export function renderProblems(
  diagnoses: readonly Diagnosis[],
  words: readonly string[],
  scope: Scope,
  programName: string,
  look: Look,
): string {
  const { width } = look;
  const lines = diagnoses
    .slice(0, MOST_PRINTED)
    .flatMap(({ problem: { message, index }, tip }) => [
      ...labelled('error', message, look),
      ...(index === undefined
        ? []
        : echoLines(programName, words, index, width - INDENT.length).map((line) => INDENT + line)),
      ...(tip ? labelled('tip', tip, look, INDENT) : []),
    ]);
  const more = unprintedLine(diagnoses.length);
  if (more) lines.push(...wrap(more, width));
  const help = helpCommandOf(scope, programName);
  const footer = usageLines(usageOf(scope, programName), width).concat(
    help ? wrap(`Try '${paint('literal', help)}' for more.`, width) : [],
  );
  return joined([...lines, '', ...footer], look);
}
