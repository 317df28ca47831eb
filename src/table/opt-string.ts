import { firstLetter } from '../syntax/split-word.js';

/** The names left of the first `=` in an `@Opt` string, and the text right of it. */
export function splitOptString(cfg: string): { names: string[]; defaultText: string | undefined } {
  const at = cfg.indexOf('=');
  const names = (at < 0 ? cfg : cfg.slice(0, at)).split(',').map((name) => name.trim());
  return { names: names.filter(Boolean), defaultText: at < 0 ? undefined : cfg.slice(at + 1) };
}

/** The default of a list: `[a,b]`, `/[a/b]` or `[]`; any other text is one value. */
export function splitOptList(text: string): string[] {
  const lead = text.startsWith('[') ? '' : firstLetter(text);
  if (text[lead.length] !== '[' || !text.endsWith(']')) return [text];
  const inside = text.slice(lead.length + 1, -1);
  return inside ? inside.split(lead || ',') : [];
}
