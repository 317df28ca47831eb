// greedyValues, fallbackValue, arity on a positional, and values on @Unknown.
import { Flag, Opt, Param, Positional, Rest, Unknown, type ParamOptions, type PositionalOptions } from 'argclass';
import * as derive from 'argclass/derive';

declare const anyParam: ParamOptions;
declare const anyPositional: PositionalOptions;

export class Accepted {
  @Param({ greedyValues: true }) nodeOption: string[] = [];
  @Param({ greedyValues: true, arity: 2 }) pair: string[] = [];
  @Param({ fallbackValue: '1', type: 'integer' }) define = new Map<string, number>();
  @Positional({ arity: 2, type: 'number' }) point: number[] = [];
  @Positional({ arity: { min: 2, max: 3 } }) files!: string[];
  @Positional({ arity: { min: 1 }, passthrough: true }) command: string[] = [];
  @Positional(anyPositional) widened = '';
  @Positional(anyParam) sharedWithParam = '';
  @Opt('D', { fallbackValue: '1', merge: true }) macros = new Map<string, string>();
  @Opt('r', { merge: true, greedyValues: true }) modules: string[] = [];
  @Opt('o', anyParam) widenedOpt = '';
  @Unknown({ values: true }) extra: string[] = [];
  @derive.Unknown({ values: true }) derivedExtra: string[] = [];
  @derive.Positional({ arity: 2 }) derivedPoint: number[] = [];
}

export class Rejected {
  // @ts-expect-error A flag takes no value.
  @Flag({ greedyValues: true }) force = false;
  // @ts-expect-error The value is optional.
  @Param({ greedyValues: true, implicit: 'always' }) color = 'auto';
  // @ts-expect-error It is not a map.
  @Param({ fallbackValue: '1' }) level = '';
  // @ts-expect-error The fallback is text, as on the command line.
  @Param({ fallbackValue: 1, type: 'integer' }) define = new Map<string, number>();
  // @ts-expect-error It is not a list.
  @Positional({ arity: 2 }) file = '';
  // @ts-expect-error Only a param takes the rest.
  @Positional({ arity: 'rest' }) files: string[] = [];
  // @ts-expect-error The separator would change the count.
  @Positional({ arity: 2, separator: ',' }) tags: string[] = [];
  // @ts-expect-error A passthrough list has no maximum.
  @Positional({ arity: 2, passthrough: true }) command: string[] = [];
  // @ts-expect-error It is not a list, set or map.
  @Opt('m', { merge: true }) mode = '';
  // @ts-expect-error It is not a map.
  @Opt('D', { fallbackValue: '1' }) macros: string[] = [];
  // @ts-expect-error The value is optional.
  @Opt('p', { greedyValues: true, implicit: 'less' }) pager = '';
  // @ts-expect-error Only @Unknown has it.
  @Rest({ values: true }) rest: string[] = [];
}
