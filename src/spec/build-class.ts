// Makes classes from a spec whose form has been checked.
import { optionKeys } from '../declarations/option-keys.js';
import { decorate } from '../decorators/decorate.js';
import { recorder, type Recorder } from '../decorators/record.js';
import type { PluginHooks } from '../engine/walk.js';
import { SchemaError } from '../errors.js';
import { dialects } from '../syntax/dialects.js';
import { kebabCase } from '../table/names.js';
import { checkCommand } from './check-command.js';
import type { Path } from './checks.js';
import { mapInitial, readInitial } from './initial.js';
import type { CommandSpec, FieldSpec, FlagSpec, ParamSpec, PluginParamSpec } from './spec.js';

/** A class made from a spec. */
export type SpecClass = new () => Record<string, unknown>;

/** The place in the spec of each class and field, by the name that the compiler calls it. */
export type Places = Map<string, Path>;

const decorateWith = decorate as (Class: SpecClass, fields: Record<string, Recorder[]>, options?: object) => SpecClass;

/** Stands in for a custom type, whose code is not in the spec. */
const asTyped = (text: string): string => text;

/** The keys of a spec that are options of a decorator. */
function optionsOf(kind: keyof typeof optionKeys, given: object): Record<string, unknown> {
  return Object.fromEntries(Object.entries(given).filter(([key]) => Object.hasOwn(optionKeys[kind], key)));
}

/** Keeps a plugin's param in help and manuals, though the plugin's code is not in the spec. */
function standInPlugin({ name, ...options }: PluginParamSpec): PluginHooks {
  return {
    pluginName: name,
    param: { name, options },
    answer() {
      throw new SchemaError(
        `'${name}' belongs to a plugin, which no spec holds; give the class its plugins with decorate`,
      );
    },
  };
}

/** Only `@Opt` keeps the order of names. It cannot say a name with a comma, nor a param of one boolean. */
function optOf(key: string, field: FlagSpec | ParamSpec, options: Record<string, unknown>): Recorder | undefined {
  const { name = kebabCase(key), initial } = field;
  if (!field.keepNameOrder || name === false || /[\s,=]/.test(name)) return undefined;
  let type: unknown = 'boolean';
  if (field.kind === 'param') {
    const isBoolean = (options.type ?? typeof initial) === 'boolean';
    if (isBoolean && !field.multiple && !field.map && field.implicit === undefined) return undefined;
    type = options.type ?? ((field.choices ?? initial ?? undefined) === undefined ? 'string' : undefined);
  }
  return recorder('opt', { ...options, name: undefined, type }, `-${name}`);
}

function decoratorsOf(key: string, field: FieldSpec, Inner: SpecClass | undefined): Recorder[] {
  const options = optionsOf(field.kind, field);
  for (const bound of ['min', 'max']) if (typeof options[bound] === 'string') options[bound] = BigInt(options[bound]);
  if ('customType' in field) options.type = asTyped;
  const opt = field.kind === 'flag' || field.kind === 'param' ? optOf(key, field, options) : undefined;
  const main = opt ?? recorder(field.kind, options, Inner);
  return 'aliases' in field ? [main, recorder('alias', undefined, field.aliases)] : [main];
}

function newInitial(field: FieldSpec, path: Path, Inner: SpecClass | undefined): unknown {
  if (field.kind === 'subcommand') return undefined;
  if (field.kind === 'group') return Inner && new Inner();
  if (field.kind === 'param' || field.kind === 'positional') return readInitial(field, path);
  return mapInitial(field.initial, (value) => value);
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
  const { fields = {}, order = Object.keys(fields), syntax, pluginParams } = command;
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
  const options = optionsOf('command', command);
  if (typeof syntax === 'string') options.syntax = dialects[syntax];
  if (pluginParams) options.plugins = pluginParams.map(standInPlugin);
  return decorateWith(Class, {}, options);
}
