// A git-like tool, whose help and types come from its classes. Each subcommand is a module of its own, which loads only when it is chosen.
import { run } from 'argclass/derive';
import { Snap } from './snap/root.js';

await run(new Snap());
