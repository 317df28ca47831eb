/** What a prompter is created with. */
export interface PrompterOptions {
  output: NodeJS.WriteStream;
  hasColor: boolean;
  /** Cancels the open question. */
  signal: AbortSignal | undefined;
  createCancelError(): Error;
}

/** One line of a menu. */
export interface MenuItem {
  label: string;
  hint?: string | undefined;
}

/** Asks one question after another. The text that it is given must be free of control characters. */
export interface Prompter {
  /** Reads a line. `placeholder` shows the default. */
  text(message: string, placeholder: string): Promise<string>;
  /** Reads a line without showing it. */
  password(message: string): Promise<string>;
  /** Returns the index of the chosen item. */
  select(message: string, items: readonly MenuItem[], initialIndex: number): Promise<number>;
  /** Returns the indexes of the chosen items. */
  multiselect(message: string, items: readonly MenuItem[], initialIndexes: number[]): Promise<number[]>;
  /** Says why the last answer is invalid, and drops what was typed ahead, which was meant for another question. */
  showError(reason: string): Promise<void>;
  /** Drops everything that has been typed so far. Call it right before a question. */
  discardInput(): Promise<void>;
}
