// Records which field each argument of a parse went to.
import { applyOption } from '../engine/argv/options.js';
import { setFromText } from '../engine/argv/set-value.js';
import type { CommandState, ParseState, Tracer } from '../engine/parse-state.js';
import { isBuiltIn, isListOrSet, valueFormatOf, type Field } from '../table/field.js';
import type { OptionName, Scope } from '../table/scope.js';
import { acceptedValueCount } from '../table/value-count.js';

/** One use of a field or built-in option. */
export interface RecordedUse {
  /** The index of its first argument, and the index after its last. */
  index: number;
  end: number;
  /** The command that declares the field, and the scope in which the argument was parsed. */
  command: CommandState;
  scope: Scope;
  field: Field;
  option?: OptionName;
  /** This is `undefined` if the value was invalid. */
  result?: { value: unknown };
}

type Collection = unknown[] | Set<unknown> | Map<string, unknown>;

/** Adds the elements of `added` to `existing`, or to a new collection, because `added` is also the step's value. */
function appendTo(existing: Collection | undefined, added: Collection | undefined): Collection | undefined {
  if (!added) return existing;
  if (Array.isArray(added)) {
    const list = (existing ?? []) as unknown[];
    for (const element of added) list.push(element);
    return list;
  }
  const collection = existing ?? (added instanceof Map ? new Map() : new Set());
  for (const element of added) {
    if (collection instanceof Set) collection.add(element);
    else (collection as Map<string, unknown>).set(...(element as [string, unknown]));
  }
  return collection;
}

/** The value of one use, taken from `values`. `previous` is the collection that it adds to, which is put back. */
function takeValue(field: Field, values: unknown[], isAdding: boolean, previous: Collection | undefined): unknown {
  const value = values[field.index];
  if (field.shape === 'single') return value;
  const added = value as Collection | undefined;
  if (!isAdding) return added && appendTo(undefined, added);
  values[field.index] = appendTo(previous, added);
  return added && isListOrSet(field) ? addedValue(field, added) : added;
}

/** What one use added to a list or set: the element, unless a use may give several. */
function addedValue(field: Field, added: Collection): unknown {
  const { separator, tupleFields } = valueFormatOf(field);
  const { maxValues } = acceptedValueCount(field);
  const elements = [...added];
  return elements.length === 1 && !separator && (maxValues <= 1 || tupleFields) ? elements[0] : elements;
}

/** A tracer that records every use. */
export class Recorder implements Tracer {
  readonly uses: RecordedUse[] = [];
  /** The indexes of the arguments that a plugin replaced, such as `@path`. */
  readonly expanded = new Set<number>();
  /** The files that plugins looked for, in order. */
  readonly files: { path: string; outcome: string }[] = [];
  end?: Tracer['end'];
  readonly #state: ParseState;

  /** Starts recording a parse that has not read any argument yet. */
  constructor(state: ParseState) {
    this.#state = state;
    state.tracer = this;
    // Wrap each plugin's `expand`, to record which arguments it replaces.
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

  readonly applyOption: Tracer['applyOption'] = (state, option, text, skipsOptional, index) =>
    this.#record(state.commands[option.depth] as CommandState, option.field, index, option, () =>
      applyOption(state, option, text, skipsOptional, index),
    );

  readonly setFromText: Tracer['setFromText'] = (state, command, field, text, index) =>
    this.#record(command, field, index, undefined, () => setFromText(state, command, field, text, index));

  /** Calls `read`, which sets a field from the arguments that start at `index`, and records the result. */
  #record<Result>(
    command: CommandState,
    field: Field,
    index: number,
    option: OptionName | undefined,
    read: () => Result,
  ): Result {
    const state = this.#state;
    const { scope } = state.command;
    const { values } = command;
    const [start, issueCount] = [state.index, state.issues?.length ?? 0];
    // Set the collection aside, so that what this use adds can be told apart from what was there.
    const isAdding = field.shape !== 'single' && !option?.isNegated;
    const previous = values[field.index] as Collection | undefined;
    if (isAdding) values[field.index] = undefined;

    const result = read();

    const value = isBuiltIn(field)
      ? field.kind === 'flag' || state.earlyExit?.value
      : takeValue(field, values, isAdding, previous);
    const isInvalid = state.issues?.slice(issueCount).some(({ kind }) => kind !== 'repeated-option');
    // If the parser has stepped back, it will read the argument again in the default subcommand.
    if (state.index >= start) {
      const end = option ? state.index : index + 1;
      this.uses.push({
        index,
        end,
        command,
        scope,
        field,
        option,
        result: isInvalid ? undefined : { value },
      });
    }
    return result;
  }
}
