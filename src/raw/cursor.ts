// A place in argv that moves forward by options and values. `Lexer` and `scan` are built on it.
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

/** An option that the cursor has passed. */
export interface Option extends TypedOption {
  kind: 'short' | 'long';
  name: string;
}

/** A word that is no option. */
export interface Word extends ValueText {
  kind: 'value' | 'terminator';
}

/** Whether the cursor read an option. */
export function isOption(read: Option | Word): read is Option {
  return read.kind === 'short' || read.kind === 'long';
}

/** What the owner of a cursor knows and wants. */
export interface CursorOwner {
  /** Hears of each problem, once the cursor has moved past it. It may throw. */
  report(problem: Problem): void;
  /** The names known to take a value. With them, `-kw` is one name where the syntax has no clusters. */
  params?: ReadonlySet<string>;
}

/** Reads words one option or value at a time. */
export class Cursor {
  /** How many words have been read. */
  at = 0;
  /** All further words are values. */
  hasEndedOptions = false;
  /** The option last read, until a word of another kind is. */
  option: Option | undefined;
  /** Unread text after the separator: `x` in `--out=x`, once `--out` is read. */
  #joined: string | undefined;
  /** The unread end of a cluster: `ofile` in `-kofile`, once `-k` is read. */
  #tail = '';
  readonly #words: readonly string[];
  readonly #syntax: Readonly<Syntax>;
  readonly #owner: CursorOwner;

  constructor(words: readonly string[], syntax: Readonly<Syntax>, owner: CursorOwner) {
    this.#words = words;
    this.#syntax = syntax;
    this.#owner = owner;
  }

  /** Whether the option's word has text after a separator, still unread. */
  get hasJoined(): boolean {
    return this.#joined !== undefined;
  }

  /** The next whole word. */
  peek(): string | undefined {
    return this.#words[this.at];
  }

  /** Moves on to the next letter of a cluster, or else the next word. */
  next(): Option | Word | undefined {
    if (this.#tail && this.#syntax.clusters) return this.#readLetter(this.#tail, (this.option as Option).index);
    this.#refuseUnread();
    this.option = undefined;
    const word = this.#take();
    if (!word) return undefined;
    const { text, index } = word;
    if (this.#startsOption(text)) return this.#readOption(text, index);
    if (!this.#isTerminator(text)) return { kind: 'value', text, index };
    this.hasEndedOptions = true;
    return { kind: 'terminator', text, index };
  }

  /** Takes the text in the option's own word, if the syntax lets that be a value. */
  attachedValue(): ValueText | undefined {
    const { option } = this;
    const text = this.#joined ?? (this.#canBeValue(this.#tail) ? this.#tail : undefined);
    if (!option || text === undefined) return undefined;
    this.#dropUnread();
    if (option.kind === 'long' && this.#syntax.longValue === 'next') {
      this.#owner.report(unexpectedValue(option, 'its value as the next word'));
    }
    return { text, index: option.index };
  }

  /** Takes the attached text, else the next word: any word, or one that is not an option. Else reports its lack. */
  value(takesAnyWord: boolean): ValueText | undefined {
    const attached = this.attachedValue();
    if (attached) return attached;
    const { option } = this;
    const { longValue, separator, stacking } = this.#syntax;
    let how = '';
    if (this.#tail && !stacking) how = ', so it must be last in its word';
    else if (option?.kind === 'long' && longValue === 'joined') how = ` joined with ${quote(separator)}`;
    const value = how ? undefined : takesAnyWord ? this.#take() : this.plainWord();
    if (value) return value;
    this.#dropUnread();
    this.#owner.report(option ? missingValue(option, how) : { code: 'missing-value', message: 'a value is missing' });
    return undefined;
  }

  /** Takes a flag's value: the text joined to it, or where the syntax says so a next word `true` or `false`. */
  flagValue(): ValueText | undefined {
    if (this.hasJoined) return this.attachedValue();
    const isSpaced = this.#syntax.spacedFlagValues && !this.#tail && /^(true|false)$/.test(this.peek() ?? '');
    return isSpaced ? this.#take() : undefined;
  }

  /** Takes the next word, unless it is an option or ends the options. */
  plainWord(): ValueText | undefined {
    const word = this.peek();
    return word === undefined || this.#startsOption(word) || this.#isTerminator(word) ? undefined : this.#take();
  }

  /** Takes all remaining words. */
  rest(): string[] {
    this.#refuseUnread();
    this.option = undefined;
    const words: string[] = [];
    for (let word; (word = this.#take());) words.push(word.text);
    return words;
  }

  #take(): ValueText | undefined {
    const text = this.peek();
    if (text === undefined) return undefined;
    const index = this.at++;
    if (this.#syntax.invalidUnicode === 'error' && text.includes('\uFFFD')) {
      this.#owner.report({ code: 'invalid-unicode', message: `${quote(text)} is not valid Unicode`, index });
    }
    return { text, index };
  }

  #isTerminator(word: string): boolean {
    return word === TERMINATOR && !this.hasEndedOptions && this.#syntax.terminator !== false;
  }

  #startsOption(word: string): boolean {
    const syntax = this.#syntax;
    if (this.hasEndedOptions) return false;
    const start = clusterStart(word, syntax);
    if (start && this.#owner.params?.has(firstLetter(word.slice(start)))) return true;
    if (syntax.negativeNumbers && isNegativeNumber(word)) return false;
    return start > 0 || splitLong(word, syntax) !== undefined;
  }

  #canBeValue(tail: string): boolean {
    const { shortValue } = this.#syntax;
    return tail !== '' && (shortValue === 'rest' || (shortValue === 'non-letter' && !startsWithLetter(tail)));
  }

  #readOption(word: string, index: number): Option {
    const syntax = this.#syntax;
    const { params } = this.#owner;
    const start = clusterStart(word, syntax);
    const whole =
      splitLong(word, syntax) ?? (params && !syntax.clusters && splitJoined(word, word.slice(0, start), syntax));
    if (!whole || (start && this.#isCluster(word.slice(start), whole.name))) {
      return this.#readLetter(word.slice(start), index);
    }
    this.#joined = whole.joined;
    return (this.option = { kind: 'long', name: whole.name, typed: whole.prefix + whole.name, index });
  }

  /** Decides about a word such as `-out`, where it could also be the one name `name`. */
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
    return (this.option = { kind: 'short', name, typed: `${this.#syntax.shortPrefix}${name}`, index });
  }

  #dropUnread(): void {
    this.#joined = undefined;
    this.#tail = '';
  }

  #refuseUnread(): void {
    if (!this.hasJoined && !this.#tail) return;
    this.#dropUnread();
    this.#owner.report(unexpectedValue(this.option as Option));
  }
}
