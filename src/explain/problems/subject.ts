// How a sentence names a field.
import type { Level, Walk } from '../../engine/walk.js';
import { longPrefixes } from '../../syntax/split-word.js';
import type { OptionName, Scope } from '../../table/scope.js';
import { labelOf, spell } from '../../table/spelling.js';
import { isOption, pathOf, type Field } from '../../table/table.js';
import { escapeControls } from '../../text/quote.js';

/** One name of an option as it is typed. */
export function typedName({ name, field, isLong }: OptionName, { syntax }: Scope): string {
  return isLong ? (longPrefixes(syntax)[0] ?? '') + name : (spell(name, field, syntax) ?? name);
}

/** How a sentence names a field: `'--store'` or `<title>`, else its variable or config key. */
export function subjectOf(field: Field, scope: Scope): string {
  const label = labelOf(field, scope.syntax);
  if (label === undefined) return scope.variables?.[field.slot] ?? `the config key '${field.key}'`;
  return isOption(field) ? `'${label}'` : label;
}

/** As `subjectOf`, for a field that is set, with the variable or file that set it. */
export function subjectWithSource(walk: Walk, { scope, sources }: Level, field: Field): string {
  const subject = subjectOf(field, scope);
  const source = sources[field.slot] as
    number | { name?: string; path?: string; impliedBy?: string; prompted?: boolean };
  if (typeof source === 'object' && (source.prompted || source.impliedBy)) {
    const path = [...field.groups, source.impliedBy].join('.');
    // A shared option may be implied by a field of another command.
    const cause = [{ scope }, ...walk.levels]
      .flatMap((each) => each.scope.table.fields)
      .find((each) => pathOf(each) === path);
    return cause ? `${subject} (implied by ${subjectOf(cause, scope)})` : subject;
  }
  const place =
    typeof source === 'number' ? walk.originOf(source).file?.path : (source.name ?? source.path ?? 'the config');
  return place && place !== subject ? `${subject} (from ${escapeControls(place)})` : subject;
}
