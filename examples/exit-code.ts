// How do I set the exit code?
//
// $ node exit-code.js a a; echo "exit $?"
// exit 0
// $ node exit-code.js a b; echo "exit $?"
// exit 1
// $ node exit-code.js a; echo "exit $?"
// error: missing <right>
//
// Usage: exit-code.js [options] <left> <right>
// Try 'exit-code.js --help' for more.
// exit 64
import { Command, Positional, run } from 'argclass';

// A usage error exits with 2, unless `usageExitCode` says otherwise.
@Command({ usageExitCode: 64 })
class Compare {
  @Positional({ required: true }) left!: string;
  @Positional({ required: true }) right!: string;

  // The number that `run` returns is the exit code.
  run(): number {
    return this.left === this.right ? 0 : 1;
  }
}

await run(new Compare());
