// Answers as program.mjs does, any number of times, and so spares a start of Node for each Tab.
import { openSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { Socket } from 'node:net';
import { run } from '../../../dist/index.js';
import { notesNamed } from './notes.mjs';

const [requests, end] = process.argv.slice(2);

// Since it is open for writing too, the named pipe does not end when a launcher closes it.
const pipe = new Socket({ fd: openSync(requests, 'r+'), writable: false }).setEncoding('utf8');
// It ends with the test that started it, however that ends.
process.stdin.on('end', () => process.kill(process.pid)).resume();

let unread = '';
for await (const chunk of pipe) {
  const whole = (unread + chunk).split(`\0${end}\0`);
  unread = whole.pop();
  for (const request of whole) {
    const [replyPipe, cwd, name, ...words] = request.split('\0');
    process.chdir(cwd);
    let reply = '';
    await run(notesNamed(name), words, { stdout: { write: (text) => (reply += text) } });
    // Ctrl-C may have ended the launcher, so this must not be waited for.
    writeFile(replyPipe, reply).catch(() => undefined);
  }
}
