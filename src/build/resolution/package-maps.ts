// The maps in a package.json: `exports`, `imports` and `typesVersions`.

/** Tells whether a condition, such as `node` or `types`, applies. */
export type ConditionTest = (condition: string) => boolean;

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** Finds the entry for a key. An exact key wins, then the pattern with the longest text before its `*`. */
function matchKey(map: Record<string, unknown>, key: string): { value: unknown; star?: string } | undefined {
  if (Object.hasOwn(map, key)) return { value: map[key] };
  const patterns = Object.keys(map).filter((pattern) => pattern.split('*').length === 2);
  patterns.sort((a, b) => b.indexOf('*') - a.indexOf('*') || b.length - a.length);
  for (const pattern of patterns) {
    const [prefix, suffix] = pattern.split('*') as [string, string];
    if (key.length >= pattern.length && key.startsWith(prefix) && key.endsWith(suffix))
      return { value: map[pattern], star: key.slice(prefix.length, key.length - suffix.length) };
  }
  return undefined;
}

function flattenTargets(value: unknown, applies: ConditionTest): (string | null)[] {
  if (typeof value === 'string' || value === null) return [value];
  if (!isObject(value)) return [];
  return Object.entries(value)
    .filter(([key]) => Array.isArray(value) || key === 'default' || applies(key))
    .flatMap(([, target]) => flattenTargets(target, applies));
}

/**
 * Every target that a map has for a key, best first. Node takes the first, and TypeScript the first that exists.
 * A `null` target hides those after it.
 */
export function findTargets(map: unknown, key: string, applies: ConditionTest): string[] {
  const match = isObject(map) ? matchKey(map, key) : undefined;
  const targets: string[] = [];
  for (const target of flattenTargets(match?.value, applies)) {
    if (target === null) break;
    targets.push(target.replaceAll('*', () => match?.star ?? '*'));
  }
  return targets;
}

/** The targets of a subpath, such as `./colors` or `.`, in `exports`. */
export function findExportTargets(exports: unknown, subpath: string, applies: ConditionTest): string[] {
  const hasSubpaths = isObject(exports) && Object.keys(exports).some((key) => key.startsWith('.'));
  const targets = findTargets(hasSubpaths ? exports : { '.': exports }, subpath, applies);
  return targets.filter((target) => target.startsWith('./'));
}

function satisfiesComparator(version: readonly number[], comparator: string): boolean {
  const [, operator = '', digits = ''] = /^([<>]?=?|[~^])v?([\d.]*)/.exec(comparator.replace(/^([~^])/, '>=')) ?? [];
  const bound = digits.split('.').filter(Boolean).map(Number);
  // Only the parts that are written count, so 5.4.2 satisfies both `<=5.4` and `5.x`.
  const difference = bound.map((part, index) => (version[index] ?? 0) - part).find(Boolean) ?? 0;
  if (/^[~^]/.test(comparator)) {
    const fixedParts = bound.slice(0, comparator.startsWith('~') ? 2 : 1);
    return difference >= 0 && fixedParts.every((part, index) => part === version[index]);
  }
  if (difference === 0) return operator !== '<' && operator !== '>';
  return operator.startsWith(difference < 0 ? '<' : '>');
}

/** Whether a version is in a range such as `*`, `<=5.0` or `>=4.2 <5`. */
export function satisfiesRange(version: string, range: string): boolean {
  const parts = version.split('.').map((part) => parseInt(part));
  return range.split('||').some((alternative) =>
    alternative
      .replace(/(\S+) - (\S+)/, '>=$1 <=$2')
      .trim()
      .split(/ +/)
      .every((comparator) => satisfiesComparator(parts, comparator)),
  );
}

/** The paths that `typesVersions` gives in place of one inside the package. Only the first range that fits is used. */
export function findVersionedPaths(typesVersions: unknown, path: string, getVersion: () => string): string[] {
  const entries = Object.entries(isObject(typesVersions) ? typesVersions : {});
  const [, paths] = entries.find(([range]) => satisfiesRange(getVersion(), range)) ?? [];
  return findTargets(paths, path, () => false);
}
