// A site builder with a development server, which turns a directory of text files into HTML pages.
import { run } from 'argclass';
import { Folio } from './folio/commands.js';

await run(new Folio());
