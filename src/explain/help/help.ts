// A command's help, from its instance to the text.
import type { Chosen } from '../../compiler/chosen.js';
import { classAtHand } from '../../compiler/outline.js';
import { childScope } from '../../compiler/scope.js';
import type { HelpPage } from '../../declarations/help-page.js';
import type { Settings } from '../../declarations/settings.js';
import { instantiate } from '../../engine/words/subcommands.js';
import { mistake } from '../../errors.js';
import { initialIn } from '../../table/initial.js';
import { lineageOf, type Scope } from '../../table/scope.js';
import { isEqual } from '../../values/equal.js';
import type { Look } from '../layout/style.js';
import { helpPageOf, type InitialOf } from './help-page.js';
import { renderHelp } from './help-text.js';
import { paragraphs } from './rows.js';
import { helpCommandOf } from './usage.js';

/** How help is asked for. */
export interface HelpRequest {
  programName: string;
  look: Look;
  isShort?: boolean;
  margins?: readonly [number, number];
  settings?: Settings;
}

/** The default subcommands below a command, as far down as their classes are at hand. */
function defaultsBelow({ scope }: Chosen, settings: Settings | undefined): Chosen[] {
  const subcommand = scope.table.defaultSubcommand;
  const Class = subcommand && classAtHand(subcommand.target);
  if (!Class || lineageOf(scope).some((above) => above.subcommand === subcommand)) return [];
  let instance: object;
  try {
    instance = instantiate(subcommand, Class, settings);
  } catch {
    // Its constructor needs what only `settings.create` has; the parent's help is still worth having.
    return [];
  }
  const chosen = { scope: childScope(scope, subcommand, instance), instance };
  return [chosen, ...defaultsBelow(chosen, settings)];
}

function edited(page: HelpPage, scope: Scope): HelpPage | string {
  const editor = lineageOf(scope).findLast(({ table }) => table.options.editHelp)?.table;
  // One that changes the page in place may well return nothing.
  const result = editor?.options.editHelp?.(page) ?? page;
  if (typeof result !== 'string' && !Array.isArray(result.sections))
    mistake(
      editor?.className ?? '',
      'editHelp must return the page, a changed copy of it, or a string, and not a promise',
    );
  return result;
}

/** The help of the last of some chosen commands. */
export function helpOf(
  chosen: readonly Chosen[],
  { programName, look, isShort, margins, settings }: HelpRequest,
): string {
  const last = chosen.at(-1) as Chosen;
  const { scope } = last;
  const below = defaultsBelow(last, settings);
  const levels = [...chosen, ...below];
  const initialOf: InitialOf = (field, depth) => {
    const { scope, instance } = levels[depth] as Chosen;
    return initialIn(instance, scope.table, field);
  };
  const pageOf = (isShort: boolean): HelpPage =>
    helpPageOf(scope, programName, initialOf, { isShort, defaults: below.map(({ scope }) => scope) });
  let page = pageOf(false);
  if (isShort) {
    const short = pageOf(true);
    const help = helpCommandOf(scope, programName);
    if (help && !isEqual(short, page)) short.epilog = paragraphs(short.epilog, `Try '${help}' for more.`);
    page = short;
  }
  const result = edited(page, scope);
  return typeof result === 'string' ? result : renderHelp(result, look, margins);
}
