// A site builder with a development server, which turns a folder of text files into pages.
import { run } from 'argclass';
import { Folio } from './folio/commands.js';

await run(new Folio());
