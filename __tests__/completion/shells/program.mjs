// The program that the shells complete.
import { run } from '../../../dist/index.js';
import { createNotes } from './notes.mjs';

await run(createNotes(process.env.PROGRAM_NAME));
