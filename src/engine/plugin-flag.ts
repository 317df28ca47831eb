// A built-in flag that a plugin gives every command. Only the entry points of such plugins hold this code.
import { plainField } from '../compiler/fields/plain-field.js';
import { indexOptions } from '../compiler/option-index.js';
import { classAtHand } from '../compiler/outline.js';
import { childScope } from '../compiler/scope.js';
import { splitLong } from '../syntax/split-word.js';
import { findLong } from '../table/lookup.js';
import type { PluginParam, Scope } from '../table/scope.js';
import type { Subcommand } from '../table/table.js';
import type { PluginHooks, Walk } from './walk.js';
import { enter, instantiate } from './words/subcommands.js';
import { yieldToSibling } from './words/yielding.js';

/** Whether a default subcommand has an option of its own by that name. A lazy one is not loaded to find out. */
function isDeclaredBy(walk: Walk, subcommand: Subcommand, name: string): boolean {
  const Class = classAtHand(subcommand.target);
  const scope = Class && childScope(walk.level.scope, subcommand, instantiate(subcommand, Class, walk.settings));
  return !!scope && findLong(scope, name)?.field.exit !== 'plugin';
}

/** The hooks of a flag that is noted in `walk.pluginFlags`, and gives way to a declared name or its `no-` form. */
export function pluginFlag(flag: PluginParam): Pick<PluginHooks, 'flag' | 'addFlag' | 'useFlag'> {
  const { name, options } = flag;
  return {
    flag,
    addFlag(builtIns, table, parent, syntax) {
      const declared = indexOptions(table.fields, [], parent?.globals ?? [], 0, syntax);
      if (findLong({ ...declared, syntax } as Scope, name)) return;
      const field = plainField('flag', name, 'argclass', [name], options);
      field.exit = 'plugin';
      const others = builtIns.filter(({ exit }) => exit !== 'help' && exit !== 'version');
      builtIns.splice(others.length, 0, field);
    },
    useFlag(walk, option, at) {
      const { field } = option;
      if (field.exit !== 'plugin' || field.key !== name) return false;
      const { table, syntax } = walk.level.scope;
      const below = walk.lostAt === undefined && table.defaultSubcommand;
      if (below && isDeclaredBy(walk, below, name)) {
        if (below.options.yields && yieldToSibling(walk, at)) return true;
        walk.at = at;
        enter(walk, below, undefined);
      } else if (splitLong(walk.words[at] as string, syntax)?.joined === undefined)
        (walk.pluginFlags ??= new Set()).add(name);
      else walk.report({ kind: 'unexpected-value', at, field, option });
      return true;
    },
  };
}
