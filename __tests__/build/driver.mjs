// Under argclass/register: imports each module that trials.json names, and prints what its class does as JSON.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { helpText, parseIntoAsync } from 'argclass';
import { toSpec } from 'argclass/spec';

function toJson(_key, value) {
  if (value instanceof Set || value instanceof Map) return { [value.constructor.name]: [...value] };
  return typeof value === 'bigint' ? `${value}n` : value;
}

const failure = (error) => ({ error: `${error.name}: ${error.message}` });

async function report({ path, commandLines }) {
  const { Main, ...exports } = await import(pathToFileURL(path));
  const parses = [];
  for (const commandLine of commandLines) {
    parses.push(
      await parseIntoAsync(new Main(), commandLine.split(' ').filter(Boolean), { env: {}, width: 100 }).catch(failure),
    );
  }
  const help = helpText(new Main(), { width: 100, env: {} });
  return { parses, help, spec: await toSpec(new Main()).catch(failure), seen: await exports.seen?.() };
}

const reports = [];
for (const trial of JSON.parse(readFileSync('trials.json', 'utf8'))) reports.push(await report(trial).catch(failure));
console.log(JSON.stringify(reports, toJson));
