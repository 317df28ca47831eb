// The words that `Args` has not handed out yet. They are indexed once, so that no question searches the line again.
import { clusterStart, isNegativeNumber, splitLetter, splitLong, TERMINATOR } from '../syntax/split-option.js';
import { defaultSyntax } from '../syntax/syntax.js';
import { MentionIndex, type Mention } from './mention-index.js';
import type { TypedOption, ValueText } from './problems.js';

interface Word {
  readonly text: string;
  /** `--` or `-`, where the word could be an option. */
  readonly prefix: string;
  readonly mentions: readonly Mention[];
  /** The first mention that is not taken. */
  lead: number;
  state: 'whole' | 'picked' | 'taken';
}

/** One use of a param. It has no `value` if its word has none and the next word is missing or used. */
export interface ParamUse extends TypedOption {
  value: ValueText | undefined;
}

function readWord(text: string, index: number): Word {
  const long = splitLong(text, defaultSyntax);
  const start = clusterStart(text, defaultSyntax);
  const mentions: Mention[] = long ? [{ name: long.name, index, joined: long.joined, isTaken: false }] : [];
  // The `e` of `-1e5` is no flag.
  const isNumber = start > 0 && isNegativeNumber(text) && /e/i.test(text);
  for (let letters = start && !isNumber ? text.slice(start) : ''; letters;) {
    const { name, tail, joined } = splitLetter(letters, defaultSyntax);
    mentions.push({ name, index, joined, isTaken: false });
    letters = joined === undefined ? tail : '';
  }
  return { text, prefix: long?.prefix ?? text.slice(0, start), mentions, lead: 0, state: 'whole' };
}

/** A word without the flags that were picked out of it. */
function leftOf({ text, prefix, mentions, state }: Word): string {
  if (state === 'whole') return text;
  const letters = mentions.map(({ name, isTaken }) => (isTaken ? '' : name)).join('');
  const joined = mentions.at(-1)?.joined;
  return prefix + letters + (joined === undefined ? '' : defaultSyntax.separator + joined);
}

/** Hands out each word, and each flag of a cluster, once. */
export class WordPool {
  readonly #words: readonly Word[];
  /** Mentions that can be a flag. */
  readonly #bare = new MentionIndex();
  /** Mentions that cannot: `--out=x`, or `o` in `-ko=x`. */
  readonly #joined = new MentionIndex();
  /** Mentions that can be a param, since no letter is left before them. Else `-ofile` would hold a param `f`. */
  readonly #leading = new MentionIndex();
  /** No free word is left before this place. */
  #start = 0;
  /** The place of the `--` that ends the options, else the number of words. */
  #end = -1;
  /** What puts back each word that the question in hand has taken. */
  #undos: (() => void)[] | undefined;

  constructor(words: readonly string[]) {
    this.#words = words.map(readWord);
    for (const { mentions } of this.#words) {
      if (mentions[0]) this.#leading.add(mentions[0]);
      for (const mention of mentions) (mention.joined === undefined ? this.#bare : this.#joined).add(mention);
    }
    this.#findNextTerminator();
  }

  /** Answers a question about the params with these names, or a free word. If it throws, its words are put back. */
  attempt<Answer>(names: readonly string[], answer: () => Answer): Answer {
    const [start, end, outer] = [this.#start, this.#end, this.#undos];
    const undos = (this.#undos = [this.#leading.mark(names)]);
    try {
      return answer();
    } catch (error) {
      for (const undo of undos) undo();
      [this.#start, this.#end] = [start, end];
      throw error;
    } finally {
      this.#undos = outer;
    }
  }

  /** Whether an option of one of these names is left. */
  has(names: readonly string[]): boolean {
    return !!(this.#bare.first(names, this.#end) ?? this.#joined.first(names, this.#end));
  }

  /** Takes the first use of a flag, if there is one. */
  takeFlag(names: readonly string[]): boolean {
    const flag = this.#bare.first(names, this.#end);
    if (!flag) return false;
    flag.isTaken = true;
    const word = this.#words[flag.index] as Word;
    const wasLeading = word.mentions[word.lead] === flag;
    while (word.mentions[word.lead]?.isTaken) word.lead++;
    const lead = word.mentions[word.lead];
    word.state = lead ? 'picked' : 'taken';
    // The uses of one flag go in argv order, and so do the letters that they uncover: `j` in `-vj8`.
    if (lead && wasLeading) this.#leading.add(lead, flag.name);
    return true;
  }

  /** Takes the first use of a param, if there is one, with its value. */
  takeParam(names: readonly string[]): ParamUse | undefined {
    const param = this.#leading.first(names, this.#end);
    if (!param) return undefined;
    const { index, name, joined } = param;
    const typed = (this.#words[index] as Word).prefix + name;
    const tail = this.#take(index).text.slice(typed.length);
    if (tail) return { typed, index, value: { text: joined ?? tail, index } };
    // Reaching past a word that is used would turn a forgotten value into a wrong one.
    return { typed, index, value: this.#words[index + 1]?.state === 'whole' ? this.#take(index + 1) : undefined };
  }

  /** Takes the first word left. The `--` that ends the options is not one. */
  takeFirst(): ValueText | undefined {
    return this.#first() && this.#take(this.#start);
  }

  /** Takes the first word left, unless it starts with a dash or follows `--`. */
  takeCommand(): string | undefined {
    const word = this.#first();
    return word && this.#start < this.#end && !word.text.startsWith('-') ? this.#take(this.#start).text : undefined;
  }

  #first(): Word | undefined {
    while (this.#start === this.#end || this.#words[this.#start]?.state === 'taken') this.#start++;
    return this.#words[this.#start];
  }

  #take(index: number): ValueText {
    const word = this.#words[index] as Word;
    const text = leftOf(word);
    const { state } = word;
    const left = word.mentions.filter(({ isTaken }) => !isTaken);
    const setTo = (to: Word['state']): void => {
      word.state = to;
      for (const mention of left) mention.isTaken = to === 'taken';
    };
    setTo('taken');
    this.#undos?.push(() => setTo(state));
    // A `--` that is a value ends nothing.
    if (index === this.#end) this.#findNextTerminator();
    return { text, index };
  }

  #findNextTerminator(): void {
    do this.#end++;
    while (this.#end < this.#words.length && this.#words[this.#end]?.text !== TERMINATOR);
  }
}
