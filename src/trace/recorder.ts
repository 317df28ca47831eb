// Watches a walk, and notes what each word was taken for.
import type { Level, Tracer, Walk } from '../engine/walk.js';
import { giveText } from '../engine/words/give.js';
import { useOption } from '../engine/words/options.js';
import type { OptionName, Scope } from '../table/scope.js';
import type { Field } from '../table/table.js';

/** One use of a field or built-in option. */
export interface Use {
  /** The positions of its first word, and after its last. */
  at: number;
  end: number;
  /** The command that declares the field, and the one whose syntax the word was read in. */
  level: Level;
  scope: Scope;
  field: Field;
  option?: OptionName;
  /** Unset if it was refused. */
  given?: { value: unknown };
}

type Collection = unknown[] | Set<unknown> | Map<string, unknown>;

function joined(held: Collection | undefined, added: Collection | undefined): Collection | undefined {
  if (!added) return held;
  // A copy, since `added` is also the step's value.
  const all = held ?? (Array.isArray(added) ? [] : added instanceof Map ? new Map() : new Set());
  for (const element of added) {
    if (Array.isArray(all)) all.push(element);
    else if (all instanceof Set) all.add(element);
    else all.set(...(element as [string, unknown]));
  }
  return all;
}

/** What one use added to a list or set: the element, unless a use may give several. */
function elementsOf({ separator, most, parts }: Field, added: Collection): unknown {
  const elements = [...added];
  return elements.length === 1 && !separator && (most <= 1 || parts) ? elements[0] : elements;
}

/** The tracer that keeps every use. */
export class Recorder implements Tracer {
  readonly uses: Use[] = [];
  /** The positions of the words that a plugin replaced, such as `@path`. */
  readonly expanded = new Set<number>();
  end?: () => void;
  readonly #walk: Walk;

  /** Starts to watch a walk that has read no word yet. */
  constructor(walk: Walk) {
    this.#walk = walk;
    walk.tracer = this;
    // With any list of plugins, even an empty one, no word goes through the loop that has no hooks.
    walk.plugins = (walk.plugins ?? []).map((plugin) => ({
      ...plugin,
      expand: (_, at) => {
        this.expanded.add(at);
        plugin.expand?.(walk, at);
      },
    }));
  }

  readonly useOption: Tracer['useOption'] = (walk, option, text, isClosed, at) =>
    this.#note(walk.levels[option.depth] as Level, option.field, at, option, () =>
      useOption(walk, option, text, isClosed, at),
    );

  readonly giveText: Tracer['giveText'] = (walk, level, field, text, at) =>
    this.#note(level, field, at, undefined, () => giveText(walk, level, field, text, at));

  /** Calls `read`, which gives a field what the words from position `at` on hold for it. */
  #note<Result>(level: Level, field: Field, at: number, option: OptionName | undefined, read: () => Result): Result {
    const walk = this.#walk;
    const { scope } = walk.level;
    const { values } = level;
    const { slot } = field;
    const [start, problems] = [walk.at, walk.findings?.length ?? 0];
    // A list is set aside, so that what this use adds can be told from what was there.
    const isAdding = field.shape !== 'one' && !option?.isNegated;
    const held = values[slot] as Collection | undefined;
    if (isAdding) values[slot] = undefined;

    const result = read();

    let value = field.exit ? field.kind === 'flag' || walk.exit?.value : values[slot];
    if (isAdding) {
      values[slot] = joined(held, value as Collection | undefined);
      if (value && field.shape === 'list') value = elementsOf(field, value as Collection);
    } else if (field.shape !== 'one' && value) value = joined(undefined, value as Collection);
    const isRefused = walk.findings?.slice(problems).some(({ kind }) => kind !== 'repeated-option');
    // A walk that has stepped back reads the word again, in its default subcommand.
    if (walk.at >= start) {
      const end = option ? walk.at : at + 1;
      this.uses.push({ at, end, level, scope, field, option, given: isRefused ? undefined : { value } });
    }
    return result;
  }
}
