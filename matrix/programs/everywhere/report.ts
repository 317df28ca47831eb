// Parses a few lines and shows what came of each as JSON. It needs no Node API, so that a browser can run it too.
import { EarlyExit, SchemaError, UsageError, commandOf, parseIntoAsync } from 'argclass';

type Class = new () => object;

// JSON leaves out `accessor` fields, and would hide a bigint or URL that came as a string.
function shown(value: unknown): unknown {
  if (typeof value === 'bigint') return `${value}n`;
  if (value instanceof URL) return `URL ${value.href}`;
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  const keys = [...Object.keys(value), 'dryRun', 'port'];
  return Object.fromEntries(keys.map((key) => [key, shown(Reflect.get(value, key))]));
}

async function outcome(Class: Class, line: string, env = {}): Promise<unknown> {
  try {
    const instance = await parseIntoAsync(new Class(), line, { env, width: 80 });
    return { command: commandOf(instance), fields: shown(instance) };
  } catch (error) {
    if (error instanceof UsageError) return { problems: error.problems.map((problem) => problem.code) };
    if (error instanceof EarlyExit) return { text: error.text };
    if (error instanceof SchemaError) return { refusal: error.message };
    throw error;
  }
}

export async function report(Tool: Class, Base: Class, Untyped: Class): Promise<void> {
  const text = JSON.stringify({
    defaults: await outcome(Tool, ''),
    options: await outcome(Tool, '--dry-run -j8 --level low --db-port 1 -- -x', { TOOL_DB_HOST: 'db' }),
    nested: await outcome(Tool, '-v remote new -vv -t a -t b origin https://a.test/'),
    lazy: await outcome(Tool, 'deploy --build 7 a b c'),
    mistakes: await outcome(Tool, '--jobs many --level mid --frce'),
    rule: await outcome(Tool, '--dry-run --force'),
    base: await outcome(Base, '--level mid'),
    baseUnchanged: await outcome(Base, '--force'),
    version: await outcome(Tool, '--version'),
    help: await outcome(Tool, '--help'),
    untyped: await outcome(Untyped, '--port 80'),
  });
  if (typeof document === 'undefined') console.log(text);
  else document.body.textContent = encodeURIComponent(text);
}
