// Mistakes that only show when a class's fields are seen together.
import { mistake } from '../errors.js';
import { didYouMean, nearest } from '../text/nearest.js';
import { isOption, type Field, type Subcommand, type Table } from '../table/table.js';

const COMBINATORS = ['allOf', 'anyOf', 'oneOf', 'atMostOneOf', 'allOrNoneOf'];

/** Throws the first mistake in a table. */
export function checkTable(table: Table): void {
  checkNames(table.fields.filter(isOption));
  checkNames(table.subcommands);
  if (table.positionals.length > 1 || table.rest) checkPositionals(table);
  if (table.hasRules) checkRules(table);
  const { subcommandAt, plugins } = table.options;
  if (
    subcommandAt !== undefined &&
    !(Number.isInteger(subcommandAt) && subcommandAt >= 0 && subcommandAt <= table.capacity)
  ) {
    mistake(table.className, 'subcommandAt must be a whole number from 0, with a positional for each place before it');
  }
  if (plugins?.some((plugin) => !plugin?.pluginName))
    mistake(table.className, 'call each plugin, as in plugins: [argFiles()]');
}

function checkNames(members: readonly (Field | Subcommand)[]): void {
  const owners = new Map<string, string>();
  for (const { names, owner } of members) {
    for (const name of names) {
      if (owners.has(name))
        mistake(
          owner,
          `the name '${name}' is taken by ${owners.get(name)}; give one of them another name, alias or prefix`,
        );
      owners.set(name, owner);
    }
  }
}

function checkPositionals({ positionals, passthrough, rest }: Table): void {
  let list: Field | undefined;
  let optional: Field | undefined;
  for (const field of positionals) {
    const { owner, required } = field;
    if (list) {
      if (field.shape !== 'one') mistake(owner, `${list.owner} is a list positional too; keep one list`);
      if (list === passthrough) mistake(owner, `${list.owner} takes all later words; declare this field before it`);
      if (!required)
        mistake(owner, `an optional positional cannot follow the list ${list.owner}; make it required, or move it up`);
    }
    if (required && optional)
      mistake(owner, `a required positional cannot follow the optional ${optional.owner}; swap them, or require both`);
    if (field.shape !== 'one') list = field;
    else if (!required) optional = field;
  }
  if (passthrough && rest)
    mistake(passthrough.owner, `passthrough leaves no words for ${rest.owner}; remove it or @Rest`);
}

function checkRules({ className, members, options }: Table): void {
  const checkKey = (key: unknown, owner: string, where: string): void => {
    if (members.has(key as string)) return;
    const near = nearest(String(key), members.keys());
    mistake(
      owner,
      `${where} names '${String(key)}', which is no declared field; ${near.length ? didYouMean(near) : "use a field's name"}`,
    );
  };
  const checkRule = (rule: unknown): void => {
    if (typeof rule === 'string') return checkKey(rule, className, 'a rule');
    const [[combinator = '', parts] = [], extra] = Object.entries(rule ?? {});
    if (!extra && combinator === 'not') return checkRule(parts);
    if (extra || !COMBINATORS.includes(combinator) || !Array.isArray(parts) || !parts.length) {
      mistake(
        className,
        `a rule must be a field's name, { not }, or one of ${COMBINATORS.join(', ')} with a list of rules`,
      );
    }
    parts.forEach(checkRule);
  };
  options.rules?.forEach(checkRule);
  for (const member of members.values()) {
    const { requires, conflicts } = member.options as Field['options'];
    requires?.forEach((key) => checkKey(key, member.owner, 'requires'));
    conflicts?.forEach((key) => checkKey(key, member.owner, 'conflicts'));
    if (conflicts?.includes(member.key)) mistake(member.owner, 'it conflicts with itself; name another field');
  }
}
