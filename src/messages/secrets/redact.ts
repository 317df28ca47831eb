// Decides what a message may show of the user's input.
import type { ParseIssue } from '../../engine/issue.js';
import type { ParseState } from '../../engine/parse-state.js';
import { isSecret, type Field } from '../../table/field.js';
import { MASK } from '../../text/quote.js';
import { maskAfterSecretName, secretNamesOf, type SecretNames } from './names.js';
import { markPossibleSecrets } from './possible-secrets.js';
import { reasonScrubber } from './scrub.js';

/** The text that an issue quotes, as far as it may be shown. */
export interface RedactedText {
  text: string;
  /** `'all'` if it is a secret, `'suffix'` if an option's name runs into one, `'config'` if a config key does. */
  masked?: 'all' | 'suffix' | 'config';
  /** Removes secrets from the reason that the program's own validator gave. */
  scrub(reason: string): string;
}

/** Finds the secrets of a parse, and returns a function that redacts the text of one of its issues. */
export function createRedactor(state: ParseState): (issue: ParseIssue, text: string) => RedactedText {
  const secrets = secretNamesOf(state);
  markPossibleSecrets(state, secrets);
  const scrubReason = reasonScrubber(state);
  return (issue, text) => {
    const redacted = redact(state, secrets, issue, text);
    const given = issue.kind === 'invalid-value' ? issue.given : undefined;
    // The text of an object is only its description, "an object".
    const rejected = typeof given === 'object' ? [given] : [text, given];
    return { ...redacted, scrub: (reason) => scrubReason(reason, redacted.masked ? rejected : []) };
  };
}

function redact(state: ParseState, secrets: SecretNames, issue: ParseIssue, text: string): Omit<RedactedText, 'scrub'> {
  const { index = -1, field, valueOffset } = issue;
  const secretOffset = state.secretOffsets?.get(index);
  if (valueOffset === undefined) {
    if (text !== '' && ((field && isSecret(field)) || secretOffset !== undefined)) return { text: MASK, masked: 'all' };
  } else if (secretOffset !== undefined) {
    const arg = state.args[index] as string;
    // A letter of a cluster is quoted with a dash of its own, so the text is not always the start of the argument.
    const quotedEnd = arg.startsWith(text) ? text.length : valueOffset;
    if (secretOffset < quotedEnd) return { text: arg.slice(0, secretOffset) + MASK, masked: 'suffix' };
  }
  const safe = issue.config ? maskAfterSecretName(text, secrets) : text;
  return safe === text ? { text } : { text: safe, masked: 'config' };
}

/** The command line with its secrets masked. Call `createRedactor` first. */
export function redactedArgv(state: ParseState): string[] {
  const argv = [...state.argv];
  for (const [index, offset] of state.secretOffsets ?? []) {
    const origin = state.originOf(index);
    if (origin.index !== undefined && !origin.file) argv[origin.index] = state.args[index]?.slice(0, offset) + MASK;
  }
  return argv;
}

/** Whether a tip may repeat the argument at `index` as the value of a field. */
export function mayShowAsValue(state: ParseState, index: number, field?: Field): boolean {
  return !(field && isSecret(field)) && !state.secretOffsets?.has(index);
}
