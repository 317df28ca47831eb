// What programs/portable must report, whatever built it.
import assert from 'node:assert/strict';

const db = { host: 'localhost', port: 5432 };
const defaults = { verbose: 0, level: 'high', dryRun: false, force: false, jobs: 4, db, rest: [] };

const results = {
  defaults: { command: [], fields: defaults },
  options: {
    command: [],
    fields: { ...defaults, dryRun: true, jobs: 8, level: 'low', db: { host: 'db', port: 1 }, rest: ['-x'] },
  },
  nested: {
    command: ['remote', 'add'],
    fields: {
      ...defaults,
      verbose: 3,
      remote: { add: { name: 'origin', url: 'URL https://a.test/', tag: ['a', 'b'] } },
    },
  },
  lazy: { command: ['deploy'], fields: { ...defaults, deploy: { build: '7n', sources: ['a', 'b'], target: 'c' } } },
  invalid: { problems: ['invalid-value', 'invalid-value', 'unknown-option'] },
  rule: { problems: ['broken-rule'] },
  base: { command: [], fields: { verbose: 0, level: 'mid' } },
  baseUnchanged: { problems: ['unknown-option'] },
};

let firstHelp;

/** `untyped` is what `@Param() port?: number` must give: `'string'`, `'number'` or `'SchemaError'`. */
export function assertReport(json, untyped) {
  const { help, version, untyped: port, ...rest } = JSON.parse(json);
  assert.deepEqual(rest, results);
  assert.match(version.text, /1\.2\.3/);
  assert.match(help.text, /Usage: tool .*remote.*deploy.*--verbose.*--dry-run.*--force.*--jobs.*--db-host.*--db-port/s);
  assert.equal(help.text, (firstHelp ??= help.text));
  if (untyped === 'SchemaError')
    assert.match(port.schemaError ?? JSON.stringify(port), /\.port\b.*emitDecoratorMetadata/s);
  else assert.deepEqual(port.fields, { port: untyped === 'number' ? 80 : '80' });
}
