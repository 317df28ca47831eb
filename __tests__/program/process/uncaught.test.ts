import { node } from './launch.js';

test.each([
  ['module', "import { Flag, decorate, parseInto } from 'argclass';"],
  ['commonjs', "const { Flag, decorate, parseInto } = require('argclass');"],
])('an uncaught error from the %s build is not buried under minified source', async (type, imports) => {
  const program = `${imports} parseInto(new (decorate(class {}, { force: Flag() }))(), ['--froce']);`;
  const { stderr } = await node([`--input-type=${type}`, '-e', program]);
  expect(stderr).toContain("did you mean '--force'?");
  expect(stderr.length).toBeLessThan(3000);
});

test('a stack trace names the functions that it passes through', async () => {
  const program = "import { parseInto } from 'argclass'; parseInto({}, []);";
  const { stderr } = await node(['--input-type=module', '-e', program]);
  expect(stderr).toMatch(/at rootScope \(.*\n +at \w{3,} \(.*\n +at parseInto \(/);
});
