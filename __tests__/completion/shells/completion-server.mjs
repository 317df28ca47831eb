// Answers completion requests like program.mjs, but stays running, so that each Tab does not have to start Node.
import { openSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { Socket } from 'node:net';
import { run } from '../../../dist/index.js';
import { createNotes } from './notes.mjs';

const [requests, end] = process.argv.slice(2);

// Since it is open for writing too, the named pipe does not end when a launcher closes it.
const pipe = new Socket({ fd: openSync(requests, 'r+'), writable: false }).setEncoding('utf8');
// Standard input closes when the test process ends, even if it crashes.
process.stdin.on('end', () => process.kill(process.pid)).resume();

let unread = '';
for await (const chunk of pipe) {
  const completeRequests = (unread + chunk).split(`\0${end}\0`);
  unread = completeRequests.pop();
  for (const request of completeRequests) {
    const [replyPipe, cwd, name, ...words] = request.split('\0');
    process.chdir(cwd);
    let reply = '';
    await run(createNotes(name), words, { stdout: { write: (text) => (reply += text) } });
    // Ctrl-C may have ended the launcher, so this must not be waited for.
    writeFile(replyPipe, reply).catch(() => undefined);
  }
}
