// A git-like tool. Each subcommand is a module of its own, which loads only when it is chosen.
import { run } from 'argclass';
import { Snap } from './snap/root.js';

await run(new Snap());
