// What to write in place of a type that cannot be read. Many such types are habits from commander and yargs.
import type { DecoratorName } from '../../derive/plan.js';
import {
  isCollection,
  isLiteral,
  isSubtype,
  isUnknown,
  nonNullable,
  scalar,
  type Type,
} from '../reading/types/type.js';

/** A type that cannot be turned into options. */
export interface UnreadableType {
  /** Without `null` and `undefined`. */
  type: Type;
  /** The annotation or the initial value, as it is written. */
  text: string;
  /** The field's name. */
  key: string;
  decorator: DecoratorName;
}

type Advisor = (field: UnreadableType) => string | false | undefined;

const booleansIn = (type: Type): Type => type.filter((member) => isSubtype([member], scalar('boolean')));

const elementsIn = (type: Type): Type =>
  nonNullable(type.flatMap((member) => (isCollection(member) ? member.element : member)));

const ADVISORS: readonly Advisor[] = [
  // `String`, as in the options of arg and of older parsers.
  ({ text }) => {
    const wrapper = /^(?:String|Number|Boolean|BigInt)\b(?![.(])/.exec(text)?.[0];
    return wrapper && `write ${wrapper.toLowerCase()} in lower case`;
  },
  ({ text, key }) => /^(?:any|unknown)\b/.test(text) && `write the type of its values, as in ${key}?: string`,
  ({ text, key }) => {
    const variable = /^process\.env\.(\w+) (?:\?\?|\|\|) (.+)/.exec(text);
    return (
      variable?.[1] && `let argclass read the variable, as in @Param({ env: '${variable[1]}' }) ${key} = ${variable[2]}`
    );
  },
  // commander's `--color [when]` and `--no-color`.
  ({ type, decorator }) => {
    const booleans = booleansIn(type);
    if (decorator === 'Positional' || !booleans.length || booleans.length === type.length) return false;
    const isOnlyFalse = booleans.every((member) => isLiteral(member) && !member.value);
    return isOnlyFalse
      ? 'add negatable: true, so that --no-NAME gives false'
      : "add arity: 'optional', so that the option alone gives true";
  },
  // yargs gives one value or an array, by how often the option is used.
  ({ type }) =>
    type.some(({ kind }) => kind === 'list') &&
    !type.every(isCollection) &&
    !type.some(isUnknown) &&
    'keep only the array type, which also takes a single value',
  // yargs turns whatever looks like a number into one.
  ({ type }) =>
    ['string', 'number'].every((name) =>
      elementsIn(type).some((each) => each.kind === 'scalar' && each.name === name),
    ) && "choose string or number, or name the strings, as in number | 'auto'",
  ({ type }) =>
    type.some((member) => isCollection(member) && member.element.some(isCollection)) &&
    'write a list of tuples, as in [string, number][]',
  ({ type }) =>
    type.some(
      (member) =>
        member.kind === 'tuple' &&
        member.parts
          .flat()
          .some((each) => each.kind === 'absent' || (isUnknown(each) && !each.reason && !each.isSingleValue)),
    ) && 'for a number of values that varies, write an array type with arity: { min, max }',
  ({ type, text }) =>
    (type.some((member) => member.kind === 'object' && member.keys && !member.properties.size) ||
      /^\{ ?\[\w+: string\]/.test(text)) &&
    'write Map<string, T> for KEY=VALUE pairs',
];

/** Says what to write. Advice that is specific to the type comes first, since a `type` function is the most work. */
export function adviceFor(field: UnreadableType): string {
  const generalFix = `give @${field.decorator} a type, such as a function from text, or choices`;
  const advice = ADVISORS.map((advise) => advise(field)).find(Boolean);
  if (advice) return `${advice}; or ${generalFix}`;
  // yargs's dot notation, `--db.host`.
  const mayBeGroup = field.decorator !== 'Positional' && field.type.some(({ kind }) => kind === 'object');
  return mayBeGroup ? `${generalFix}; or use @Group with a class, for an option for each property` : generalFix;
}
