// How do I validate a value with an async function?
//
// $ touch report.txt
// $ node async-validation.js --input report.txt
// Uploading report.txt
// $ node async-validation.js --input missing.txt
// error: invalid value 'missing.txt' for '--input': the file cannot be read
//   async-validation.js --input missing.txt
//                               ^^^^^^^^^^^
//
// Usage: async-validation.js [options] --input <input>
// Try 'async-validation.js --help' for more.
import { access, constants } from 'node:fs/promises';
import { Param, run } from 'argclass';

async function checkReadable(path: string): Promise<true | string> {
  try {
    await access(path, constants.R_OK);
    return true;
  } catch {
    return 'the file cannot be read';
  }
}

class Upload {
  @Param({ required: true, validate: checkReadable }) input!: string;

  run(): void {
    console.log(`Uploading ${this.input}`);
  }
}

// An async validator needs `run` or `parseIntoAsync`.
await run(new Upload());
