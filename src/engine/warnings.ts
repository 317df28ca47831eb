import { escapeControls } from '../text/quote.js';
import { subjectOf } from './problems.js';
import type { Walk } from './walk.js';

/** A sentence for each deprecated field or subcommand that was used. */
export function warningsOf({ levels }: Walk): string[] {
  const warnings: string[] = [];
  const warn = (subject: string, deprecated: boolean | string | undefined): void => {
    if (deprecated) warnings.push(`${subject} is deprecated${deprecated === true ? '' : `: ${deprecated}`}`);
  };
  for (const { scope, sources } of levels) {
    warn(`the command '${scope.path.at(-1)}'`, scope.subcommand?.options.deprecated);
    for (const field of scope.table.hasDeprecated ? scope.table.fields : []) {
      const source = sources[field.slot];
      if (source === undefined || !field.options.deprecated) continue;
      const subject = subjectOf(field, scope);
      const place =
        typeof source === 'object' &&
        (source.from === 'env' ? source.name : ('path' in source && source.path) || 'the config');
      warn(
        place && place !== subject ? `${subject} (from ${escapeControls(place)})` : subject,
        field.options.deprecated,
      );
    }
  }
  return warnings;
}
