// The types of the values from Node and the standard library that initial values commonly use.
// Their declaration files are not read: they are large, full of overloads, and need not be installed.
import type { Node } from 'oxc-parser';
import type { ExternalSymbol } from '../symbols.js';
import type { TypeContext, TypeReader } from './type-reader.js';
import { constantOf, isSubtype, listOf, nonNullable, scalar, UNDEFINED, union, unknown, type Type } from './type.js';

const STRING = scalar('string');

/** The type of an environment variable. */
export const ENV_VARIABLE: Type = [...STRING, ...UNDEFINED];

/** Matches whole paths. In a pattern, `.` and `()` stand for themselves. */
const paths = (...patterns: string[]): RegExp =>
  new RegExp(`^(?:${patterns.join('|').replace(/\./g, '\\.').replace(/\(\)/g, '\\(\\)')})$`);

/** A path is how the value is written, with `()` for a call. `string`, `array` and `date` stand for any value of that type. */
const TYPES_BY_PATH: [RegExp, Type][] = [
  [paths('process.env.[^]+'), ENV_VARIABLE],
  [
    paths(
      'process.(cwd()|title|version|execPath)',
      'import.meta.(url|dirname|filename)|__dirname|__filename',
      'node:path.((join|resolve|normalize|relative|dirname|basename|extname)()|sep|delimiter)',
      'node:os.((homedir|tmpdir|hostname)()|userInfo().(username|homedir)|EOL)',
      'node:url.fileURLToPath()',
      '(String|JSON.stringify|encodeURI|encodeURIComponent)()',
      'string.(trim(Start|End)?|to(Lower|Upper)Case|replace(All)?|slice|substring|pad(Start|End)|repeat)()',
      'array.join()|date.toISOString()|(string|number|bigint|date|url).toString()|url.(href|pathname)',
    ),
    STRING,
  ],
  [
    paths(
      'Math.([a-z]\\w*()|[A-Z][A-Z\\d_]*)|Number.((parseInt|parseFloat)()|[A-Z_]+)|Infinity|Date.now()|date.getTime()',
      'process.(pid|std(out|err).(columns|rows))|(string|array).length',
    ),
    scalar('number'),
  ],
  [
    paths(
      'Boolean()|process.std(in|out|err).isTTY|node:fs.existsSync()|(string|array).includes()|string.(starts|ends)With()',
    ),
    scalar('boolean'),
  ],
  [paths('BigInt()'), scalar('bigint')],
  [paths('node:url.pathToFileURL()'), scalar('url')],
  [paths('process.argv|string.split()|Object.keys()'), listOf(STRING)],
];

/** The type of the value at a path such as `process.cwd()`. If it is not known, a longer path may still be. */
export function libraryValue({ names }: TypeReader, path: string): Type {
  if (!names.readsLibraries) return unknown();
  return TYPES_BY_PATH.find(([pattern]) => pattern.test(path))?.[1] ?? [{ kind: 'unknown', libraryPath: path }];
}

/** The type of a value that is imported from a module of Node. */
export function typeOfNodeExport(reader: TypeReader, { specifier, keys }: ExternalSymbol): Type {
  const module = specifier.replace(/^node:/, '');
  const path = [module === 'process' ? module : `node:${module}`, ...keys.filter((key) => key !== 'default')];
  return libraryValue(reader, path.join('.'));
}

/** How the paths of a type's members start, if the type is from the standard library. */
function pathOf(type: Type): string | undefined {
  const [first, second] = type;
  if (!first) return undefined;
  if (isSubtype(type, STRING)) return 'string';
  if (second) return undefined;
  if (first.kind === 'list' || first.kind === 'tuple') return 'array';
  if (first.kind === 'scalar') return first.name;
  return first.kind === 'unknown' ? first.libraryPath : undefined;
}

/** The type of `owner[key]` if the owner is from a library, as in `process.env.HOME` or `name.length`. */
export function typeOfLibraryMember(reader: TypeReader, owner: Type, key: Type): Type | undefined {
  const [list, second] = nonNullable(owner);
  const path = reader.names.readsLibraries ? pathOf(nonNullable(owner)) : undefined;
  if (path === undefined) return undefined;
  const isIndex = isSubtype(key, scalar('number'));
  if (isIndex) return list?.kind === 'list' && !second ? list.element : undefined;
  return libraryValue(reader, `${path}.${constantOf(key) ?? '*'}`);
}

/** The type of a call of a library function. */
export function typeOfLibraryCall(reader: TypeReader, callee: Node, context: TypeContext): Type {
  if (!reader.names.readsLibraries) return unknown();
  const [first, second] = nonNullable(reader.expression(callee, context));
  const path = first?.kind === 'unknown' && !second ? first.libraryPath : undefined;
  if (path === undefined) return unknown();
  const type = libraryValue(reader, `${path}()`);
  return callee.type === 'MemberExpression' && callee.optional ? union([type, UNDEFINED]) : type;
}
