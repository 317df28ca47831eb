import { node } from './launch.js';

const declare = `class Tool { args = []; run() { console.log(JSON.stringify(this.args)); } }
  lib.decorate(Tool, { args: lib.Positional() });`;

describe.each([
  ['run', 'void lib.run(new Tool())'],
  ['parseOrExit', 'lib.parseOrExit(new Tool(), process.argv).run()'],
])('%s', (_, call) => {
  const script = `const lib = require('argclass'); ${declare} ${call}`;

  test.each([
    ['-e', ['-e', script]],
    ['--eval=', [`--eval=${script}`]],
    ['-e as a module', ['--input-type=module', '-e', `import * as lib from 'argclass'; ${declare} ${call}`]],
    ['a script on stdin', ['-']],
  ])('keeps the first argument under node %s', async (_, start) => {
    const outcome = await node([...start, 'first', 'second'], { input: script });
    expect(outcome).toEqual({ code: 0, stdout: '["first","second"]\n', stderr: '' });
  });

  test('does not treat the first argument as the program name', async () => {
    const { code, stderr } = await node(['-e', script, '--', 'first', '--nope']);
    expect(code).toBe(2);
    expect(stderr).toContain('Usage: node ');
  });
});
