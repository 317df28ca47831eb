// Builds classes from a spec whose structure is valid.
import { optionKeys } from '../declarations/option-keys.js';
import { decorate } from '../decorators/decorate.js';
import { recorder, type Recorder } from '../decorators/record.js';
import { kebabCase } from '../table/names/names.js';
import { checkCommand } from './check-command.js';
import { commandKeys } from './format/command-keys.js';
import type { SpecPath } from './format/spec-error.js';
import { readKeys, type KeyValues } from './format/spec-key.js';
import { memberKeys } from './format/spec-validator.js';
import { mapInitial, readInitial } from './initial-value.js';
import { readRuleValue } from './rule-values.js';
import type { CommandSpec, FieldSpec, FlagSpec, ParamSpec } from './spec.js';

/** A class made from a spec. */
export type SpecClass = new () => Record<string, unknown>;

/** The path in the spec of each class and field, keyed by the name that the compiler's errors use for it. */
export type SpecPaths = Map<string, SpecPath>;

const decorateWith = decorate as (Class: SpecClass, fields: Record<string, Recorder[]>, options?: object) => SpecClass;

/**
 * Returns `@Opt` for a field with `keepNameOrder`, since no other decorator keeps the order of names. `@Opt` cannot
 * express a name with a comma, or a param that takes one boolean.
 */
function optDecorator(key: string, field: FlagSpec | ParamSpec, options: KeyValues): Recorder | undefined {
  const { name = kebabCase(key) } = field;
  if (!field.keepNameOrder || name === false || /[\s,=]/.test(name)) return undefined;
  if (field.kind === 'param' && takesOneBoolean(field, options)) return undefined;
  const type = field.kind === 'flag' ? 'boolean' : (options.type ?? fallbackType(field));
  return recorder('opt', { ...options, name: undefined, type }, `-${name}`);
}

function takesOneBoolean({ initial, multiple, map, implicit }: ParamSpec, options: KeyValues): boolean {
  const isBoolean = (options.type ?? typeof initial) === 'boolean';
  return isBoolean && !multiple && !map && (implicit ?? options.arity) === undefined;
}

/** `@Opt` makes a flag unless it is given a type, or can infer one from the choices or the initial value. */
function fallbackType({ choices, initial }: ParamSpec): 'string' | undefined {
  return (choices ?? initial ?? null) === null ? 'string' : undefined;
}

function fieldDecorators(key: string, field: FieldSpec, Inner: SpecClass | undefined): Recorder[] {
  const options = readKeys(memberKeys[field.kind], field, optionKeys[field.kind]);
  const opt = field.kind === 'flag' || field.kind === 'param' ? optDecorator(key, field, options) : undefined;
  const main = opt ?? recorder(field.kind, options, Inner);
  const { aliases, markedAliases = [], valueAliases = [] } = field as ParamSpec;
  const aliasArgs = [
    ...(aliases ? [aliases] : []),
    ...markedAliases.map(({ name, ...aliasOptions }) => [name, aliasOptions]),
    ...valueAliases.map(({ name, value, ...aliasOptions }) => [name, { ...aliasOptions, value: readRuleValue(value) }]),
  ];
  return [main, ...aliasArgs.map((list) => recorder('alias', undefined, list))];
}

function createInitialValue(field: FieldSpec, path: SpecPath, Inner: SpecClass | undefined): unknown {
  if (field.kind === 'subcommand') return undefined;
  if (field.kind === 'group') return Inner && new Inner();
  if (field.kind === 'param' || field.kind === 'positional') return readInitial(field, path);
  return mapInitial(field.initial);
}

/** Records the paths of a command's fields, including those inside its groups. */
function recordPaths(owner: string, { fields = {} }: CommandSpec, path: SpecPath, paths: SpecPaths): void {
  for (const [key, field] of Object.entries(fields)) {
    paths.set(`${owner}.${key}`, [...path, 'fields', key]);
    if (field.kind === 'group')
      recordPaths(`${owner}.${key}`, field.command, [...path, 'fields', key, 'command'], paths);
  }
}

/** Builds the class of the command at `path`, without compiling it. */
export function buildClass(command: CommandSpec, className: string, path: SpecPath, paths: SpecPaths): SpecClass {
  checkCommand(command, path);
  paths.set(className, path);
  recordPaths(className, command, path, paths);
  const { fields = {}, order = Object.keys(fields) } = command;
  const members = order.map((key) => {
    const field = fields[key] as FieldSpec;
    const fieldPath = [...path, 'fields', key];
    const Inner =
      'command' in field
        ? buildClass(field.command, `${className}/${key}`, [...fieldPath, 'command'], paths)
        : undefined;
    return { key, field, place: fieldPath, Inner };
  });
  const Class = class {
    constructor() {
      for (const { key, field, place: fieldPath, Inner } of members) {
        const value = createInitialValue(field, fieldPath, Inner);
        Object.defineProperty(this, key, { value, writable: true, enumerable: true, configurable: true });
      }
    }
  } as SpecClass;
  Object.defineProperty(Class, 'name', { value: className });
  // Decorate the fields one at a time to keep their order, because an object lists numeric keys first.
  for (const { key, field, Inner } of members) decorateWith(Class, { [key]: fieldDecorators(key, field, Inner) });
  return decorateWith(Class, {}, readKeys(commandKeys, command, optionKeys.command));
}
