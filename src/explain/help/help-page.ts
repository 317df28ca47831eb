// What a command's help says, before any layout. The terminal's help and the manuals are both made from it.
import { descriptionOf } from '../../compiler/outline.js';
import { lineageOf, type Scope } from '../../table/scope.js';
import { spell } from '../../table/spelling.js';
import { isOption, type Field } from '../../table/table.js';
import { textsOfValue } from '../../table/value-texts.js';
import { escapeControls } from '../../text/quote.js';
import { positionalSyntax, shownNegation, typeableNames, usageOf, valueSyntax } from './usage.js';

/** One command, argument, option or variable. */
export interface HelpRow {
  /** As typed: `-o`, `--out`. */
  names: string[];
  /** What follows the last name: ` <file>`. */
  value: string;
  /** An option with no short name, which lines up under the long names of the others. */
  lacksShort: boolean;
  description: string;
  /** `required`, `default: 4`. */
  notes: string[];
}

/** Rows under one heading. */
export interface HelpSection {
  heading: string;
  rows: HelpRow[];
}

/** A command's help, in the order shown. */
export interface HelpPage {
  description: string | undefined;
  usage: string;
  sections: HelpSection[];
  examples: readonly string[];
  epilog: string | undefined;
}

/** The initial value of a field of the command at `depth`. */
export type InitialOf = (field: Field, depth: number) => unknown;

/** The description of a built-in subcommand. */
export function builtInCommandText(name: 'help' | 'version'): string {
  return name === 'help' ? 'Show the help of a command' : 'Show the version';
}

const deprecationOf = (deprecated: boolean | string | undefined): string[] =>
  deprecated ? [deprecated === true ? 'deprecated' : `deprecated: ${deprecated}`] : [];

function notesOf(field: Field, initial: unknown, variable: string | undefined): string[] {
  const { choices, min, max, deprecated } = field.options;
  const notes = field.required ? ['required'] : [];
  if (field.action === 'count' || (field.kind === 'param' && field.shape !== 'one' && field.most === 1))
    notes.push('repeatable');
  if (field.separator) notes.push(`split at '${field.separator}'`);
  if (choices && !field.secret) notes.push(`choices: ${choices.join(', ')}`);
  if (min !== undefined && max !== undefined) notes.push(`${min} to ${max}`);
  else if ((min ?? max) !== undefined) notes.push(min === undefined ? `at most ${max}` : `at least ${min}`);
  const isTelling = !field.secret && !field.required && (field.kind !== 'flag' || initial);
  const text = isTelling ? textsOfValue(field, initial).join(', ') : '';
  if (text && !text.includes('[object Object]')) notes.push(`default: ${escapeControls(text)}`);
  if (variable) notes.push(`env: ${variable}`);
  return notes.concat(deprecationOf(deprecated));
}

/** Gathers the help of a command. */
export function helpPageOf(scope: Scope, programName: string, initialOf: InitialOf): HelpPage {
  const { table, syntax } = scope;
  const commands = new Map<string, HelpRow[]>([['Commands', []]]);
  const others = new Map<string, HelpRow[]>([
    ['Arguments', []],
    ['Options', []],
  ]);
  const last = new Map<string, HelpRow[]>([
    ['Global options', []],
    ['Environment', []],
  ]);
  const add = (sections: Map<string, HelpRow[]>, heading: string, row: Partial<HelpRow>): void => {
    const name = heading.replace(/:$/, '');
    const rows = sections.get(name) ?? last.get(name) ?? [];
    if (!rows.length && !last.has(name)) sections.set(name, rows);
    rows.push({ names: [], value: '', lacksShort: false, notes: [], ...row, description: row.description ?? '' });
  };

  for (const subcommand of table.subcommands) {
    const { hidden, heading = 'Commands', deprecated, default: isDefault } = subcommand.options;
    if (hidden) continue;
    const notes = (isDefault ? ['default'] : []).concat(deprecationOf(deprecated));
    add(commands, heading, {
      names: [...subcommand.names],
      description: descriptionOf(subcommand)?.trim().split('\n')[0],
      notes,
    });
  }
  for (const [name, named] of scope.subcommands ?? []) {
    if (typeof named === 'string') add(commands, 'Commands', { names: [name], description: builtInCommandText(named) });
  }

  const addField = (field: Field, owner: Scope): void => {
    const { hidden, heading, description } = field.options;
    if (hidden) return;
    const initial = field.exit ? undefined : initialOf(field, owner.path.length);
    const variable = owner.variables?.[field.slot];
    const notes = notesOf(field, initial, variable);
    const options = isOption(field) ? typeableNames(scope, field) : [];
    if (!field.keepsNameOrder) options.sort((a, b) => Number(a.isLong) - Number(b.isLong));
    const final = options.at(-1);
    if (final) {
      const names = options
        .map(({ name }) => spell(name, field, syntax) as string)
        .concat(shownNegation(scope, field, initial) ?? []);
      const lacksShort = options.every(({ isLong }) => isLong);
      const row = { names, value: valueSyntax(final, scope), lacksShort, description, notes };
      add(others, owner === scope ? (heading ?? 'Options') : 'Global options', row);
    } else if (field.kind === 'positional' && field.names.length) {
      add(others, heading ?? 'Arguments', { names: [positionalSyntax(field)], description, notes });
    } else if (variable && owner === scope) {
      add(others, heading ?? 'Environment', {
        names: [variable],
        description,
        notes: notesOf(field, initial, undefined),
      });
    }
  };
  for (const field of [...table.fields, ...scope.builtIns]) addField(field, scope);
  for (const above of lineageOf(scope).slice(0, -1)) {
    // In a class that contains itself, a field is its own ancestor's too.
    for (const field of above.table.fields)
      if (typeableNames(scope, field)[0]?.depth === above.path.length) addField(field, above);
  }

  const { description = scope.subcommand?.options.description, examples = [], epilog } = table.options;
  return {
    description,
    usage: usageOf(scope, programName),
    sections: [...commands, ...others, ...last]
      .filter(([, rows]) => rows.length)
      .map(([heading, rows]) => ({ heading, rows })),
    examples: typeof examples === 'string' ? [examples] : examples,
    epilog,
  };
}
