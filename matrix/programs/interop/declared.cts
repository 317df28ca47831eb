import { Command, Flag, Param, Subcommand } from 'argclass';

export { UsageError, commandOf, parseInto, sourceOf } from 'argclass';

class Add {
  @Param({ type: 'integer' }) count?: number;
}

@Command({ envPrefix: 'APP' })
export class Base {
  @Flag() force = false;
  @Subcommand(Add) add?: Add;
}
