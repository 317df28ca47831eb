// Names a field as the subject of a message.
import type { ConfigLocation } from '../../engine/issue.js';
import type { CommandState, ParseState } from '../../engine/parse-state.js';
import { longPrefixes } from '../../syntax/split-option.js';
import { aliasGroupFor } from '../../table/alias-groups.js';
import { fieldPath, isOption, isSecret, type Field } from '../../table/field.js';
import type { OptionName, Scope } from '../../table/scope.js';
import { fieldLabel, spellOption, spellValueAlias, valueAliasLabels } from '../../table/names/spelling.js';
import { isChoiceFlag } from '../../table/value-aliases.js';
import { escapeControls, joinList, quote } from '../../text/quote.js';

/** One name of an option as it is typed. */
export function typedName({ name, field, isLong }: OptionName, { syntax }: Scope): string {
  return isLong ? (longPrefixes(syntax)[0] ?? '') + name : (spellOption(name, field, syntax) ?? name);
}

/** How a sentence names a field: `'--store'` or `<title>`, or else its environment variable or config key. */
export function subjectOf(field: Field, scope: Scope): string {
  const label = fieldLabel(field, scope.syntax);
  if (label === undefined) return scope.envNames?.[field.index] ?? `the config key '${field.key}'`;
  if (isChoiceFlag(field)) return joinList(valueAliasLabels(field, scope.syntax).map(quote), 'or');
  return isOption(field) ? `'${label}'` : label;
}

/** How a sentence names a place in config: `the config key 'db.port'`. */
export function describeKey({ keys }: ConfigLocation): string {
  return keys.length ? `the config key ${quote(keys.join('.'))}` : 'the config';
}

/** The flag that gives a choice flag this value: `'--json'`. It is `undefined` for any other field. */
export function choiceFlagFor(field: Field, value: unknown, { syntax }: Scope): string | undefined {
  const group = isChoiceFlag(field) && !isSecret(field) ? aliasGroupFor(field, value) : undefined;
  const name = group && spellValueAlias(group.primaryName ?? group.names[0], syntax);
  return name && quote(name);
}

/** Names a field that is set, together with the environment variable, file or option that set it. */
export function subjectWithSource(state: ParseState, { scope, sources, values }: CommandState, field: Field): string {
  const subject = choiceFlagFor(field, values[field.index], scope) ?? subjectOf(field, scope);
  const source = sources[field.index] as
    number | { name?: string; path?: string; impliedBy?: string; prompted?: boolean };
  if (typeof source === 'object' && (source.prompted || source.impliedBy)) {
    const path = [...field.groupPath, source.impliedBy].join('.');
    // A shared option may be implied by a field of another command.
    const cause = [{ scope }, ...state.commands]
      .flatMap((each) => each.scope.table.fields)
      .find((each) => fieldPath(each) === path);
    return cause ? `${subject} (implied by ${subjectOf(cause, scope)})` : subject;
  }
  const place =
    typeof source === 'number' ? state.originOf(source).file?.path : (source.name ?? source.path ?? 'the config');
  return place && place !== subject ? `${subject} (from ${escapeControls(place)})` : subject;
}
