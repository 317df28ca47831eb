import { Param, Positional } from 'argclass';

export class Deploy {
  @Param({ type: 'bigint' }) build?: bigint;
  @Positional({ multiple: true, required: true }) sources!: string[];
  @Positional({ required: true, type: String }) target!: string;
}
