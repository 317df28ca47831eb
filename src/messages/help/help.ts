// Produces a command's help text from its instance.
import type { CommandInstance } from '../../compiler/selected-commands.js';
import { classIfLoaded } from '../../compiler/subcommand-members.js';
import { childScope } from '../../compiler/scope.js';
import type { HelpPage } from '../../declarations/help-page.js';
import type { Settings } from '../../declarations/settings.js';
import { instantiate } from '../../engine/argv/subcommands.js';
import { throwSchemaError } from '../../errors.js';
import { initialValueOf } from '../../table/initial-value.js';
import { scopeChain, type Scope } from '../../table/scope.js';
import { isEqual } from '../../values/equal.js';
import type { Layout } from '../layout/style.js';
import { helpPageOf, type InitialOf } from './help-page.js';
import { renderHelp } from './help-text.js';
import { paragraphs } from './rows.js';
import { helpCommandOf } from './usage.js';

/** The options for formatting help. */
export interface HelpRequest {
  programName: string;
  layout: Layout;
  isShort?: boolean;
  margins?: readonly [number, number];
  settings?: Settings;
}

/** The default subcommands below a command, down to the first that is lazy. */
function defaultSubcommandsBelow({ scope }: CommandInstance, settings: Settings | undefined): CommandInstance[] {
  const subcommand = scope.table.defaultSubcommand;
  const Class = subcommand && classIfLoaded(subcommand.target);
  if (!Class || scopeChain(scope).some((above) => above.subcommand === subcommand)) return [];
  let instance: object;
  try {
    instance = instantiate(subcommand, Class, settings);
  } catch {
    // Its constructor needs something that only `settings.create` has. The parent's help is still worth showing.
    return [];
  }
  const chosen = { scope: childScope(scope, subcommand, instance), instance };
  return [chosen, ...defaultSubcommandsBelow(chosen, settings)];
}

function applyEditHelp(page: HelpPage, scope: Scope): HelpPage | string {
  const editor = scopeChain(scope).findLast(({ table }) => table.options.editHelp)?.table;
  // A function that changes the page in place may return nothing.
  const result = editor?.options.editHelp?.(page) ?? page;
  if (typeof result !== 'string' && !Array.isArray(result.sections))
    throwSchemaError(
      editor?.className ?? '',
      'editHelp must return the page, a changed copy of it, or a string, and not a promise',
    );
  return result;
}

/** The help of the last command in `chosen`, which lists the commands from the root down. */
export function formatHelp(
  chosen: readonly CommandInstance[],
  { programName, layout, isShort, margins, settings }: HelpRequest,
): string {
  const last = chosen.at(-1) as CommandInstance;
  const { scope } = last;
  const below = defaultSubcommandsBelow(last, settings);
  const commands = [...chosen, ...below];
  const initialOf: InitialOf = (field, depth) => {
    const { scope, instance } = commands[depth] as CommandInstance;
    return initialValueOf(instance, scope.table, field);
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
  const result = applyEditHelp(page, scope);
  return typeof result === 'string' ? result : renderHelp(result, layout, margins);
}
