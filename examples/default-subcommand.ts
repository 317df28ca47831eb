// How do I choose a subcommand when the user names none?
//
// $ node default-subcommand.js
// Serving on port 8080
// $ node default-subcommand.js --port 3000
// Serving on port 3000
// $ node default-subcommand.js build
// Building
import { Param, Subcommand, run } from 'argclass';

class Serve {
  @Param({ type: 'integer' }) port = 8080;

  run(): void {
    console.log(`Serving on port ${this.port}`);
  }
}

class Build {
  run(): void {
    console.log('Building');
  }
}

class Site {
  @Subcommand(Serve, { default: true }) serve?: Serve;
  @Subcommand(Build) build?: Build;
}

await run(new Site());
