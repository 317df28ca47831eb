import { linesOf, oneLine, paragraphsOf } from './lines.js';
import { manualOf, type Chapter, type Entry } from './manual.js';
import { code, codeBlock, escapeInline, escapeMarkdown, prose } from './markdown-text.js';

const heading = (command: number, text: string): string =>
  `${'#'.repeat(command)} ${escapeMarkdown(oneLine(text) || 'Other')}`;

/** A list item, not a table's row: only a list can hold paragraphs without HTML. */
function item({ names, value, description, notes, details, choices }: Entry): string {
  const terms = names.map((name, at) => code(oneLine(at === names.length - 1 ? name + value : name)));
  const noted = notes.length ? escapeMarkdown(`(${notes.map(oneLine).join('; ')})`) : '';
  const text = prose(paragraphsOf(description.trim()));
  const listed = choices.map(({ text: typed, description: about = '' }) => {
    const said = escapeMarkdown(oneLine(about));
    return `\n- ${code(oneLine(typed) || "''")}${said && `: ${said}`}`;
  });
  const more = prose(paragraphsOf(details));
  const whole = `- ${terms.join(', ')}${text && `: ${text}`}${noted && ` ${noted}`}${more && `\n\n${more}`}${listed.join('')}`;
  return whole.replace(/\n(?!\n)/g, '\n  ');
}

/** The blocks of one command, whose own heading has `level`. */
function blocksOf(chapter: Chapter, command: number): string[] {
  const examples = codeBlock(chapter.examples.flatMap(linesOf));
  const epilog = prose(paragraphsOf(chapter.epilog));
  return [
    prose(paragraphsOf(chapter.description)),
    codeBlock(linesOf(chapter.usage)),
    ...chapter.sections.flatMap((section) => [
      heading(command + 1, section.heading),
      section.rows.map(item).join('\n'),
    ]),
    ...(examples ? [heading(command + 1, 'Examples'), examples] : []),
    ...(epilog ? [heading(command + 1, 'Notes'), epilog] : []),
  ];
}

/** Links to the subcommands, by the anchors that GitHub and most site generators give to headings. */
function contents(subcommands: readonly Chapter[]): string {
  const counts = new Map<string, number>();
  const links = subcommands.map(({ title }) => {
    const text = oneLine(title);
    const slug = text
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N} _-]/gu, '')
      .replaceAll(' ', '-');
    const count = counts.get(slug) ?? 0;
    counts.set(slug, count + 1);
    return `[${escapeInline(text)}](#${slug}${count ? `-${count}` : ''})`;
  });
  return links.length ? `On this page: ${links.join(', ')}.` : '';
}

/** The manual of a program and all its subcommands, as CommonMark without HTML. The same spec gives the same text. */
export function markdown(spec: unknown): string {
  const { version, root, subcommands } = manualOf(spec);
  const [description = '', ...rest] = blocksOf(root, 1);
  const blocks = [
    heading(1, root.title),
    description,
    version ? escapeMarkdown(oneLine(`Version ${version}`)) : '',
    contents(subcommands),
    ...rest,
    ...subcommands.flatMap((chapter) => [heading(2, chapter.title), ...blocksOf(chapter, 2)]),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
