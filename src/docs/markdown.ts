import { linesOf, oneLine, paragraphsOf } from './lines.js';
import { manualOf, type CommandPage, type Entry } from './manual.js';
import { code, codeBlock, escapeInline, escapeMarkdown, formatBlocks, prose } from './markdown-text.js';

const heading = (level: number, text: string): string =>
  `${'#'.repeat(level)} ${escapeMarkdown(oneLine(text) || 'Other')}`;

/** Options are list items instead of table rows, because only a list can contain paragraphs without HTML. */
function listItem({ names, value, description, notes, details, choices }: Entry): string {
  const terms = names.map((name, index) => code(oneLine(index === names.length - 1 ? name + value : name)));
  const notesText = notes.length ? escapeMarkdown(`(${notes.map(oneLine).join('; ')})`) : '';
  const text = prose(paragraphsOf(description.trim()));
  const choiceItems = choices.map((choice) => {
    const summary = escapeMarkdown(oneLine(choice.description ?? ''));
    return `\n- ${code(oneLine(choice.text) || "''")}${summary && `: ${summary}`}`;
  });
  const detailsText = formatBlocks(details);
  const whole = `- ${terms.join(', ')}${text && `: ${text}`}${notesText && ` ${notesText}`}${detailsText && `\n\n${detailsText}`}${choiceItems.join('')}`;
  return whole.replace(/\n(?!\n)/g, '\n  ');
}

/** The blocks of one command, whose own heading has `level`. */
function commandBlocks(page: CommandPage, level: number): string[] {
  const examples = codeBlock(page.examples.flatMap(linesOf));
  const epilog = formatBlocks(page.epilog);
  return [
    formatBlocks(page.description),
    codeBlock(linesOf(page.usage)),
    ...page.sections.flatMap((section) => [heading(level + 1, section.heading), section.rows.map(listItem).join('\n')]),
    ...(examples ? [heading(level + 1, 'Examples'), examples] : []),
    ...(epilog ? [heading(level + 1, 'Notes'), epilog] : []),
  ];
}

/** Links to the subcommands, by the anchors that GitHub and most site generators give to headings. */
function tableOfContents(subcommands: readonly CommandPage[]): string {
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
  const [description = '', ...rest] = commandBlocks(root, 1);
  const blocks = [
    heading(1, root.title),
    description,
    version ? escapeMarkdown(oneLine(`Version ${version}`)) : '',
    tableOfContents(subcommands),
    ...rest,
    ...subcommands.flatMap((page) => [heading(2, page.title), ...commandBlocks(page, 2)]),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
