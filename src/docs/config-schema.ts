// The JSON Schema of a program's config file. The keys come from the same functions that the parser uses to read config.
import { membersByKey, membersByLooseKey } from '../engine/sources/config.js';
import { compileSpec, subcommandScope } from '../spec/from-spec.js';
import { canonicalJson } from '../spec/rule-values.js';
import { defaultValue } from '../table/field-value.js';
import { valueFormatOf, type Field } from '../table/field.js';
import { isShortName, normalizeName } from '../table/names/names.js';
import { specialAliasesOf, type Member, type OptionTable } from '../table/option-table.js';
import { unknownConfigKeysOf, type Scope } from '../table/scope.js';
import { linesOf } from './lines.js';
import { anyCasePattern, anyOf, escapePattern, valueSchemas, type JsonSchema } from './value-schema.js';

/** The class that an object in config is for: a command, or one of its groups, whose fields start at `offset`. */
interface Section {
  scope: Scope;
  table: OptionTable;
  offset: number;
  /** The property names that lead to it from the root. */
  path: readonly string[];
}

/** The schemas of groups and subcommands. Each is defined once, however many keys select it. */
type Definitions = Map<string, JsonSchema>;

/** What a key's description is made of. */
interface HelpOptions {
  description?: string;
  details?: string;
  hidden?: boolean;
  deprecated?: boolean | string;
}

/**
 * Returns a JSON Schema (draft-07) for a program's config file, with which editors complete and check it.
 * Throws a `SchemaError` for an invalid spec.
 */
export function configSchema(spec: unknown): Record<string, unknown> {
  const { spec: validSpec, scope } = compileSpec(spec);
  const definitions: Definitions = new Map();
  const root = sectionSchema({ scope, table: scope.table, offset: 0, path: [] }, definitions);
  const schema = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: joinParagraphs([validSpec.name && `${validSpec.name} configuration`]),
    description: joinParagraphs([validSpec.description]),
    ...root,
    definitions: definitions.size ? Object.fromEntries(definitions) : undefined,
  };
  // The round trip drops the keywords that are `undefined`.
  return JSON.parse(JSON.stringify(schema)) as Record<string, unknown>;
}

function sectionSchema(section: Section, definitions: Definitions): JsonSchema {
  const members = membersByKey(section.table);
  const properties = new Map<string, JsonSchema>();
  // Editors do not suggest keys from `patternProperties`, so hidden keys and loose spellings go there.
  const patterns = new Map<string, JsonSchema>();
  if (!members.has('$schema')) {
    if (section.path.length) patterns.set('^\\$schema$', {});
    else properties.set('$schema', { description: 'The location of this schema, for editors.' });
  }
  for (const [key, member] of members) {
    const schema = keySchema(section, key, member, definitions);
    if (helpOptionsOf(section, key, member).hidden) patterns.set(`^${escapePattern(key)}$`, schema);
    else properties.set(key, schema);
  }
  if (section.scope.syntax.looseNames) {
    for (const [looseKey, member] of membersByLooseKey(members)) {
      if (member) patterns.set(loosePattern(looseKey, members), keySchema(section, looseKey, member, definitions));
    }
  }
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    patternProperties: patterns.size ? Object.fromEntries(patterns) : undefined,
    additionalProperties: unknownConfigKeysOf(section.scope) !== 'error',
  };
}

/** Matches the spellings that `looseNames` accepts for a key, apart from the exact keys, which have their own schemas. */
function loosePattern(looseKey: string, members: ReadonlyMap<string, Member>): string {
  const exactKeys = [...members.keys()].filter((key) => normalizeName(key) === looseKey).map(escapePattern);
  const letters = Array.from(looseKey, (letter) => `${anyCasePattern(letter)}[-_]*`);
  return `^(?!(?:${exactKeys.join('|')})$)[-_]*${letters.join('')}$`;
}

/** A member of a group's table lacks what the command adds to it, so this looks the field up in the command. */
function fieldIn({ scope, offset }: Section, member: Field): Field {
  return scope.table.fields[offset + member.index] as Field;
}

function keySchema(section: Section, key: string, member: Member, definitions: Definitions): JsonSchema {
  const { description, details, deprecated } = helpOptionsOf(section, key, member);
  const isSection = member.kind === 'group' || member.kind === 'subcommand';
  const field = isSection ? undefined : fieldIn(section, member);
  const alternatives = isSection
    ? sectionAlternatives(section, key, member, definitions)
    : valueSchemas(field as Field);
  const deprecation = typeof deprecated === 'string' ? `Deprecated: ${deprecated}` : 'Deprecated.';
  return {
    description: joinParagraphs([description, details, field && describeBounds(field), deprecated && deprecation]),
    deprecated: deprecated ? true : undefined,
    default: field && defaultJson(field),
    // `null` leaves any key unset.
    ...anyOf([...alternatives, { type: 'null' }]),
  };
}

/** The alternatives for the key of a group or subcommand. */
function sectionAlternatives(
  parent: Section,
  key: string,
  member: Exclude<Member, Field>,
  definitions: Definitions,
): JsonSchema[] {
  const path = [...parent.path, member.key];
  // Only these characters need no escaping in a `$ref`.
  const name = path.map((step) => step.replace(/\W/g, (character) => `-${character.charCodeAt(0)}-`)).join('.');
  if (!definitions.has(name)) {
    const scope = member.kind === 'group' ? parent.scope : subcommandScope(parent.scope, member);
    const section =
      member.kind === 'group'
        ? { scope, table: member.table, offset: parent.offset + member.offset, path }
        : { scope, table: scope.table, offset: 0, path };
    definitions.set(name, sectionSchema(section, definitions));
  }
  // An option may have the same name as a subcommand. It then gets any value that is not an object.
  const option = member.kind === 'subcommand' && optionNamed(parent, key);
  const optionValues = option
    ? [{ allOf: [{ not: { type: 'object' } }, anyOf(valueSchemas(fieldIn(parent, option)))] }]
    : [];
  return [{ $ref: `#/definitions/${name}` }, ...optionValues];
}

function optionNamed({ scope, table }: Section, key: string): Field | undefined {
  const normalize = scope.syntax.looseNames ? normalizeName : String;
  return table.fields.find(({ names }) =>
    names.some((name) => !isShortName(name) && normalize(name) === normalize(key)),
  );
}

/** A member's help options, combined with those of the alias that `key` is, if it is one. */
function helpOptionsOf(section: Section, key: string, member: Member): HelpOptions {
  if (member.kind === 'group') return { description: member.options.heading };
  const options: HelpOptions =
    member.kind === 'subcommand'
      ? { description: subcommandScope(section.scope, member).table.options.description }
      : {};
  const { description = options.description, details, hidden, deprecated }: HelpOptions = member.options;
  const alias = key === member.key ? undefined : specialAliasesOf(member).find(({ name }) => name === key);
  return { description, details, hidden: hidden || alias?.hidden, deprecated: alias?.deprecated || deprecated };
}

/** The bounds of a custom type, such as `5s`, which JSON Schema cannot check. */
function describeBounds(field: Field): string | undefined {
  if (typeof field.type === 'string') return undefined;
  const { min = field.options.min, max = field.options.max } = valueFormatOf(field).boundLabels ?? {};
  return [min !== undefined && `Minimum: ${min}.`, max !== undefined && `Maximum: ${max}.`].filter(Boolean).join(' ');
}

/** The default as it would be written in config. `canonicalJson` gives nothing for a secret. */
function defaultJson(field: Field): unknown {
  if (field.required || field.options.defaultText !== undefined) return undefined;
  return canonicalJson(field, defaultValue(field, field.initial));
}

function joinParagraphs(paragraphs: readonly (string | false | undefined)[]): string | undefined {
  const texts = paragraphs.map((text) => linesOf(text || '').join('\n'));
  return texts.filter(Boolean).join('\n\n') || undefined;
}
