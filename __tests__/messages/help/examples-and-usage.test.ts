import { Command, Positional, Subcommand, helpText } from 'argclass';

test('a long example stays on one line, so that it can be pasted', () => {
  const example = `tool ${'--tag "two  words" '.repeat(7)}end`;
  @Command({ examples: [example, `tool \\\n  --tag a`] })
  class Tool {}
  expect(helpText(new Tool(), { width: 40 })).toContain(`Examples:\n  ${example}\n  tool \\\n    --tag a\n`);
});

test('the usage has two lines if a subcommand can take the place of a required positional', () => {
  @Command({})
  class Init {}
  @Command({ name: 'tool', subcommandAt: 0 })
  class Tool {
    @Positional({ required: true, type: 'string' }) file!: string;
    @Subcommand(Init) init?: Init;
  }
  expect(helpText(new Tool())).toContain('Usage: tool [options] <file>\n       tool [options] <command>\n');
});
