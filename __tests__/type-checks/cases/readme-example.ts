/* eslint-disable @typescript-eslint/no-unused-vars -- an exact copy of the README's first example */
import { Alias, Command, Flag, Param, Positional, Subcommand, parseInto } from 'argclass';

class Add {
  @Flag({ description: 'Overwrite a note of the same title' }) @Alias('f') force = false;
  @Param() @Alias('t') tag: string[] = [];
  @Positional(true) title!: string;
}

@Command({ name: 'notes', version: '1.0.0' })
class Opts {
  @Flag({ count: true, global: true }) @Alias('v') verbose = 0;
  @Param(true) store!: string;
  @Param({ type: 'integer', min: 1, env: 'NOTES_JOBS' }) jobs = 4;
  @Subcommand(Add, { description: 'Write a new note' }) add?: Add;
}

const opts = parseInto(new Opts(), ['--store', 'db', 'add', '-vv', '-t', 'home', 'Buy milk']);
// opts.verbose === 2, opts.add?.title === 'Buy milk'
