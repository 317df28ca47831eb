import { subjectWithSource } from './subject.js';
import type { Walk } from '../../engine/walk.js';

/** A sentence for each deprecated field or subcommand that was used. */
export function warningsOf(walk: Walk): string[] {
  const warnings: string[] = [];
  const warn = (subject: string, deprecated: true | string): number =>
    warnings.push(`${subject} is deprecated${deprecated === true ? '' : `: ${deprecated}`}`);
  for (const level of walk.levels) {
    const { subcommand, table } = level.scope;
    if (subcommand?.options.deprecated) warn(`the command '${subcommand.names[0]}'`, subcommand.options.deprecated);
    for (const field of table.fields) {
      const { deprecated } = field.options;
      if (deprecated && level.sources[field.slot] !== undefined)
        warn(subjectWithSource(walk, level, field), deprecated);
    }
  }
  return warnings;
}
