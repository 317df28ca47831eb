// A position in argv that advances by one option or value at a time. `Lexer` and `scan` are built on it.
import type { Problem } from '../errors.js';
import {
  clusterStart,
  firstLetter,
  isNegativeNumber,
  splitJoined,
  splitLetter,
  splitLong,
  startsWithLetter,
  TERMINATOR,
} from '../syntax/split-option.js';
import type { Syntax } from '../syntax/syntax.js';
import { quote } from '../text/quote.js';
import { missingValue, unexpectedValue, type TypedOption, type ValueText } from './problems.js';

/** An option that the cursor has read. */
export interface Option extends TypedOption {
  kind: 'short' | 'long';
  name: string;
}

/** An argument that is not an option. */
export interface Operand extends ValueText {
  kind: 'value' | 'terminator';
}

/** Whether the cursor read an option. */
export function isOption(item: Option | Operand): item is Option {
  return item.kind === 'short' || item.kind === 'long';
}

/** What a cursor needs from the parser that uses it. */
export interface CursorOwner {
  /** Called for each problem, after the cursor has moved past it. It may throw. */
  report(problem: Problem): void;
  /** The names known to take a value. With them, `-kw` is one name where the syntax has no clusters. */
  params?: ReadonlySet<string>;
}

/** Reads arguments one option or value at a time. */
export class Cursor {
  /** The number of arguments read so far. */
  position = 0;
  /** Whether all further arguments are values, as after `--`. */
  hasEndedOptions = false;
  /** The last option that was read, or `undefined` if something else has been read since. */
  option: Option | undefined;
  /** Unread text after the separator: `x` in `--out=x`, once `--out` is read. */
  #joined: string | undefined;
  /** The unread end of a cluster: `ofile` in `-kofile`, once `-k` is read. */
  #tail = '';
  readonly #args: readonly string[];
  readonly #syntax: Readonly<Syntax>;
  readonly #owner: CursorOwner;

  constructor(args: readonly string[], syntax: Readonly<Syntax>, owner: CursorOwner) {
    this.#args = args;
    this.#syntax = syntax;
    this.#owner = owner;
  }

  /** Whether the option has an unread value after its separator. */
  get hasInlineValue(): boolean {
    return this.#joined !== undefined;
  }

  /** Returns the next argument without taking it. */
  peek(): string | undefined {
    return this.#args[this.position];
  }

  /** Reads the next letter of a cluster, or else the next argument. */
  next(): Option | Operand | undefined {
    if (this.#tail && this.#syntax.clusters) return this.#readLetter(this.#tail, (this.option as Option).index);
    this.#reportUnread();
    this.option = undefined;
    const arg = this.#take();
    if (!arg) return undefined;
    const { text, index } = arg;
    if (this.#startsOption(text)) return this.#readOption(text, index);
    if (!this.#isTerminator(text)) return { kind: 'value', text, index };
    this.hasEndedOptions = true;
    return { kind: 'terminator', text, index };
  }

  /** Takes the rest of the option's own argument, if the syntax allows that as a value. */
  attachedValue(): ValueText | undefined {
    const { option } = this;
    const text = this.#joined ?? (this.#canBeValue(this.#tail) ? this.#tail : undefined);
    if (!option || text === undefined) return undefined;
    this.#dropUnread();
    if (option.kind === 'long' && this.#syntax.longValue === 'next') {
      this.#owner.report(unexpectedValue(option, 'its value as the next argument'));
    }
    return { text, index: option.index };
  }

  /**
   * Takes the attached text, or else the next argument, which may only be an option with `takesOptions`. Reports a
   * missing value.
   */
  value(takesOptions: boolean): ValueText | undefined {
    const attached = this.attachedValue();
    if (attached) return attached;
    const { option } = this;
    const { longValue, separator, stacking } = this.#syntax;
    let hint = '';
    if (this.#tail && !stacking) hint = ', so it must be last in its argument';
    else if (option?.kind === 'long' && longValue === 'joined') hint = ` joined with ${quote(separator)}`;
    if (!hint) {
      const value = takesOptions ? this.#take() : this.nextPositional();
      if (value) return value;
    }
    this.#dropUnread();
    this.#owner.report(option ? missingValue(option, hint) : { code: 'missing-value', message: 'a value is missing' });
    return undefined;
  }

  /** Takes a flag's value: the text joined to it, or with `spacedFlagValues` a following `true` or `false`. */
  flagValue(): ValueText | undefined {
    if (this.hasInlineValue) return this.attachedValue();
    const isSpaced = this.#syntax.spacedFlagValues && !this.#tail && /^(true|false)$/.test(this.peek() ?? '');
    return isSpaced ? this.#take() : undefined;
  }

  /** Takes the next argument, unless it is an option or ends the options. */
  nextPositional(): ValueText | undefined {
    const arg = this.peek();
    return arg === undefined || this.#startsOption(arg) || this.#isTerminator(arg) ? undefined : this.#take();
  }

  /** Takes all remaining arguments. */
  rest(): string[] {
    this.#reportUnread();
    this.option = undefined;
    const args: string[] = [];
    for (let arg = this.#take(); arg; arg = this.#take()) args.push(arg.text);
    return args;
  }

  #take(): ValueText | undefined {
    const text = this.peek();
    if (text === undefined) return undefined;
    const index = this.position++;
    if (this.#syntax.invalidUnicode === 'error' && text.includes('\uFFFD')) {
      this.#owner.report({ code: 'invalid-unicode', message: `${quote(text)} is not valid Unicode`, index });
    }
    return { text, index };
  }

  #isTerminator(arg: string): boolean {
    return arg === TERMINATOR && !this.hasEndedOptions && this.#syntax.terminator !== false;
  }

  #startsOption(arg: string): boolean {
    const syntax = this.#syntax;
    if (this.hasEndedOptions) return false;
    const start = clusterStart(arg, syntax);
    if (start && this.#owner.params?.has(firstLetter(arg.slice(start)))) return true;
    if (syntax.negativeNumbers && isNegativeNumber(arg)) return false;
    return start > 0 || splitLong(arg, syntax) !== undefined;
  }

  #canBeValue(tail: string): boolean {
    const { shortValue } = this.#syntax;
    return tail !== '' && (shortValue === 'rest' || (shortValue === 'non-letter' && !startsWithLetter(tail)));
  }

  #readOption(arg: string, index: number): Option {
    const syntax = this.#syntax;
    const { params } = this.#owner;
    const start = clusterStart(arg, syntax);
    const whole =
      splitLong(arg, syntax) ?? (params && !syntax.clusters && splitJoined(arg, arg.slice(0, start), syntax));
    if (!whole || (start && this.#isCluster(arg.slice(start), whole.name))) {
      return this.#readLetter(arg.slice(start), index);
    }
    this.#joined = whole.joined;
    this.option = { kind: 'long', name: whole.name, typed: whole.prefix + whole.name, index };
    return this.option;
  }

  /** Whether an argument such as `-out` is a cluster of letters, as opposed to the single name `name`. */
  #isCluster(letters: string, name: string): boolean {
    const { name: letter, tail } = splitLetter(letters, this.#syntax);
    if (letter === name) return true;
    const { params } = this.#owner;
    return !!params?.has(letter) && !params.has(name) && (this.#syntax.clusters || this.#canBeValue(tail));
  }

  #readLetter(letters: string, index: number): Option {
    const { name, tail, joined } = splitLetter(letters, this.#syntax);
    this.#joined = joined;
    this.#tail = joined === undefined ? tail : '';
    this.option = { kind: 'short', name, typed: `${this.#syntax.shortPrefix}${name}`, index };
    return this.option;
  }

  #dropUnread(): void {
    this.#joined = undefined;
    this.#tail = '';
  }

  #reportUnread(): void {
    if (!this.hasInlineValue && !this.#tail) return;
    this.#dropUnread();
    this.#owner.report(unexpectedValue(this.option as Option));
  }
}
