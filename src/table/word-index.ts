const BUCKETS = 64;

interface Entry<Value> {
  word: string;
  value: Value;
  next: Entry<Value> | undefined;
}

const bucketOf = (arg: string, end: number): number => (arg.charCodeAt(end - 1) * 5 + end) & (BUCKETS - 1);

/** Values by word. Unlike a `Map` it hashes only a word's length and last character, so a new word is not read twice. */
export class WordIndex<Value> {
  private readonly buckets = new Array<Entry<Value> | undefined>(BUCKETS);

  /** A later value hides an earlier one. */
  set(arg: string, value: Value): void {
    const bucket = bucketOf(arg, arg.length);
    this.buckets[bucket] = { word: arg, value, next: this.buckets[bucket] };
  }

  /** The value of the word that is the first `end` characters of `text`. */
  get(text: string, end = text.length): Value | undefined {
    for (let entry = this.buckets[bucketOf(text, end)]; entry !== undefined; entry = entry.next) {
      if (entry.word.length === end && entry.word === (end < text.length ? text.slice(0, end) : text))
        return entry.value;
    }
    return undefined;
  }
}
