// What can be wrong with a value from any source, with config, and with a file.
import { outlineOf } from '../../compiler/outline.js';
import type { ConfigPlace, Finding } from '../../engine/finding.js';
import type { Walk } from '../../engine/walk.js';
import { valueOfText } from '../../table/field-value.js';
import { looseForm } from '../../table/names.js';
import type { Scope } from '../../table/scope.js';
import type { Field, Member } from '../../table/table.js';
import { nearest } from '../../text/nearest.js';
import { escapeControls, quote } from '../../text/quote.js';
import { Refusal } from '../../values/refusal.js';
import { valueText } from '../../values/value-text.js';
import { typeOfValue } from '../../values/value-type.js';
import { refusalMessage, wordsOfRefusal } from '../../values/wording.js';
import { mistypedCommandTip } from './command-advice.js';
import { subjectOf, typedName } from './subject.js';
import type { Advice, Tellers } from './telling.js';

const keyAt = ({ keys }: ConfigPlace): string =>
  keys.length ? `the config key ${quote(keys.join('.'))}` : 'the config';

/** How a value that is no text reads in a message. */
function describe(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  return value === null ? 'null' : typeOfValue(value) ? valueText(value) : 'an object';
}

/** The tip for a key that a subcommand has, the chosen one before any other. */
function ownerTip(key: string, { levels }: Walk, { table, path }: Scope): string | undefined {
  const fits = (names: readonly string[]): boolean => names.some((name) => looseForm(name) === looseForm(key));
  const chosen = levels
    .slice(path.length + 1)
    .find(({ scope }) =>
      scope.table.fields.some((field) => !field.options.hidden && fits([field.key, ...field.names])),
    );
  const below =
    chosen?.scope.path.slice(path.length) ??
    outlineOf(table).find((each) => each.path.length && !each.isHidden && fits([each.key, ...each.names]))?.path;
  return below && `it belongs to '${below.join(' ')}'; put it in an object under the key '${below.join('.')}'`;
}

function adviseOnKey({ config, members, offset }: Finding<'unknown-key'>, walk: Walk, scope: Scope): Advice {
  const { table } = scope;
  const key = config.keys.at(-1) as string;
  const shown = [...members].filter(
    ([name, each]) =>
      each.kind === 'group' ||
      !(each.options.hidden || each.markedAliases?.some((alias) => alias.hidden && alias.name === name)),
  );
  // `dryRun` and `dry-run` tie; the spelling that is like the user's goes last, and so is the one kept.
  const likeness = (name: string): number => Number(name.includes('-') === key.includes('-'));
  const names = nearest(
    key,
    shown.map(([name]) => name),
  ).sort((a, b) => likeness(a) - likeness(b));
  const near = new Map(names.map((name) => [members.get(name) as Member, name]));
  return {
    tip: ownerTip(key, walk, scope),
    suggestions: [...near.values()],
    meant: [...near.keys()].flatMap((each) => ('slot' in each ? (table.fields[offset + each.slot] as Field) : [])),
  };
}

/** The tellers of faults in values, config and files. */
export const ofSources: Tellers<'invalid-value' | 'unknown-key' | 'repeated-key' | 'not-an-object' | 'bad-file'> = {
  'invalid-value'({ kind: code, field, refusal, option, variable, config, given, at }, walk, level) {
    const { scope } = level;
    const shownAs = !config || typeof given === 'string' ? undefined : describe(given);
    const text = refusal.text ?? shownAs ?? (given as string);
    const { expected, reason, tip, suggestions } = wordsOfRefusal(refusal.about(text));
    const named = option?.name ? `'${typedName(option, scope)}'` : subjectOf(field, scope);
    const subject = config ? keyAt(config) : variable ? `the variable ${variable}` : named;
    const { cause } = refusal;
    return {
      code,
      text,
      say: (shown, scrub) =>
        refusalMessage(subject, field.secret || text !== shownAs ? shown : shownAs, {
          expected: expected && cause.kind === 'own' ? scrub(expected) : expected,
          reason: reason && scrub(reason),
        }),
      advise: () => ({
        tip: (at === level.start && !option && mistypedCommandTip(walk, level)) || tip,
        suggestions:
          cause.kind === 'choice'
            ? nearest(text, cause.shown)
            : suggestions?.filter((mended) => !field.isChecked || !(valueOfText(field, mended) instanceof Refusal)),
      }),
    };
  },
  'unknown-key': (finding, walk, { scope }) => ({
    code: 'unknown-option',
    say: (shown) => `unknown config key ${shown}`,
    advise: () => adviseOnKey(finding, walk, scope),
  }),
  'repeated-key': ({ config, first }) => ({
    code: 'repeated-option',
    say: () => `${keyAt(config)} sets the same option as ${quote(first.join('.'))}`,
    advise: () => ({ tip: 'remove one of them' }),
  }),
  'not-an-object': ({ config }) => ({
    code: 'invalid-value',
    say: () => `${keyAt(config)} takes an object of options`,
  }),
  'bad-file': ({ kind: code, text = '', role, via, cause, line, tip }) => ({
    code,
    say: (shown) =>
      line ? `${escapeControls(text)}:${line}: ${cause}` : `cannot read the ${role} ${shown}${via}: ${cause}`,
    advise: () => ({ tip }),
  }),
};
