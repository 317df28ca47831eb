// Collects the names of a program's secrets, so that their values can be found even on a command line with typos.
import { listSubcommandMembers, type SubcommandMember } from '../../compiler/subcommand-members.js';
import type { ParseState } from '../../engine/parse-state.js';
import { isOption, isSecret, type Field } from '../../table/field.js';
import { kebabCase } from '../../table/names/names.js';
import { allNamesOf } from '../../table/option-table.js';
import { acceptedValueCount } from '../../table/value-count.js';
import { closestMatches } from '../../text/closest-matches.js';
import { MASK } from '../../text/quote.js';

/** What is known about a program's secrets without loading a lazy subcommand. */
export interface SecretNames {
  /** The names of every secret option, in any command. */
  names: ReadonlySet<string>;
  /** The long ones of those, and the keys of all secret fields in kebab case. */
  longNames: readonly string[];
  /** The long names of all options of the chosen commands and those below, secret or not. */
  optionNames: readonly string[];
  /** What is declared below the deepest chosen command. */
  below: readonly SubcommandMember[];
  /** The secret fields of the chosen commands. */
  chosen: readonly Field[];
  /** The most arguments that a secret option takes at one use. It is at least 1. */
  maxValues: number;
}

/** Collects the names of the secrets. */
export function secretNamesOf({ commands, command }: ParseState): SecretNames {
  const chosen = commands.flatMap(({ scope }) => scope.table.fields.filter(isSecret));
  const subcommandSecrets = commands
    .flatMap(({ scope }) => listSubcommandMembers(scope.table))
    .filter((entry) => entry.isSecret);
  const names = new Set([
    ...chosen.filter(isOption).flatMap(allNamesOf),
    ...subcommandSecrets.flatMap(({ kind, names, specialAliasNames }) =>
      kind === 'option' ? [...names, ...specialAliasNames] : [],
    ),
  ]);
  const keys = [...chosen, ...subcommandSecrets].map(({ key }) => kebabCase(key));
  const below = listSubcommandMembers(command.scope.table);
  return {
    names,
    optionNames: [
      ...commands.flatMap(({ scope }) => [...scope.longs.keys()]),
      ...below.flatMap((entry) => (entry.kind === 'option' ? entry.names : [])),
    ],
    longNames: [...new Set([...names, ...keys])].filter((name) => name.length > 1),
    below,
    chosen,
    maxValues: [...chosen.map(acceptedValueCount), ...subcommandSecrets].reduce(
      (max, each) => Math.max(max, each.maxValues),
      1,
    ),
  };
}

/** Masks what follows a secret's name in a key or value from config. YAML reads `token:abc` as one text. */
export function maskAfterSecretName(text: string, { longNames }: SecretNames): string {
  if (!longNames.length) return text;
  for (const { 0: match, 1: name = '', index } of text.slice(0, 400).matchAll(/([\w-]+)["']?[^\w.-]+(?=.)/gs))
    if (closestMatches(name, longNames).length) return text.slice(0, index + match.length) + MASK;
  return text;
}
