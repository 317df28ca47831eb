import { Alias, Command, Flag, Group, Param, Positional, Subcommand, parseInto } from 'argclass';
import type { Plugin, Settings } from 'argclass';

class Db {
  @Param() host = 'localhost';
  @Param() port = 5432;
}

class Push {
  @Param({ implicit: 'origin' }) remote?: string;
  @Param({ secret: true }) password?: string;
  @Positional() refs: string[] = [];
}

/** Parses into a command that has one field of each kind. */
export function parseWith(plugins: Plugin[], argv: string[] = [], settings: Settings = {}) {
  @Command({ name: 'tool', plugins })
  class Tool {
    @Param({ env: 'TOOL_CONFIG' }) config?: string;
    @Flag() @Alias('k') keep = false;
    @Flag({ count: true }) @Alias('v') verbose = 0;
    @Flag() dryRun = false;
    @Param() @Alias('o') out?: string;
    @Param({ env: 'TOOL_JOBS' }) jobs = 1;
    @Param() id = 0n;
    @Param() @Alias('t') tag: string[] = [];
    @Param() @Alias('D') define = new Map<string, string>();
    @Param({ implicit: 'always' }) color = 'auto';
    @Param({ arity: { min: 1 } }) many: string[] = [];
    @Param({ secret: true }) token?: string;
    @Positional() files: string[] = [];
    @Group({ prefix: 'db' }) db = new Db();
    @Subcommand(Push) push?: Push;
  }
  return parseInto(new Tool(), argv, { env: {}, ...settings });
}
