// How do I load a subcommand's module only when it is used?
//
// $ node lazy-subcommand.js deploy
// Loading deploy.js
// Deployed
// $ node lazy-subcommand.js --help
// Usage: lazy-subcommand.js [options] [command]
//
// Commands:
//   deploy      Publish the site
//   help        Show the help of a command
//
// Options:
//   -h, --help  Show this help
import { Subcommand, run } from 'argclass';
import type { Deploy } from './lazy-subcommand/deploy.js';

class Site {
  // The description goes here, so that help does not need the module.
  @Subcommand(async () => (await import('./lazy-subcommand/deploy.js')).Deploy, { description: 'Publish the site' })
  deploy?: Deploy;
}

await run(new Site());
