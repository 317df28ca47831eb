import { Param, Positional, decorate } from 'argclass';

export class Deploy {
  build?: bigint;
  sources!: string[];
  target!: string;
}
decorate(Deploy, {
  build: Param({ type: 'bigint' }),
  sources: Positional({ multiple: true, required: true }),
  target: Positional(true),
});
