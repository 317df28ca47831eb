// A git-like tool that uses argclass/derive, so its help comes from doc comments and its types from annotations.
// Each subcommand is a separate module, which is loaded only when the user chooses it.
import { run } from 'argclass/derive';
import { Snap } from './snap/root.js';

await run(new Snap());
