/** A string literal that is the same in any encoding, and holds nothing that a later tool might take for code. */
export function stringLiteral(text: string): string {
  const escaped = text.replace(/[\\']/g, '\\$&');
  return `'${escaped.replace(/[^ -~]|[<@#]|\.(?=env|meta)/g, (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`)}'`;
}
