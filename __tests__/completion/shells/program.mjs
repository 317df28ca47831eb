// The program that the shells complete.
import { run } from '../../../dist/index.js';
import { notesNamed } from './notes.mjs';

await run(notesNamed(process.env.PROGRAM_NAME));
