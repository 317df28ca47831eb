/** An option name within an argument: `out` in `--out=x`, or one letter of a cluster. */
export interface OptionOccurrence {
  readonly name: string;
  /** The index of its argument. */
  readonly index: number;
  /** The text after its separator. */
  readonly joined: string | undefined;
  isTaken: boolean;
}

/** Occurrences in argv order. Those before `start` are all taken. */
interface Batch {
  readonly batchId: string;
  readonly occurrences: OptionOccurrence[];
  start: number;
}

/** Finds the first occurrence of a name that is not yet taken. It skips each taken one only once, to stay linear. */
export class OccurrenceIndex {
  readonly #batches = new Map<string, Batch[]>();

  /** Occurrences must be added in argv order within each batchId. Batches may interleave, and there are few of them. */
  add(occurrence: OptionOccurrence, batchId = ''): void {
    const batches = this.#batches.get(occurrence.name);
    const batch = batches?.find((each) => each.batchId === batchId);
    if (batch) batch.occurrences.push(occurrence);
    else this.#batches.set(occurrence.name, (batches ?? []).concat({ batchId, occurrences: [occurrence], start: 0 }));
  }

  /**
   * Returns a function that rewinds the search for these names, so that `first` finds occurrences that were put back.
   */
  checkpoint(names: readonly string[]): () => void {
    const starts = names.flatMap((name) => this.#batches.get(name) ?? []).map((batch) => [batch, batch.start] as const);
    return () => starts.forEach(([batch, start]) => (batch.start = start));
  }

  /** The first occurrence of any of the names in the arguments before `end`. */
  first(names: readonly string[], end: number): OptionOccurrence | undefined {
    let first: OptionOccurrence | undefined;
    for (const name of names) {
      for (const batch of this.#batches.get(name) ?? []) {
        while (batch.occurrences[batch.start]?.isTaken) batch.start++;
        const occurrence = batch.occurrences[batch.start];
        if (occurrence && occurrence.index < (first?.index ?? end)) first = occurrence;
      }
    }
    return first;
  }
}
