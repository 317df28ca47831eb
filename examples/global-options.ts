// How do I share an option with all subcommands?
//
// $ node global-options.js --region us deploy
// Deploying to us
// $ node global-options.js deploy --region us
// Deploying to us
import { Param, Subcommand, run, type Context } from 'argclass';

class Deploy {
  run(context: Context): void {
    console.log(`Deploying to ${context.parent(Cloud).region}`);
  }
}

class Cloud {
  // Without `global`, --region would only be accepted before the subcommand's name.
  @Param({ global: true }) region = 'eu';
  @Subcommand(Deploy) deploy?: Deploy;
}

await run(new Cloud());
