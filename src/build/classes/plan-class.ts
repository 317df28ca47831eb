// Turns the decorators of one class into its plan: the data that declares the class at run time.
import type { Node } from 'oxc-parser';
import { DECORATORS, FOREIGN, type Derived, type Extra, type Step } from '../../derive/plan.js';
import { diagnosticAt } from '../build-error.js';
import type { Doc } from '../reading/comments.js';
import { nameOf } from '../reading/nodes.js';
import { classDoc, className, inheritanceChain, usesDerive } from './class-info.js';
import type { FileContext } from './context.js';
import { decoratorsIn, decoratorsOn, identifyDecorator, membersOf } from './decorators.js';
import type { ClassInfo, DecoratorUse, FieldNode, MemberNode } from './decorators.js';
import { toJsonValues } from './json-arguments.js';
import { describePlainMember, inferMember } from './member.js';
import type { SubcommandTarget } from './subcommand-target.js';
import type { InferredSubcommand } from './subcommand.js';

/** A decorator to take out of the source. */
export interface Removal {
  decorator: DecoratorUse;
  member: MemberNode | undefined;
  /** Its arguments, if they are code and so cannot go into the plan. */
  codeArguments?: { nodes: Node[]; index: number };
}

/** Everything that is emitted for a class. */
export interface Plan {
  info: ClassInfo;
  steps: Step[];
  /** In the order written. */
  removals: Removal[];
  targets: SubcommandTarget[];
  /** How many of the decorators have arguments that are code. */
  codeArgumentCount: number;
  /** The fields that get `null` as their initial value. */
  nullFields: FieldNode[];
}

const COMMAND = DECORATORS.indexOf('Command');

const isEmpty = (object: object): boolean => Object.values(object).every((value) => value === undefined);

/** The command options that come from the class's doc comment, and from a `!` on a subcommand. */
function inferCommandOptions(info: ClassInfo): Derived {
  // The comment on an abstract class is about what its subclasses share, and describes none of them.
  const { description, details, examples }: Doc = info.node.abstract ? {} : classDoc(info);
  const isRequiredSubcommand = (member: MemberNode): boolean =>
    !!(member as FieldNode).definite &&
    decoratorsOn(member, info.scope).some(({ isDerive, name }) => isDerive && name === 'Subcommand');
  const subcommandRequired = membersOf(info.node).some(isRequiredSubcommand) || undefined;
  return { description, details, examples, subcommandRequired };
}

/** Whether a class has a decorator from `argclass/derive`, or has a doc comment and inherits such a decorator. */
function isDeriveCommand(info: ClassInfo, { reader: { names } }: FileContext): boolean {
  if (decoratorsIn(info).length) return usesDerive(info);
  const mayInherit = info.node.superClass && names.modules.home.text.includes('argclass/derive') && !info.node.declare;
  return !!mayInherit && !isEmpty(classDoc(info)) && inheritanceChain(info, names).some(usesDerive);
}

/** Only a compiler can evaluate a computed key just once, for both the field and its decorators. */
const hasDecoratedComputedKey = ({ node, scope }: ClassInfo): boolean =>
  membersOf(node).some(
    (member) => nameOf(member.key, member.computed) === undefined && decoratorsOn(member, scope).length > 0,
  );

/** Records a decorator for removal. Gives its arguments as JSON values, or else their index among those that are code. */
function planRemoval(plan: Plan, decorator: DecoratorUse, member: MemberNode | undefined, args: Node[]): Step[2] {
  const values = toJsonValues(args);
  const codeArguments = values ? undefined : { nodes: args, index: plan.codeArgumentCount++ };
  plan.removals.push({ decorator, member, codeArguments });
  return values ?? codeArguments?.index;
}

/** Makes a step without the empty entries at its end, which keeps the emitted JSON short. */
function makeStep(
  key: string,
  { name }: DecoratorUse,
  args: Step[2],
  derived: Derived | undefined,
  extra: Extra,
): Step {
  const decorator = DECORATORS.indexOf(name);
  if (!isEmpty(extra)) return [key, decorator, args, derived ?? 0, extra];
  if (derived) return [key, decorator, args, derived];
  return Array.isArray(args) && !args.length ? [key, decorator] : [key, decorator, args];
}

function planClassDecorator(plan: Plan, decorator: DecoratorUse, file: FileContext): Step {
  const isMisplaced = decorator.name !== 'Command';
  if (isMisplaced && decorator.isDerive) {
    const message = `${className(plan.info)}: move @${decorator.name} from the class to a field`;
    file.errors.push(diagnosticAt(plan.info.scope.source, decorator.node.start, message));
  }
  const args = planRemoval(plan, decorator, undefined, decorator.args);
  return makeStep('', decorator, args, undefined, isMisplaced ? { placement: 'method' } : {});
}

function planMemberDecorator(plan: Plan, decorator: DecoratorUse, member: MemberNode, file: FileContext): Step {
  const key = nameOf(member.key, member.computed) ?? '';
  const inferred = decorator.isDerive ? inferMember(decorator, member, plan.info, file) : undefined;
  const args = planRemoval(plan, decorator, member, decorator.args.slice(inferred?.replacesFirstArgument ? 1 : 0));
  if (inferred?.startsAsNull) plan.nullFields.push(member as FieldNode);
  if (inferred) return makeInferredStep(plan, key, decorator, args, inferred);
  const extra = decorator.isDerive ? {} : describePlainMember(member, plan.info, file);
  return makeStep(key, decorator, args, undefined, extra);
}

function makeInferredStep(
  plan: Plan,
  key: string,
  decorator: DecoratorUse,
  args: Step[2],
  { derived, extra, target }: InferredSubcommand,
): Step {
  if (target) extra.target = plan.targets.push(target) - 1;
  // At run time these two take their arguments differently under `argclass/derive`, so they need even empty options.
  const isNeeded = decorator.name === 'Subcommand' || decorator.name === 'Opt' || !isEmpty(derived);
  return makeStep(key, decorator, args, isNeeded ? derived : undefined, extra);
}

/** Makes a class's plan, or gives `undefined` for a class that is left as it is. */
export function planClass(info: ClassInfo, file: FileContext): Plan | undefined {
  const { node, scope } = info;
  const isDerive = isDeriveCommand(info, file);
  if (!isDerive && (!decoratorsIn(info).length || hasDecoratedComputedKey(info))) return undefined;

  const plan: Plan = { info, steps: [], removals: [], targets: [], codeArgumentCount: 0, nullFields: [] };
  const commandOptions = isDerive ? inferCommandOptions(info) : {};
  if (!isEmpty(commandOptions)) plan.steps.push(['', COMMAND, [], commandOptions]);
  // Decorators are applied from the bottom up, so each list of steps is reversed.
  plan.steps.push(
    ...decoratorsOn(node, scope)
      .map((each) => planClassDecorator(plan, each, file))
      .reverse(),
  );
  for (const member of membersOf(node)) {
    const key = nameOf(member.key, member.computed);
    const steps = (member.decorators ?? []).flatMap((each): Step[] => {
      const decorator = identifyDecorator(each, scope);
      if (decorator) return [planMemberDecorator(plan, decorator, member, file)];
      return key === undefined ? [] : [[key, FOREIGN]];
    });
    plan.steps.push(...steps.reverse());
  }
  return plan;
}
