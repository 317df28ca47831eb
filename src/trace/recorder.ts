// Watches a walk, and notes what each word was taken for.
import { applyOption } from '../engine/argv/options.js';
import { setFromText } from '../engine/argv/set-value.js';
import type { CommandState, ParseState, Tracer } from '../engine/parse-state.js';
import { isBuiltIn, isListOrSet, valueFormatOf, type Field } from '../table/field.js';
import type { OptionName, Scope } from '../table/scope.js';
import { acceptedValueCount } from '../table/value-count.js';

/** One use of a field or built-in option. */
export interface Use {
  /** The positions of its first word, and after its last. */
  at: number;
  end: number;
  /** The command that declares the field, and the one whose syntax the word was read in. */
  level: CommandState;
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
function elementsOf(field: Field, added: Collection): unknown {
  const { separator, tupleFields: parts } = valueFormatOf(field);
  const most = acceptedValueCount(field).maxValues;
  const elements = [...added];
  return elements.length === 1 && !separator && (most <= 1 || parts) ? elements[0] : elements;
}

/** The tracer that keeps every use. */
export class Recorder implements Tracer {
  readonly uses: Use[] = [];
  /** The positions of the words that a plugin replaced, such as `@path`. */
  readonly expanded = new Set<number>();
  /** The files that plugins looked for, in order. */
  readonly files: { path: string; outcome: string }[] = [];
  end?: Tracer['end'];
  readonly #walk: ParseState;

  /** Starts to watch a walk that has read no word yet. */
  constructor(state: ParseState) {
    this.#walk = state;
    state.tracer = this;
    // With any list of plugins, even an empty one, no word goes through the loop that has no hooks.
    state.plugins = (state.plugins ?? []).map((plugin) => ({
      ...plugin,
      expand: (_, index) => {
        this.expanded.add(index);
        plugin.expand?.(state, index);
      },
    }));
  }

  noteFile(path: string, outcome: string): void {
    this.files.push({ path, outcome });
  }

  readonly applyOption: Tracer['applyOption'] = (state, option, text, isClosed, index) =>
    this.#note(state.commands[option.depth] as CommandState, option.field, index, option, () =>
      applyOption(state, option, text, isClosed, index),
    );

  readonly setFromText: Tracer['setFromText'] = (state, command, field, text, index) =>
    this.#note(command, field, index, undefined, () => setFromText(state, command, field, text, index));

  /** Calls `read`, which gives a field what the words from position `at` on hold for it. */
  #note<Result>(
    command: CommandState,
    field: Field,
    index: number,
    option: OptionName | undefined,
    read: () => Result,
  ): Result {
    const state = this.#walk;
    const { scope } = state.command;
    const { values } = command;
    const { index: slot } = field;
    const [start, problems] = [state.index, state.issues?.length ?? 0];
    // A list is set aside, so that what this use adds can be told from what was there.
    const isAdding = field.shape !== 'single' && !option?.isNegated;
    const held = values[slot] as Collection | undefined;
    if (isAdding) values[slot] = undefined;

    const result = read();

    let value = isBuiltIn(field) ? field.kind === 'flag' || state.earlyExit?.value : values[slot];
    if (isAdding) {
      values[slot] = joined(held, value as Collection | undefined);
      if (value && isListOrSet(field)) value = elementsOf(field, value as Collection);
    } else if (field.shape !== 'single' && value) value = joined(undefined, value as Collection);
    const isRefused = state.issues?.slice(problems).some(({ kind }) => kind !== 'repeated-option');
    // A walk that has stepped back reads the word again, in its default subcommand.
    if (state.index >= start) {
      const end = option ? state.index : index + 1;
      this.uses.push({
        at: index,
        end,
        level: command,
        scope,
        field,
        option,
        given: isRefused ? undefined : { value },
      });
    }
    return result;
  }
}
