// How do I add subcommands, as in `git add`?
//
// $ node subcommands.js add milk
// Added milk
// $ node subcommands.js rm milk
// Removed milk
// $ node subcommands.js --help
// Usage: subcommands.js [options] [command]
//
// Commands:
//   add         Add an item
//   remove, rm  Remove an item
//   help        Show the help of a command
//
// Options:
//   -h, --help  Show this help
import { Alias, Positional, Subcommand, run } from 'argclass';

class Add {
  @Positional({ required: true }) item!: string;

  run(): void {
    console.log(`Added ${this.item}`);
  }
}

class Remove {
  @Positional({ required: true }) item!: string;

  run(): void {
    console.log(`Removed ${this.item}`);
  }
}

class Todo {
  @Subcommand(Add, { description: 'Add an item' }) add?: Add;
  @Subcommand(Remove, { description: 'Remove an item' }) @Alias('rm') remove?: Remove;
}

// This calls the `run` method of the subcommand that the user chose.
await run(new Todo());
