// What the plan says of a member's decorator, beyond its arguments.
import type { Node } from 'oxc-parser';
import type { Extra } from '../../derive/plan.js';
import { diagnosticAt, WAYS_TO_BUILD, type Diagnostic } from '../build-error.js';
import { isTypeScript } from '../reading/file-kinds.js';
import { nameOf } from '../reading/nodes.js';
import type { CompilerOptions } from '../reading/project.js';
import type { TypeReader } from '../reading/type-reader.js';
import { nameOfClass } from './command.js';
import { deriveField, type Field, type Site } from './field.js';
import { deriveSubcommand, type SubcommandAddition } from './subcommand.js';
import type { FoundClass, Member, Use } from './uses.js';
import { designTypeOf } from './value-options.js';

/** What all the classes of a file share. */
export interface Build {
  reader: TypeReader;
  options: CompilerOptions;
  errors: Diagnostic[];
  warnings: Diagnostic[];
  /** An import that is added names the `.ts` file. */
  namesSources: boolean;
}

function placementOf(member: Member): Extra['placement'] {
  if (member.static) return 'static';
  if (member.key.type === 'PrivateIdentifier') return 'private';
  return /Method/.test(member.type) && !/^[gs]et$/.test((member as { kind: string }).kind) ? 'method' : undefined;
}

/** What a compiler would have told a decorator from plain `argclass`. */
export function plainExtra(member: Member, { scope }: FoundClass, { reader, options }: Build): Extra {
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

/** Why a decorator from `argclass/derive` cannot stand where it does, and the mend. */
function misplacementOf(use: Use, member: Member, path: string): string | undefined {
  if (!isTypeScript(path))
    return `argclass/derive reads types, and this file has none; run the build step on the TypeScript source ${WAYS_TO_BUILD}, or import from 'argclass'`;
  if (use.name === 'Command') return 'move @Command from the field to its class';
  const placement = placementOf(member);
  if (placement === 'static') return 'it is static; remove `static`';
  if (placement === 'private') return 'it is #private, so it cannot be filled; remove the #';
  const isPlainField = !/Method/.test(member.type) && nameOf(member.key, member.computed) !== undefined;
  return isPlainField ? undefined : 'it is not a field with a plain name; move the decorator to one';
}

/** What the source adds to a decorator from `argclass/derive`; nothing for one that takes no such options. */
export function additionTo(use: Use, member: Member, found: FoundClass, build: Build): SubcommandAddition | undefined {
  const { scope } = found;
  const { source } = scope;
  const owner = `${nameOfClass(found)}.${nameOf(member.key, member.computed) ?? '[computed]'}`;
  const fault = (node: Node, text: string): void => void build.errors.push(diagnosticAt(source, node.start, text));
  const placed = (node: Node, text: string): string => {
    const { line, column } = diagnosticAt(source, node.start, text);
    return `${source.path.split(/[\\/]/).at(-1)}:${line}:${column}: ${text}`;
  };
  const mistake = misplacementOf(use, member, source.path);
  if (mistake) return void fault(member.key, `${owner}: ${mistake}`);
  const site: Site = { field: member as Field, use, scope, reader: build.reader, owner, fault, placed };
  if (use.name === 'Subcommand') return deriveSubcommand(site, build.namesSources);
  return /^(?:Flag|Param|Positional|Opt)$/.test(use.name) ? deriveField(site) : undefined;
}
