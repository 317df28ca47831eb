// The names under which a secret could be meant.
import { outlineOf, type OutlineEntry } from '../../compiler/outline.js';
import type { ParseState } from '../../engine/parse-state.js';
import { isOption, isSecret, type Field } from '../../table/field.js';
import { kebabCase } from '../../table/names.js';
import { allNamesOf } from '../../table/option-table.js';
import { closestMatches } from '../../text/closest-matches.js';
import { MASK } from '../../text/quote.js';

/** The secrets of a program, as far as a walk shows them. */
export interface SecretNames {
  /** The names of every secret option that is known, in any command. */
  names: ReadonlySet<string>;
  /** Its long names, and the keys of all secret fields. */
  longNames: readonly string[];
  /** The long names of all options of the chosen commands and those below, secret or not. */
  optionNames: readonly string[];
  /** What is declared below the deepest chosen command. */
  below: readonly OutlineEntry[];
  /** The secret fields of the chosen commands. */
  chosen: readonly Field[];
}

/** Gathers the secrets' names. */
export function secretNamesOf({ commands, command }: ParseState): SecretNames {
  const chosen = commands.flatMap(({ scope }) => scope.table.fields.filter((field) => isSecret(field)));
  const outlined = commands.flatMap(({ scope }) => outlineOf(scope.table)).filter(({ isSecret }) => isSecret);
  const names = new Set([
    ...chosen.filter(isOption).flatMap(allNamesOf),
    ...outlined.flatMap(({ kind, names, markedNames }) => (kind === 'option' ? [...names, ...markedNames] : [])),
  ]);
  const keys = [...chosen, ...outlined].map(({ key }) => kebabCase(key));
  const below = outlineOf(command.scope.table);
  return {
    names,
    optionNames: [
      ...commands.flatMap(({ scope }) => [...scope.longs.keys()]),
      ...below.flatMap((each) => (each.kind === 'option' ? each.names : [])),
    ],
    longNames: [...new Set([...names, ...keys])].filter((name) => name.length > 1),
    below,
    chosen,
  };
}

/** A key or value from config, with a mask for all that follows a secret's name in it: YAML reads `token:abc` as one text. */
export function withoutJoinedSecret(text: string, { longNames }: SecretNames): string {
  for (const { 0: head, 1: name = '', index } of longNames.length
    ? text.slice(0, 400).matchAll(/([\w-]+)["']?[^\w.-]+(?=.)/gs)
    : [])
    if (closestMatches(name, longNames).length) return text.slice(0, index + head.length) + MASK;
  return text;
}
