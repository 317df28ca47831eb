// Asks for one field after another, since each answer may settle or imply the next.
import type { Finding } from '../engine/finding.js';
import { shareGlobals } from '../engine/sources/shared.js';
import type { Walk } from '../engine/walk.js';
import { diagnose } from '../explain/index.js';
import { pathOf } from '../table/table.js';
import { applyAnswer, findingOf, KEEP } from './answer.js';
import type { Terminal } from './drawing.js';
import { askFor } from './questions.js';
import { obstacleOf, openTerminal } from './terminal.js';
import { onTrial, PROMPTED, wantedOf, type Wanted } from './wanted.js';

/** Why an answer is refused, in the words of the error that it would be on the command line. */
function reasonOf(walk: Walk, finding: Finding): string {
  if (finding.kind === 'missing-required') return 'an answer is needed';
  const [diagnosis] = onTrial(walk, () => diagnose(Object.assign(walk, { findings: [finding] })).diagnoses);
  return [diagnosis?.problem.message, diagnosis?.tip && `tip: ${diagnosis.tip}`].filter(Boolean).join('\n');
}

async function askUntilAccepted(walk: Walk, wanted: Wanted, terminal: Terminal): Promise<void> {
  const refuse = (finding: Finding): void => terminal.refuse(reasonOf(walk, finding));
  for (;;) {
    const answer = await askFor(wanted, terminal, (refusal) => refuse(findingOf(wanted, refusal)));
    const finding = applyAnswer(wanted, answer);
    if (!finding) return;
    refuse(finding);
  }
}

/** Takes a field's answer from `settings.answers`. A script cannot be asked again, so one that is refused is a problem. */
function readAnswer(walk: Walk, wanted: Wanted, answers: Readonly<Record<string, unknown>>): void {
  const { level, field } = wanted;
  const path = pathOf(field);
  const isOwnKey = level.scope.table.fields.filter(({ key }) => key === field.key).length === 1;
  const keys = [[...level.scope.path, path].join('.'), path, ...(isOwnKey ? [field.key] : [])];
  const given = keys
    .map((key) => (Object.hasOwn(answers, key) ? answers[key] : undefined))
    .find((each) => each != null);
  const finding = given === undefined ? undefined : applyAnswer(wanted, given === '' ? KEEP : given);
  // The checks report what is missing.
  if (finding?.kind !== 'invalid-value') return;
  level.sources[field.slot] = PROMPTED;
  walk.report(finding);
}

/** Asks for what the sources left open, if anyone is there to answer. */
export async function interview(walk: Walk): Promise<void> {
  const asked = new Set<string>();
  const idOf = ({ level, field }: Wanted): string => `${level.scope.path.length} ${field.slot}`;
  const next = (): Wanted | undefined => wantedOf(walk, (each) => asked.has(idOf(each)))[0];
  const { answers, signal } = walk.settings ?? {};
  let terminal: Terminal | undefined;
  // Standard input is looked at last, since that opens it.
  for (let wanted = next(); wanted && (terminal || !obstacleOf(walk)); wanted = next()) {
    asked.add(idOf(wanted));
    if (answers) readAnswer(walk, wanted, answers);
    else await askUntilAccepted(walk, wanted, (terminal ??= await openTerminal(walk, signal)));
    if (walk.level.scope.hasShared) shareGlobals(walk);
  }
}
