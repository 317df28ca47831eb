// The command that the shells complete.
import { completion } from '../../../dist/completion.js';
import { argFiles } from '../../../dist/files.js';
import { Alias, Flag, Param, Positional, Rest, Subcommand, decorate } from '../../../dist/index.js';

const titles = [
  'two words',
  'danger $(touch pwned) `touch pwned`; * !! {a,b} #',
  'quotes "it\'s" \\ \'',
  'fork a',
  'fork$b',
  'line\nbreak\tand\x1b[31m',
  '東京 café',
];

/** Values that mean something to PowerShell or cmd.exe. */
export const oddValues = [
  ...titles,
  ...['', 'a;b', 'a,b', '@splat', '-dash', '-o:x', '-o.x', '--', '--a=b.c', '$HOME', '`n', '#c', 'a&b|c', '(1)', '{1}'],
  ...['‘curly’ “quotes” „low‚', '–dash', 'say "a b"', '"', 'a b\\', '007', '1.50', '0x10', '1kb', '🎉\u00a0', '%OS%'],
  ...['2026-03-01T00:00:00Z', '</argclass-reply>', '$(touch pwned)\n“x”'],
];

const Add = decorate(class {}, {
  force: Flag(),
  kind: Positional({ choices: ['todo', 'idea'] }),
  rest: Rest(),
});

const fields = {
  mode: [Param({ choices: ['careful', 'fast'] }), Alias('m')],
  target: Param({ choices: ['build:debug', 'build:release', 'test:unit'] }),
  tags: Param({ choices: ['home', 'work'], separator: ',' }),
  title: Param({ complete: async () => titles }),
  echo: Param({ complete: (_, { title }) => [`got-${Buffer.from(title).toString('hex')}`] }),
  odd: Param({ complete: () => oddValues }),
  set: Param({ map: true, complete: () => ['cpu='] }),
  text: Param(),
  token: Param({ secret: true }),
  file: Param({ complete: 'file' }),
  into: Param({ complete: 'directory' }),
  color: Param({
    complete: () => [
      { value: 'red', description: 'Warm:\tlike\n$(touch pwned)' },
      { value: 'rose', description: 'Pale \x1b[2J' },
    ],
  }),
  broken: Param({
    complete() {
      console.log('NOISE on stdout');
      console.error('NOISE on stderr');
      throw new Error('NOISE in an error');
    },
  }),
  undocumented: Flag({ hidden: true }),
  add: Subcommand(async () => Add),
  crash: Subcommand(decorate(class NOISE {}, { one: Flag({ name: 'x' }), two: Flag({ name: 'x' }) })),
};

/** Creates an instance of the command with the given program name. */
export const createNotes = (name) => new (decorate(class {}, fields, { name, plugins: [completion(), argFiles()] }))();
