import { parse } from 'node:path';
import { completion } from '../completion/index.js';
import { configSchema, manPage, markdown } from '../docs/index.js';
import { Alias, Command, Flag, Param, Positional, Subcommand, UsageError, type Context } from '../index.js';
import { diffSpecs, type SpecChange } from '../spec/index.js';
import { escapeControls } from '../text/quote.js';
import { Build } from './build.js';
import { Init } from './init.js';
import { jsonText } from './json-text.js';
import { sendSpecToParent, IMPORT_COMMAND } from './module-spec.js';
import { version } from './own-package.js';
import { readSpec } from './read-spec.js';

/** The option shared by the commands that read a module. */
class ModuleOptions {
  @Param({ placeholder: 'name', description: "The module's export that is the command" })
  @Alias('e')
  export = 'default';
}

@Command({ description: "Print a command's spec, as JSON", examples: 'argclass spec dist/cli.js > cli.json' })
class PrintSpec extends ModuleOptions {
  @Positional({ required: true, complete: 'file', description: 'A built module' })
  module!: string;

  async run({ stdout }: Context): Promise<void> {
    stdout.write(jsonText(await readSpec(this.module, this.export)));
  }
}

@Command({
  description: "Print a command's manual, or the JSON Schema of its config file",
  examples: [
    'argclass docs dist/cli.js --format man > tool.1',
    'argclass docs cli.json > MANUAL.md',
    'argclass docs cli.json --format json-schema > schema.json',
  ],
})
class Docs extends ModuleOptions {
  @Positional({ required: true, complete: 'file', description: 'A built module or a spec; - is standard input' })
  source!: string;

  @Param({ choices: ['man', 'markdown', 'json-schema'], description: 'What to write' })
  @Alias('f')
  format: 'man' | 'markdown' | 'json-schema' = 'markdown';

  async run({ stdout }: Context): Promise<void> {
    const spec = await readSpec(this.source, this.export);
    // A command without a name is named after its file, as in help.
    if (this.source !== '-') spec.name ??= parse(this.source).name;
    if (this.format === 'json-schema') stdout.write(jsonText(configSchema(spec)));
    else stdout.write(this.format === 'man' ? manPage(spec) : markdown(spec));
  }
}

function formatChange({ breaking, command, message }: SpecChange): string {
  const prefix = command.length ? `${escapeControls(command.join(' '))}: ` : '';
  return `${breaking ? 'breaking  ' : 'compatible'}  ${prefix}${message}\n`;
}

/** Lists the changes one per line, with the breaking ones first. */
function formatChanges(changes: readonly SpecChange[]): string {
  const sorted = changes.toSorted((a, b) => Number(b.breaking) - Number(a.breaking));
  return sorted.map(formatChange).join('') || 'no changes\n';
}

@Command({
  description: 'List the changes between two versions of a command',
  examples: 'argclass diff cli.json dist/cli.js',
  epilog: 'Exits with 1 if a change is breaking, and with 2 if a version cannot be read.',
})
class Diff extends ModuleOptions {
  @Positional({ required: true, complete: 'file', description: 'A built module or a spec; - is standard input' })
  before!: string;

  @Positional({ required: true, complete: 'file', description: 'The same, for the later version' })
  after!: string;

  @Flag({ description: 'Print the changes as JSON' })
  json = false;

  async run({ stdout }: Context): Promise<number> {
    if (this.before === '-' && this.after === '-')
      throw new UsageError('only one version can come from standard input');
    const changes = diffSpecs(await readSpec(this.before, this.export), await readSpec(this.after, this.export));
    stdout.write(this.json ? jsonText(changes) : formatChanges(changes));
    return changes.some(({ breaking }) => breaking) ? 1 : 0;
  }
}

/** Runs in the child process that imports a module for `spec`, `docs` or `diff`. */
class Import {
  @Positional(true) module!: string;
  @Positional(true) export!: string;

  run(): Promise<void> {
    return sendSpecToParent(this.module, this.export);
  }
}

/** The `argclass` program. */
@Command({
  name: 'argclass',
  version,
  description: 'Start a command-line project, and write its spec and manuals',
  plugins: [completion()],
})
export class Argclass {
  @Subcommand(Init) init?: Init;
  @Subcommand(Build) build?: Build;
  @Subcommand(PrintSpec) spec?: PrintSpec;
  @Subcommand(Docs) docs?: Docs;
  @Subcommand(Diff) diff?: Diff;
  @Subcommand(Import, { name: IMPORT_COMMAND, hidden: true }) import?: Import;
}
