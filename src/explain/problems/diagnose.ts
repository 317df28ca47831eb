// Turns a walk's findings into problems: in order, without echoes, and with no secret in them.
import type { Finding } from '../../engine/finding.js';
import { MOST_FINDINGS, type Level, type Walk } from '../../engine/walk.js';
import type { Problem } from '../../errors.js';
import { pathOf, type Field } from '../../table/table.js';
import { didYouMean } from '../../text/nearest.js';
import { escapeControls, MASK, quote } from '../../text/quote.js';
import { secretNamesOf, withoutJoinedSecret } from '../secrets/names.js';
import { markPossibleSecrets } from '../secrets/possible.js';
import { scrubber } from '../secrets/scrub.js';
import { ofChecks } from './of-checks.js';
import { ofOptions } from './of-options.js';
import { ofSources } from './of-sources.js';
import { ofWords } from './of-words.js';
import { isSlip, tellSlip } from './slips.js';
import type { Advice, Diagnosis, Tellers, Telling } from './telling.js';

/** Searching for suggestions is the one costly step, so a line with more problems gets them for the first only. */
const MOST_ADVISED = 50;

const tellers: Tellers<Finding['kind']> = { ...ofOptions, ...ofWords, ...ofSources, ...ofChecks };

function tell<Kind extends Finding['kind']>(finding: Finding<Kind>, walk: Walk): Telling {
  return tellers[finding.kind](finding, walk, walk.levels[finding.depth ?? 0] as Level);
}

/** What a message starts with where the fault is in a file: `tool.json:3: `. */
function placeOf({ at, config }: Finding, walk: Walk): string {
  const file = at === undefined ? undefined : walk.originOf(at).file;
  const path = file?.path ?? config?.layer.path;
  const line = file?.line ?? config?.layer.lineOf?.(config.keys);
  return path === undefined ? '' : `${escapeControls(path)}${line ? `:${line}` : ''}: `;
}

/** The findings to report, in argv order, those without an index last. */
function withoutEchoes(walk: Walk): Finding[] {
  const { findings = [], lostAt = Infinity } = walk;
  const undecoded = new Set(findings.filter(({ kind }) => kind === 'invalid-unicode').map(({ at }) => at));
  // The words of a defaults file come first, but have no index.
  const rankOf = ({ at }: Finding): number =>
    at === undefined || walk.originOf(at).index === undefined ? Number.MAX_VALUE : at;
  return findings
    .filter(({ kind, at }) => (kind === 'invalid-unicode' || !undecoded.has(at)) && (at ?? Infinity) <= lostAt)
    .sort((a, b) => rankOf(a) - rankOf(b));
}

/** Whether a positional took the value of a mistyped param, which leaves a later word without room. */
function hasDisplaced({ levels, words }: Walk, { at = -1, valueAt }: Finding, { meant, takesValue }: Advice): boolean {
  if (valueAt !== words[at]?.length || !(takesValue || meant?.some(({ kind }) => kind === 'param'))) return false;
  return levels.some(({ scope, sources }) => scope.table.positionals.some(({ slot }) => sources[slot] === at + 1));
}

/** The problems of a failed walk, and argv as it may be shown. */
export function diagnose(walk: Walk): { diagnoses: Diagnosis[]; words: string[] } {
  if (walk.hopelessFile) {
    const message = `cannot use the file ${quote(walk.hopelessFile)}: it has more than ${MOST_FINDINGS} problems`;
    return {
      diagnoses: [{ problem: { code: 'bad-file', message }, tip: 'check that it is the file you meant' }],
      words: [],
    };
  }
  const secrets = secretNamesOf(walk);
  markPossibleSecrets(walk, secrets);
  const slips = (walk.notices ?? [])
    .filter(isSlip)
    .slice(0, MOST_ADVISED)
    .map((slip) => tellSlip(slip, walk));
  const toldSlips = new Set<string>();
  const { secretAt } = walk;
  const scrub = scrubber(walk);
  const meant = new Set<Field>();
  const diagnoses: Diagnosis[] = [];
  let displaced = 0;
  let misplacedAt = -1;

  for (const finding of withoutEchoes(walk)) {
    const { at, field } = finding;
    const telling = tell(finding, walk);
    const { code } = telling;
    if (code === 'missing-required' && meant.has(field as Field)) continue;
    if (at === misplacedAt) continue;
    if (code === 'unexpected-argument' && displaced) {
      displaced--;
      continue;
    }
    const slip = slips.find(({ causes }) => causes(finding))?.text;
    if (slip && toldSlips.has(slip)) continue;
    if (slip) toldSlips.add(slip);
    const advice: Advice = (diagnoses.length < MOST_ADVISED && telling.advise?.()) || {};
    advice.meant?.forEach((each) => meant.add(each));
    if (hasDisplaced(walk, finding, advice)) [displaced, misplacedAt] = [displaced + 1, (at as number) + 1];

    const offset = at === undefined ? undefined : secretAt?.get(at);
    const word = walk.words[at ?? -1] ?? '';
    const text = advice.text ?? telling.text ?? finding.text ?? '';
    const isOption = finding.valueAt !== undefined;
    const isSecret = !isOption && text !== '' && (field?.secret || offset !== undefined);
    // A letter of a cluster is quoted with the word's prefix, and so is no part of the word as it stands.
    const isCut =
      isOption && offset !== undefined && offset < (word.startsWith(text) ? text.length : (finding.valueAt as number));
    const safe = isSecret
      ? MASK
      : isCut
        ? word.slice(0, offset) + MASK
        : finding.config
          ? withoutJoinedSecret(text, secrets)
          : text;
    const shown = quote(safe);

    const index = at === undefined ? undefined : walk.originOf(at).index;
    const problem: Problem = {
      code,
      message: placeOf(finding, walk) + telling.say(shown, (reason) => scrub(reason, safe === text ? undefined : text)),
    };
    if (field && !field.exit) problem.field = pathOf(field);
    if (index !== undefined) problem.index = index;
    // Advice tends to repeat the text.
    const { suggestions, tip } = safe === text || isOption ? advice : ({} as Advice);
    if (suggestions?.length) problem.suggestions = suggestions;
    diagnoses.push({
      problem,
      tip:
        slip ??
        ((isCut && !advice.isImpersonal ? undefined : tip) || (problem.suggestions && didYouMean(problem.suggestions))),
    });
  }

  const words = [...walk.argv];
  for (const [at, offset] of secretAt ?? []) {
    const { index, file } = walk.originOf(at);
    if (index !== undefined && !file) words[index] = walk.words[at]?.slice(0, offset) + MASK;
  }
  return { diagnoses, words };
}
