// How do I prompt for a missing option?
//
// In a terminal, run it without --name to get the prompt. A script gets the usual error, and never waits.
//
// $ node prompt-for-missing.js --name Ada
// Hello, Ada!
// $ node prompt-for-missing.js < /dev/null
// error: missing '--name'
//
// Usage: prompt-for-missing.js [options] --name <name>
// Try 'prompt-for-missing.js --help' for more.
import { Command, Param, run } from 'argclass';
import { prompts } from 'argclass/prompt';

@Command({ plugins: [prompts()] })
class Greet {
  @Param({ required: true, prompt: 'What is your name?' }) name!: string;

  run(): void {
    console.log(`Hello, ${this.name}!`);
  }
}

// Prompts need `run` or `parseIntoAsync`.
await run(new Greet());
