// Lays out errors and warnings for a terminal.
import type { Scope } from '../../table/scope.js';
import { escapeLines } from '../../text/quote.js';
import { MAX_PRINTED_PROBLEMS, omittedProblemsLine } from '../../text/omitted-problems.js';
import { usageLines } from '../help/help-text.js';
import { helpCommandOf, usageOf } from '../help/usage.js';
import { stripColor } from '../layout/display-width.js';
import { NARROW_WIDTH, colorize, type Layout } from '../layout/style.js';
import { wrap } from '../layout/wrap.js';
import { echoLines } from './echo.js';
import type { Diagnostic } from './message.js';

const INDENT = '  ';

function labelledLines(role: 'error' | 'warning' | 'tip', message: string, layout: Layout, indent = ''): string[] {
  const text = `${indent}${colorize(role, `${role}:`)} ${escapeLines(message)}`;
  return layout.hasWidth ? wrap(text, layout.width, 0, layout.width < NARROW_WIDTH ? 2 : role.length + 2) : [text];
}

function joinLines(lines: readonly string[], { color }: Layout): string {
  const text = `${lines.join('\n')}\n`;
  return color ? text : stripColor(text);
}

/** One line such as `warning: …`. */
export function renderMessage(role: 'error' | 'warning', message: string, layout: Layout): string {
  return joinLines(labelledLines(role, message, layout), layout);
}

/** The problems of a command line, each with its carets and tip, and then the usage of the command. */
export function renderProblems(
  diagnostics: readonly Diagnostic[],
  argv: readonly string[],
  scope: Scope,
  programName: string,
  layout: Layout,
): string {
  const { width } = layout;
  const lines = diagnostics
    .slice(0, MAX_PRINTED_PROBLEMS)
    .flatMap(({ problem: { message, index }, tip }) => [
      ...labelledLines('error', message, layout),
      ...(index === undefined
        ? []
        : echoLines(programName, argv, index, width - INDENT.length).map((line) => INDENT + line)),
      ...(tip ? labelledLines('tip', tip, layout, INDENT) : []),
    ]);
  const more = omittedProblemsLine(diagnostics.length);
  if (more) lines.push(...wrap(more, width));
  const help = helpCommandOf(scope, programName);
  const footer = usageLines(usageOf(scope, programName), width).concat(
    help ? wrap(`Try '${colorize('literal', help)}' for more.`, width) : [],
  );
  return joinLines([...lines, '', ...footer], layout);
}
