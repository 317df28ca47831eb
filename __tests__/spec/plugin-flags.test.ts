import { Command, Flag, Subcommand, helpText, parseInto } from 'argclass';
import { completion } from 'argclass/completion';
import { manPage, markdown } from 'argclass/docs';
import { prompts } from 'argclass/prompt';
import { diffSpecs, fromSpec, toSpec } from 'argclass/spec';
import { tracing } from 'argclass/trace';

class Add {
  @Flag() force = false;
}

@Command({ name: 'tool', plugins: [prompts(), completion(), tracing()] })
class Tool {
  @Subcommand(Add) add?: Add;
}

test("a plugin's flag goes through a spec into help and manuals", async () => {
  const spec = await toSpec(new Tool());
  expect(spec.pluginFlags).toMatchObject([{ name: 'no-input' }, { name: 'trace-args' }]);
  const Built = fromSpec(spec);
  expect(await toSpec(new Built())).toEqual(spec);
  expect(helpText(new Built(), { command: 'add' })).toBe(helpText(new Tool(), { command: 'add' }));
  expect(markdown(spec)).toContain('--no-input');
  expect(manPage(spec)).toContain('Never ask a question');
  expect(() => parseInto(new Built(), 'add --trace-args')).toThrow("'trace-args' belongs to a plugin");
});

test('losing one breaks users, and gaining one does not', async () => {
  const spec = await toSpec(new Tool());
  const fewer = { ...spec, pluginFlags: spec.pluginFlags?.slice(1) };
  expect(diffSpecs(spec, fewer)).toMatchObject([{ breaking: true, message: "'--no-input' was removed" }]);
  expect(diffSpecs(fewer, spec)).toMatchObject([{ breaking: false, message: "'--no-input' was added" }]);
});
