// A notebook for the terminal: flags, options with values, positional arguments and nested subcommands.
import { Alias, Command, Flag, Param, Positional, Subcommand, run, type Context } from 'argclass';
import { Failure, printable } from './common.js';
import { Notebook } from './notes/notebook.js';

const open = ({ parent }: Context): Notebook => new Notebook(parent(Notes).store);
const print = ({ stdout }: Context, line: string): unknown => stdout.write(`${printable(line)}\n`);
const isWord = (text: string): true | string => /^\S+$/.test(text) || 'a tag is one word';

class Add {
  @Flag({ description: 'Overwrite a note of the same title' }) @Alias('f') force = false;
  @Param({ description: 'Tag the note', validate: isWord }) @Alias('t') tag: string[] = [];
  @Positional({ required: true, description: 'What to call the note' }) title!: string;
  @Positional({ description: 'What it says' }) text: string[] = [];

  run(context: Context): void {
    const notebook = open(context);
    const { title } = this;
    const old = notebook.find(title);
    if (old && !this.force) throw new Failure(`a note is already titled '${title}'; --force overwrites it`);
    const note = { title, text: this.text.join(' '), tags: [...new Set(this.tag)], written: new Date().toISOString() };
    notebook.notes = [...notebook.notes.filter((each) => each !== old), note];
    notebook.save();
    print(context, `Added '${title}'`);
  }
}

class List {
  @Param({ description: 'Only notes with this tag' }) @Alias('t') tag: string[] = [];
  @Param({ type: 'date', placeholder: 'date', description: 'Only notes written since then' }) since?: Date;
  @Param({ choices: ['date', 'title'], placeholder: 'key', description: 'What to sort by' })
  sort: 'date' | 'title' = 'date';
  @Param({ type: 'integer', min: 1, placeholder: 'count', description: 'Show at most this many' })
  @Alias('n')
  limit?: number;
  @Flag({ description: 'Print JSON' }) json = false;
  @Positional({ description: 'Only notes that contain all of these words' }) words: string[] = [];

  run(context: Context): void {
    const notes = open(context).notes.filter(
      ({ title, text, tags, written }) =>
        this.tag.every((tag) => tags.includes(tag)) &&
        this.words.every((word) => `${title}\n${text}`.toLowerCase().includes(word.toLowerCase())) &&
        (!this.since || new Date(written) >= this.since),
    );
    if (this.sort === 'title') notes.sort((a, b) => a.title.localeCompare(b.title));
    const shown = notes.slice(0, this.limit);
    if (this.json) {
      print(context, JSON.stringify(shown, undefined, 2));
      return;
    }
    const { verbose } = context.parent(Notes);
    for (const { title, text, tags, written } of shown) {
      print(context, [title, ...tags.map((tag) => `#${tag}`), ...(verbose > 1 ? [written] : [])].join('  '));
      if (verbose && text) print(context, `    ${text}`);
    }
  }
}

class Remove {
  @Positional({ required: true, multiple: true, description: 'The notes to delete' }) title!: string[];

  run(context: Context): void {
    const notebook = open(context);
    const removed = new Set(this.title.map((title) => notebook.get(title)));
    notebook.notes = notebook.notes.filter((note) => !removed.has(note));
    notebook.save();
    for (const { title } of removed) print(context, `Removed '${title}'`);
  }
}

/** The two subcommands that change a note's tags inherit these fields and `run`. */
abstract class Retag {
  @Positional({ required: true, description: 'The note to change' }) title!: string;
  @Positional({ required: true, multiple: true, validate: isWord, description: 'One or more tags' }) tag!: string[];

  abstract change(tags: string[]): string[];

  run(context: Context): void {
    const notebook = open(context);
    const note = notebook.get(this.title);
    note.tags = this.change(note.tags);
    notebook.save();
    print(context, [note.title, ...note.tags.map((tag) => `#${tag}`)].join('  '));
  }
}

class TagAdd extends Retag {
  change(tags: string[]): string[] {
    return [...new Set([...tags, ...this.tag])];
  }
}

class TagRemove extends Retag {
  change(tags: string[]): string[] {
    return tags.filter((tag) => !this.tag.includes(tag));
  }
}

class TagList {
  run(context: Context): void {
    const counts = new Map<string, number>();
    for (const tag of open(context).notes.flatMap(({ tags }) => tags)) counts.set(tag, (counts.get(tag) ?? 0) + 1);
    for (const tag of [...counts.keys()].sort()) print(context, `#${tag}  ${counts.get(tag)}`);
  }
}

class Tag {
  @Subcommand(TagAdd, { description: 'Put tags on a note' }) add?: TagAdd;
  @Subcommand(TagRemove, { description: 'Take tags off a note' }) @Alias('rm') remove?: TagRemove;
  @Subcommand(TagList, { description: 'Count the notes under each tag' }) @Alias('ls') list?: TagList;
}

@Command({
  name: 'notes',
  version: '1.0.0',
  description: 'Keep short notes in a file, and find them again',
  examples: ["notes add -t home 'Buy milk' two litres", 'notes list -v --tag home', "notes tag add 'Buy milk' urgent"],
})
class Notes {
  @Flag({ count: true, global: true, description: "Show each note's text; twice, its date too" })
  @Alias('v')
  verbose = 0;
  @Param({
    global: true,
    env: 'NOTES_STORE',
    placeholder: 'file',
    complete: 'file',
    description: 'Where notes are kept',
  })
  store = 'notes.json';

  @Subcommand(Add, { description: 'Write a new note' }) add?: Add;
  @Subcommand(List, { description: 'List or search notes' }) @Alias('ls') list?: List;
  @Subcommand(Remove, { description: 'Delete notes' }) @Alias('rm') remove?: Remove;
  @Subcommand(Tag, { description: 'Change or count tags' }) tag?: Tag;
}

await run(new Notes());
