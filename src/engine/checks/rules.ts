// @lazy-chunk relations
// Applies `rules`, `requires`, `conflicts`, `implies` and `standalone`.
import type { Rule } from '../../declarations/options.js';
import type { Sources } from '../../declarations/source-store.js';
import type { Field } from '../../table/field.js';
import { keysOfRule, splitRule } from '../../table/rule-parts.js';
import type { CommandState, ParseState } from '../parse-state.js';
import { applyImplications } from '../sources/implies.js';
import { precedenceOf } from '../sources/precedence.js';
import { copiesOf, shareGlobals } from '../sources/shared-globals.js';
import { fieldsOf, givenFields, isGiven, isSatisfied, sourceOfKey, type RuleContext } from './rule-state.js';

/** The rules of a class, with its fields' `requires` and `conflicts` as rules too, each beside its field's key. */
function rulesOf(owner: RuleContext): [rule: Rule, key?: string][] {
  const rules: [Rule, string?][] = [];
  const pairs = new Set<string>();
  for (const { key, options } of owner.table.members.values()) {
    const { requires = [], conflicts = [] } = options as Field['options'];
    const missing = requires.filter((other) => !isSatisfied(owner, other));
    if (missing.length) rules.push([{ allOrNoneOf: [key, ...missing] }, key]);
    for (const other of conflicts) {
      // Two fields that name each other have one conflict.
      if (!pairs.has(`${other} ${key}`)) rules.push([{ atMostOneOf: [key, other] }, key]);
      pairs.add(`${key} ${other}`);
    }
  }
  return rules.concat(owner.table.options.rules?.map((rule) => [rule]) ?? []);
}

/** Sends fields back to their initial values where they conflict with one from a stronger source, and notes them. */
function settle(owner: RuleContext, sentBack: Set<Field>): void {
  const {
    state,
    command: { sources },
  } = owner;
  const exclusive = rulesOf(owner)
    .map(([rule]) => splitRule(rule))
    .filter(
      ([combinator, parts]) =>
        /^(oneOf|atMostOneOf)/.test(combinator) && parts.every((part) => typeof part === 'string'),
    );
  // Strongest first, so that a field which is itself sent back overrides nothing.
  const strengths = new Set([4, ...sources.map((source) => precedenceOf(state, source))].filter(Boolean));
  for (const strength of [...strengths].sort((a, b) => b - a)) {
    for (const [, keys] of exclusive as [string, string[]][]) {
      if (!keys.some((key) => precedenceOf(state, sourceOfKey(owner, key)) === strength)) continue;
      for (const field of keys.flatMap((key) => givenFields(owner, key))) {
        if (precedenceOf(state, sources[field.index]) >= strength) continue;
        for (const [command, copy] of copiesOf(state, owner.command, field)) command.sources[copy.index] = undefined;
        sentBack.add(field);
        // A losing source is not checked.
        const others = state.issues?.filter((issue) => issue.field !== field);
        state.issues = others?.length ? others : undefined;
      }
    }
  }
}

function reportBroken(owner: RuleContext): void {
  const isExcused = owner.command.scope.path.length <= (owner.state.requiredWaivedDepth ?? -1);
  for (const [rule, key] of rulesOf(owner)) {
    // A conflict requires nothing, and so still counts.
    if ((isExcused && !(key !== undefined && splitRule(rule)[0] === 'atMostOneOf')) || isSatisfied(owner, rule))
      continue;
    // The last word that took part is the one to point at, unless the fault is only in what was left out.
    const involved = /^(allOf|anyOf)/.test(splitRule(rule)[0])
      ? []
      : keysOfRule(rule).map((each) => sourceOfKey(owner, each));
    const index = involved.filter((source) => typeof source === 'number').sort((a, b) => b - a)[0];
    const field = key === undefined ? undefined : fieldsOf(owner, key)[0];
    const { state, command, table, offset } = owner;
    state.report({ kind: 'broken-rule', index, field, depth: command.scope.path.length, rule, table, offset });
  }
}

/** Every chosen command that has rules, and its groups. */
function ownersOf(state: ParseState): RuleContext[] {
  const owners = state.commands
    .filter(({ scope }) => scope.table.hasRules)
    .map((command): RuleContext => ({ state, command, table: command.scope.table, offset: 0 }));
  for (const { command, table, offset } of owners) {
    for (const group of table.groups)
      owners.push({ state, command, table: group.table, offset: offset + group.offset });
  }
  return owners;
}

/** Whether one of a command's `standalone` options or subcommands is on the command line. */
export function isStandalone(state: ParseState, command: CommandState): boolean {
  const { scope, sources } = command;
  const isTyped = (source: Sources[number]): boolean =>
    source !== undefined && state.publicSource(source).from === 'argv';
  if (state.commands[scope.path.length + 1]?.scope.subcommand?.options.standalone && isTyped(sources.at(-1)))
    return true;
  return scope.table.fields.some(
    (field) => field.options.standalone && isTyped(sources[field.index]) && isGiven(command, field),
  );
}

/** Settles conflicts and applies implications. Gives the fields that need no source, since one in conflict is given. */
export function applyRelations(state: ParseState): Set<Field> {
  const excused = new Set<Field>();
  state.requiredWaivedDepth = state.commands.findLastIndex((command) => isStandalone(state, command));
  const owners = ownersOf(state);
  // Through a shared option, implications go up and down the commands. The deepest has the later words, and goes first.
  for (const owner of state.command.scope.hasSharedGlobals ? [...owners].reverse().concat(owners) : owners) {
    settle(owner, excused);
    applyImplications(owner, () => settle(owner, excused));
    shareGlobals(state);
    for (const { key, options } of owner.table.members.values()) {
      for (const other of (options as Field['options']).conflicts ?? []) {
        const loser = isSatisfied(owner, key) ? other : isSatisfied(owner, other) && key;
        if (loser) for (const field of fieldsOf(owner, loser)) excused.add(field);
      }
    }
  }
  return excused;
}

/** Reports the broken rules of every chosen command and group. */
export function checkRules(state: ParseState): void {
  ownersOf(state).forEach(reportBroken);
}
