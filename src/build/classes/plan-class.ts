// Turns the decorators of one class into its plan.
import type { Node } from 'oxc-parser';
import { DECORATORS, FOREIGN, type Derived, type Step } from '../../derive/plan.js';
import { diagnosticAt } from '../build-error.js';
import { nameOf } from '../reading/nodes.js';
import { classDoc, derives, lineageOf, nameOfClass } from './command.js';
import type { Field } from './field.js';
import { additionTo, plainExtra, type Build } from './member.js';
import type { Target } from './target.js';
import { membersOf, useOf, usesIn, usesOn, type FoundClass, type Member, type Use } from './uses.js';
import { dataOf } from './written-data.js';

/** A decorator to take out. `held` are the arguments that stay code. */
export interface Removal {
  use: Use;
  member: Member | undefined;
  held: Node[];
}

/** All that is emitted for a class. */
export interface Plan {
  found: FoundClass;
  steps: Step[];
  /** In the order written. */
  removals: Removal[];
  targets: Target[];
}

const COMMAND = DECORATORS.indexOf('Command');

const isEmpty = (object: object): boolean => Object.values(object).every((value) => value === undefined);

/** The options that the class itself gives its command. */
function commandOptions(found: FoundClass): Derived {
  const { description, details, examples } = classDoc(found);
  const isRequired = (member: Member): boolean =>
    !!(member as Field).definite && usesOn(member, found.scope).some((use) => use.derives && use.name === 'Subcommand');
  return { description, details, examples, subcommandRequired: membersOf(found.node).some(isRequired) || undefined };
}

/** Whether a class reads its comment: it has a decorator from `argclass/derive`, or only inherits such. */
function isCommand(found: FoundClass, { reader: { names } }: Build): boolean {
  if (usesIn(found).length) return derives(found);
  const mayInherit =
    found.node.superClass && names.modules.home.text.includes('argclass/derive') && !found.node.declare;
  return !!mayInherit && !isEmpty(classDoc(found)) && lineageOf(found, names).some(derives);
}

/** A class's plan; nothing for a class that is left as it is. */
export function planClass(found: FoundClass, build: Build): Plan | undefined {
  const { node, scope } = found;
  const members = membersOf(node);
  const readsComment = isCommand(found, build);
  if (!readsComment) {
    // Only a compiler can evaluate a computed key just once, for the field and its decorators both.
    const isComputed = (member: Member): boolean =>
      nameOf(member.key, member.computed) === undefined && usesOn(member, scope).length > 0;
    if (!usesIn(found).length || members.some(isComputed)) return undefined;
  }
  const plan: Plan = { found, steps: [], removals: [], targets: [] };
  const about = readsComment ? commandOptions(found) : {};
  if (!isEmpty(about)) plan.steps.push(['', COMMAND, [], about]);
  let heldCount = 0;

  const stepOf = (use: Use, member: Member | undefined): Step => {
    const addition = member && use.derives ? additionTo(use, member, found, build) : undefined;
    const extra = addition?.extra ?? (member && !use.derives ? plainExtra(member, found, build) : {});
    if (addition?.target) extra.target = plan.targets.push(addition.target) - 1;
    if (!member && use.name !== 'Command') {
      const text = `${nameOfClass(found)}: move @${use.name} from the class to a field`;
      if (use.derives) build.errors.push(diagnosticAt(scope.source, use.node.start, text));
      extra.placement = 'method';
    }
    const given = use.given.slice(addition?.replaces ? 1 : 0);
    const data = dataOf(given);
    plan.removals.push({ use, member, held: data ? [] : given });
    const derived =
      addition && (use.name === 'Subcommand' || use.name === 'Opt' || !isEmpty(addition.derived)) && addition.derived;
    const key = member ? (nameOf(member.key, member.computed) ?? '') : '';
    const step: Step = [key, DECORATORS.indexOf(use.name), data ?? heldCount++, derived || 0, extra];
    step.length = !isEmpty(extra) ? 5 : derived ? 4 : given.length ? 3 : 2;
    return step;
  };

  for (const member of [undefined, ...members]) {
    const key = member && nameOf(member.key, member.computed);
    const steps = ((member ?? node).decorators ?? []).flatMap((decorator): Step[] => {
      const use = useOf(decorator, scope);
      return use ? [stepOf(use, member)] : key === undefined ? [] : [[key, FOREIGN]];
    });
    // Decorators are applied from the bottom up.
    plan.steps.push(...steps.reverse());
  }
  return plan;
}
