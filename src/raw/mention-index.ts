/** A name in a word: `out` in `--out=x`, or one letter of a cluster. */
export interface Mention {
  readonly name: string;
  /** The place of its word in argv. */
  readonly index: number;
  /** The text after its separator. */
  readonly joined: string | undefined;
  isTaken: boolean;
}

/** Mentions in argv order. Those before `start` are all taken. */
interface Run {
  readonly batch: string;
  readonly mentions: Mention[];
  start: number;
}

/** Finds the first mention of a name that is not yet taken, and passes each taken one only once. */
export class MentionIndex {
  readonly #runs = new Map<string, Run[]>();

  /** Mentions must be added in argv order within each `batch`; batches may interleave, and are few. */
  add(mention: Mention, batch = ''): void {
    const runs = this.#runs.get(mention.name);
    const run = runs?.find((each) => each.batch === batch);
    if (run) run.mentions.push(mention);
    else this.#runs.set(mention.name, (runs ?? []).concat({ batch, mentions: [mention], start: 0 }));
  }

  /** Gives a function that lets `first` find again the mentions of these names that are taken from now on. */
  mark(names: readonly string[]): () => void {
    const starts = names.flatMap((name) => this.#runs.get(name) ?? []).map((run) => [run, run.start] as const);
    return () => starts.forEach(([run, start]) => (run.start = start));
  }

  /** The first mention of any of the names, among the words before `end`. */
  first(names: readonly string[], end: number): Mention | undefined {
    let first: Mention | undefined;
    for (const name of names) {
      for (const run of this.#runs.get(name) ?? []) {
        while (run.mentions[run.start]?.isTaken) run.start++;
        const mention = run.mentions[run.start];
        if (mention && mention.index < (first?.index ?? end)) first = mention;
      }
    }
    return first;
  }
}
