// Parses a few command lines and prints the results as JSON. It needs no Node API, so that a browser can run it too.
import { EarlyExit, SchemaError, UsageError, commandOf, parseIntoAsync } from 'argclass';

type Class = new () => object;

// JSON leaves out `accessor` fields, and would hide a bigint or URL that came as a string.
function toJson(value: unknown): unknown {
  if (typeof value === 'bigint') return `${value}n`;
  if (value instanceof URL) return `URL ${value.href}`;
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  const keys = [...Object.keys(value), 'dryRun', 'port'];
  return Object.fromEntries(keys.map((key) => [key, toJson(Reflect.get(value, key))]));
}

async function tryParse(Class: Class, commandLine: string, env = {}): Promise<unknown> {
  try {
    const instance = await parseIntoAsync(new Class(), commandLine, { env, width: 80 });
    return { command: commandOf(instance), fields: toJson(instance) };
  } catch (error) {
    if (error instanceof UsageError) return { problems: error.problems.map((problem) => problem.code) };
    if (error instanceof EarlyExit) return { text: error.text };
    if (error instanceof SchemaError) return { schemaError: error.message };
    throw error;
  }
}

export async function report(Tool: Class, Base: Class, Untyped: Class): Promise<void> {
  const text = JSON.stringify({
    defaults: await tryParse(Tool, ''),
    options: await tryParse(Tool, '--dry-run -j8 --level low --db-port 1 -- -x', { TOOL_DB_HOST: 'db' }),
    nested: await tryParse(Tool, '-v remote new -vv -t a -t b origin https://a.test/'),
    lazy: await tryParse(Tool, 'deploy --build 7 a b c'),
    invalid: await tryParse(Tool, '--jobs many --level mid --frce'),
    rule: await tryParse(Tool, '--dry-run --force'),
    base: await tryParse(Base, '--level mid'),
    baseUnchanged: await tryParse(Base, '--force'),
    version: await tryParse(Tool, '--version'),
    help: await tryParse(Tool, '--help'),
    untyped: await tryParse(Untyped, '--port 80'),
  });
  if (typeof document === 'undefined') console.log(text);
  else document.body.textContent = encodeURIComponent(text);
}
