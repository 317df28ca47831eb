// The arguments that `Args` has not returned yet. They are indexed once, so that no query has to search them all.
import { clusterStart, isNegativeNumber, splitLetter, splitLong, TERMINATOR } from '../syntax/split-option.js';
import { defaultSyntax } from '../syntax/syntax.js';
import { OccurrenceIndex, type OptionOccurrence } from './occurrence-index.js';
import type { TypedOption, ValueText } from './problems.js';

interface Argument {
  readonly text: string;
  /** `--` or `-`, if the argument could be an option. */
  readonly prefix: string;
  readonly occurrences: readonly OptionOccurrence[];
  /** The index of the first occurrence that is not taken. */
  firstUntaken: number;
  state: 'whole' | 'partial' | 'taken';
}

/** One use of a param. It has no `value` if none is attached and the next argument is missing or already taken. */
export interface ParamUse extends TypedOption {
  value: ValueText | undefined;
}

function parseArgument(text: string, index: number): Argument {
  const long = splitLong(text, defaultSyntax);
  const start = clusterStart(text, defaultSyntax);
  const occurrences: OptionOccurrence[] = long ? [{ name: long.name, index, joined: long.joined, isTaken: false }] : [];
  // The `e` of `-1e5` is not a flag.
  const isNumber = start > 0 && isNegativeNumber(text) && /e/i.test(text);
  for (let letters = start && !isNumber ? text.slice(start) : ''; letters;) {
    const { name, tail, joined } = splitLetter(letters, defaultSyntax);
    occurrences.push({ name, index, joined, isTaken: false });
    letters = joined === undefined ? tail : '';
  }
  return { text, prefix: long?.prefix ?? text.slice(0, start), occurrences, firstUntaken: 0, state: 'whole' };
}

/** An argument without the flags that were taken out of it. */
function remainingText({ text, prefix, occurrences, state }: Argument): string {
  if (state === 'whole') return text;
  const letters = occurrences.map(({ name, isTaken }) => (isTaken ? '' : name)).join('');
  const joined = occurrences.at(-1)?.joined;
  return prefix + letters + (joined === undefined ? '' : defaultSyntax.separator + joined);
}

/** Returns each argument, and each flag of a cluster, only once. */
export class RemainingArgs {
  readonly #args: readonly Argument[];
  /** Occurrences that can be a flag. */
  readonly #bare = new OccurrenceIndex();
  /** Occurrences with a value: `--out=x`, or `o` in `-ko=x`. */
  readonly #joined = new OccurrenceIndex();
  /**
   * Occurrences that can be a param, because no letter is untaken before them. Otherwise `-ofile` would contain a param
   * `f`.
   */
  readonly #leading = new OccurrenceIndex();
  /** No free argument is untaken before this index. */
  #start = 0;
  /** The index of the `--` that ends the options, or else the number of arguments. */
  #end = -1;
  /** Functions that put back the arguments that the current query has taken. */
  #undos: (() => void)[] | undefined;

  constructor(args: readonly string[]) {
    this.#args = args.map(parseArgument);
    for (const { occurrences } of this.#args) {
      if (occurrences[0]) this.#leading.add(occurrences[0]);
      for (const occurrence of occurrences)
        (occurrence.joined === undefined ? this.#bare : this.#joined).add(occurrence);
    }
    this.#findNextTerminator();
  }

  /** Runs a query for the params with these names, or for a free argument. If it throws, its arguments are put back. */
  attempt<Result>(names: readonly string[], query: () => Result): Result {
    const [start, end, outer] = [this.#start, this.#end, this.#undos];
    const undos = [this.#leading.checkpoint(names)];
    this.#undos = undos;
    try {
      return query();
    } catch (error) {
      for (const undo of undos) undo();
      [this.#start, this.#end] = [start, end];
      throw error;
    } finally {
      this.#undos = outer;
    }
  }

  /** Whether an option of one of these names is untaken. */
  has(names: readonly string[]): boolean {
    return !!(this.#bare.first(names, this.#end) ?? this.#joined.first(names, this.#end));
  }

  /** Takes the first use of a flag, if there is one. */
  takeFlag(names: readonly string[]): boolean {
    const flag = this.#bare.first(names, this.#end);
    if (!flag) return false;
    flag.isTaken = true;
    const arg = this.#args[flag.index] as Argument;
    const wasLeading = arg.occurrences[arg.firstUntaken] === flag;
    while (arg.occurrences[arg.firstUntaken]?.isTaken) arg.firstUntaken++;
    const next = arg.occurrences[arg.firstUntaken];
    arg.state = next ? 'partial' : 'taken';
    // Taking `v` from `-vj8` lets `j` be a param. One flag's uses are taken in argv order, so its name serves as the
    // batch.
    if (next && wasLeading) this.#leading.add(next, flag.name);
    return true;
  }

  /** Takes the first use of a param, if there is one, with its value. */
  takeParam(names: readonly string[]): ParamUse | undefined {
    const param = this.#leading.first(names, this.#end);
    if (!param) return undefined;
    const { index, name, joined } = param;
    const typed = (this.#args[index] as Argument).prefix + name;
    const tail = this.#take(index).text.slice(typed.length);
    if (tail) return { typed, index, value: { text: joined ?? tail, index } };
    // Skipping an argument that is already taken would turn a forgotten value into a wrong one.
    return { typed, index, value: this.#args[index + 1]?.state === 'whole' ? this.#take(index + 1) : undefined };
  }

  /** Takes the first remaining argument, skipping the `--` that ends the options. */
  takeFirst(): ValueText | undefined {
    return this.#first() && this.#take(this.#start);
  }

  /** Takes the first remaining argument, unless it starts with a dash or follows `--`. */
  takeCommand(): string | undefined {
    const arg = this.#first();
    return arg && this.#start < this.#end && !arg.text.startsWith('-') ? this.#take(this.#start).text : undefined;
  }

  #first(): Argument | undefined {
    while (this.#start === this.#end || this.#args[this.#start]?.state === 'taken') this.#start++;
    return this.#args[this.#start];
  }

  #take(index: number): ValueText {
    const arg = this.#args[index] as Argument;
    const text = remainingText(arg);
    const { state } = arg;
    const untaken = arg.occurrences.filter(({ isTaken }) => !isTaken);
    const setState = (to: Argument['state']): void => {
      arg.state = to;
      for (const occurrence of untaken) occurrence.isTaken = to === 'taken';
    };
    setState('taken');
    this.#undos?.push(() => setState(state));
    // A `--` that is taken as a value does not end the options.
    if (index === this.#end) this.#findNextTerminator();
    return { text, index };
  }

  #findNextTerminator(): void {
    do this.#end++;
    while (this.#end < this.#args.length && this.#args[this.#end]?.text !== TERMINATOR);
  }
}
