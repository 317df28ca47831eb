// Later tools may replace text such as `import.meta` or `process.env` even inside a string.
const UNSAFE = /[^ -~]|[<@#]|\.(?=env|meta)/g;

const toUnicodeEscape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Writes a string literal that is the same in any encoding, and has nothing that a later tool might take for code. */
export function stringLiteral(text: string): string {
  return `'${text.replace(/[\\']/g, '\\$&').replace(UNSAFE, toUnicodeEscape)}'`;
}
