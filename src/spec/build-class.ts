// Makes classes from a spec whose form has been checked.
import { optionKeys } from '../declarations/option-keys.js';
import { decorate } from '../decorators/decorate.js';
import { recorder, type Recorder } from '../decorators/record.js';
import { kebabCase } from '../table/names.js';
import { checkCommand } from './check-command.js';
import type { Path } from './format/fault.js';
import { commandKeys } from './format/command-keys.js';
import { memberKeys } from './format/form.js';
import { readKeys } from './format/key.js';
import { mapInitial, readInitial } from './initial.js';
import type { CommandSpec, FieldSpec, FlagSpec, ParamSpec } from './spec.js';

/** A class made from a spec. */
export type SpecClass = new () => Record<string, unknown>;

/** The place in the spec of each class and field, by the name that the compiler calls it. */
export type Places = Map<string, Path>;

const decorateWith = decorate as (Class: SpecClass, fields: Record<string, Recorder[]>, options?: object) => SpecClass;

/** Only `@Opt` keeps the order of names. It cannot say a name with a comma, nor a param of one boolean. */
function optOf(key: string, field: FlagSpec | ParamSpec, options: Record<string, unknown>): Recorder | undefined {
  const { name = kebabCase(key), initial } = field;
  if (!field.keepNameOrder || name === false || /[\s,=]/.test(name)) return undefined;
  let type: unknown = 'boolean';
  if (field.kind === 'param') {
    const isBoolean = (options.type ?? typeof initial) === 'boolean';
    if (isBoolean && !field.multiple && !field.map && (field.implicit ?? options.arity) === undefined) return undefined;
    type = options.type ?? ((field.choices ?? initial ?? undefined) === undefined ? 'string' : undefined);
  }
  return recorder('opt', { ...options, name: undefined, type }, `-${name}`);
}

function decoratorsOf(key: string, field: FieldSpec, Inner: SpecClass | undefined): Recorder[] {
  const options = readKeys(memberKeys[field.kind], field, optionKeys[field.kind]);
  const opt = field.kind === 'flag' || field.kind === 'param' ? optOf(key, field, options) : undefined;
  const main = opt ?? recorder(field.kind, options, Inner);
  const { aliases, markedAliases: specialAliases = [] } = field as FlagSpec;
  const lists = [...(aliases ? [aliases] : []), ...specialAliases.map(({ name, ...marks }) => [name, marks])];
  return [main, ...lists.map((list) => recorder('alias', undefined, list))];
}

function newInitial(field: FieldSpec, path: Path, Inner: SpecClass | undefined): unknown {
  if (field.kind === 'subcommand') return undefined;
  if (field.kind === 'group') return Inner && new Inner();
  if (field.kind === 'param' || field.kind === 'positional') return readInitial(field, path);
  return mapInitial(field.initial);
}

/** Notes where a command's fields stand, and its groups' fields as the command sees them. */
function notePlaces(owner: string, { fields = {} }: CommandSpec, path: Path, places: Places): void {
  for (const [key, field] of Object.entries(fields)) {
    places.set(`${owner}.${key}`, [...path, 'fields', key]);
    if (field.kind === 'group')
      notePlaces(`${owner}.${key}`, field.command, [...path, 'fields', key, 'command'], places);
  }
}

/** The class of the command at `path`, not yet compiled. */
export function buildClass(command: CommandSpec, className: string, path: Path, places: Places): SpecClass {
  checkCommand(command, path);
  places.set(className, path);
  notePlaces(className, command, path, places);
  const { fields = {}, order = Object.keys(fields) } = command;
  const members = order.map((key) => {
    const field = fields[key] as FieldSpec;
    const place = [...path, 'fields', key];
    const Inner =
      'command' in field ? buildClass(field.command, `${className}/${key}`, [...place, 'command'], places) : undefined;
    return { key, field, place, Inner };
  });
  const Class = class {
    constructor() {
      for (const { key, field, place, Inner } of members) {
        const value = newInitial(field, place, Inner);
        Object.defineProperty(this, key, { value, writable: true, enumerable: true, configurable: true });
      }
    }
  } as SpecClass;
  Object.defineProperty(Class, 'name', { value: className });
  // One at a time, since an object would list keys that are numbers first.
  for (const { key, field, Inner } of members) decorateWith(Class, { [key]: decoratorsOf(key, field, Inner) });
  return decorateWith(Class, {}, readKeys(commandKeys, command, optionKeys.command));
}
