// Turns the decorators of one class into its plan.
import type { Node } from 'oxc-parser';
import { DECORATORS, FOREIGN, type Derived, type Extra, type Step } from '../../derive/plan.js';
import { faultAt, type Fault } from '../build-error.js';
import type { CompilerOptions } from '../reading/project.js';
import { isTypeScript, nameOf } from '../reading/source.js';
import type { TypeReader } from '../reading/type-reader.js';
import { classDoc, derives, lineOf } from './command.js';
import { deriveField, type Field, type Site } from './field.js';
import { dataOf } from './literal.js';
import { deriveSubcommand, type SubcommandAddition, type Target } from './subcommand.js';
import { membersOf, useOf, usesIn, usesOn, type Found, type Member, type Use } from './uses.js';
import { designTypeOf } from './value-options.js';

/** What all the classes of a file share. */
export interface Build {
  reader: TypeReader;
  options: CompilerOptions;
  faults: Fault[];
  /** An import that is added names the `.ts` file. */
  namesSources: boolean;
}

/** A decorator to take out. `held` are the arguments that stay code. */
export interface Removal {
  use: Use;
  member: Member | undefined;
  held: Node[];
}

/** All that is emitted for a class. */
export interface Plan {
  found: Found;
  steps: Step[];
  /** In the order written. */
  removals: Removal[];
  targets: Target[];
}

const COMMAND = DECORATORS.indexOf('Command');

const isEmpty = (object: object): boolean => Object.values(object).every((value) => value === undefined);

function placementOf(member: Member): Extra['placement'] {
  if (member.static) return 'static';
  if (member.key.type === 'PrivateIdentifier') return 'private';
  return /Method/.test(member.type) && !/^[gs]et$/.test((member as { kind: string }).kind) ? 'method' : undefined;
}

function nameOfClass({ node, statement }: Found): string {
  const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
  const variable =
    declaration?.type === 'VariableDeclaration' && declaration.declarations.find(({ init }) => init === node);
  return node.id?.name || (variable && nameOf(variable.id)) || '(anonymous class)';
}

/** What a compiler would have told a decorator from plain `argclass`. */
function plainExtra(member: Member, { scope }: Found, { reader, options }: Build): Extra {
  const placement = placementOf(member);
  if (!options.experimentalDecorators)
    return { placement: placement ?? (/Method/.test(member.type) ? 'method' : undefined) };
  const extra: Extra = { placement: placement ?? 'legacy' };
  if (!options.emitDecoratorMetadata || placement) return extra;
  const method = member.type === 'MethodDefinition' && member.value;
  const annotation = method
    ? (method.returnType ?? (method.params[0] as { typeAnnotation?: Node } | undefined)?.typeAnnotation)
    : (member as Field).typeAnnotation;
  const type = annotation ? reader.annotation(annotation, { scope }) : [];
  return { ...extra, designType: designTypeOf(type, options.strictNullChecks ?? options.strict ?? false) };
}

/** What the source adds to a decorator from `argclass/derive`; nothing for one that takes no such options. */
function additionTo(use: Use, member: Member, found: Found, build: Build): SubcommandAddition | undefined {
  const { scope } = found;
  const { source } = scope;
  const owner = `${nameOfClass(found)}.${nameOf(member.key, member.computed) ?? '[computed]'}`;
  const fault = (node: Node, text: string): void => void build.faults.push(faultAt(source, node.start, text));
  const placed = (node: Node, text: string): string => {
    const { line, column } = faultAt(source, node.start, text);
    return `${source.path.split(/[\\/]/).at(-1)}:${line}:${column}: ${text}`;
  };
  const placement = placementOf(member);
  const mistake = !isTypeScript(source.path)
    ? "argclass/derive reads types, and this file has none; run the build step on the TypeScript source (argclass/register, argclass build, or a plugin from argclass/build), or import from 'argclass'"
    : use.name === 'Command'
      ? 'move @Command from the field to its class'
      : placement === 'static'
        ? 'it is static; remove `static`'
        : placement === 'private'
          ? 'it is #private, so it cannot be filled; remove the #'
          : /Method/.test(member.type) || nameOf(member.key, member.computed) === undefined
            ? 'it is not a field with a plain name; move the decorator to one'
            : undefined;
  if (mistake) return void fault(member.key, `${owner}: ${mistake}`);
  const site: Site = { field: member as Field, use, scope, reader: build.reader, owner, fault, placed };
  if (use.name === 'Subcommand') return deriveSubcommand(site, build.namesSources);
  return /^(?:Flag|Param|Positional|Opt)$/.test(use.name) ? deriveField(site) : undefined;
}

/** The options that the class itself gives its command. */
function commandOptions(found: Found): Derived {
  const { description, details, examples } = classDoc(found);
  const isRequired = (member: Member): boolean =>
    !!(member as Field).definite && usesOn(member, found.scope).some((use) => use.derives && use.name === 'Subcommand');
  return { description, details, examples, subcommandRequired: membersOf(found.node).some(isRequired) || undefined };
}

/** Whether a class reads its comment: it has a decorator from `argclass/derive`, or only inherits such. */
function isCommand(found: Found, { reader: { names } }: Build): boolean {
  if (usesIn(found).length) return derives(found);
  const mayInherit = found.node.superClass && names.home.text.includes('argclass/derive') && !found.node.declare;
  return !!mayInherit && !isEmpty(classDoc(found)) && lineOf(found, names).some(derives);
}

/** A class's plan; nothing for a class that is left as it is. */
export function planClass(found: Found, build: Build): Plan | undefined {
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
      if (use.derives) build.faults.push(faultAt(scope.source, use.node.start, text));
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
