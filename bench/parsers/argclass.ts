import type * as Argclass from 'argclass';

type Parse = (argv: string[]) => object;

export function small({ Alias, Flag, Param, Positional, parseInto }: typeof Argclass): Parse {
  class Opts {
    @Flag() @Alias('v') verbose = false;
    @Flag() @Alias('f') force = false;
    @Flag() @Alias('q') quiet = false;
    @Param() @Alias('o') output?: string;
    @Param({ type: 'number' }) @Alias('j') jobs?: number;
    @Param() @Alias('t') tag: string[] = [];
    @Positional() files: string[] = [];
  }
  return (argv) => parseInto(new Opts(), argv);
}

export function large({ Flag, Param, Subcommand, decorate, parseInto }: typeof Argclass, count: number): Parse {
  const fields: Record<string, Argclass.FieldDecorator> = {};
  for (let index = 0; index < count; index++) {
    class Cmd {
      @Flag() flag0 = false;
      @Flag() flag1 = false;
      @Flag() flag2 = false;
      @Flag() flag3 = false;
      @Flag() flag4 = false;
      @Flag() flag5 = false;
      @Flag() flag6 = false;
      @Flag() flag7 = false;
      @Flag() flag8 = false;
      @Flag() flag9 = false;
      @Param() param0?: string;
      @Param() param1?: string;
      @Param() param2?: string;
      @Param() param3?: string;
      @Param() param4?: string;
      @Param() param5?: string;
      @Param() param6?: string;
      @Param() param7?: string;
      @Param() param8?: string;
      @Param() param9?: string;
    }
    fields[`cmd${index}`] = Subcommand(Cmd);
  }
  const Root = decorate(class {}, fields);
  return (argv) => parseInto(new Root(), argv);
}

export function readLarge(parsed: Record<string, object | undefined>): object {
  const command = Object.keys(parsed).find((key) => parsed[key]) ?? '';
  return { command, ...parsed[command] };
}
