// A built-in flag that a plugin adds to every command, such as `--no-input`. This code is not part of the root bundle.
import { createFlag } from '../compiler/fields/create-field.js';
import { indexOptions } from '../compiler/option-index.js';
import { classIfLoaded } from '../compiler/subcommand-members.js';
import { childScope } from '../compiler/scope.js';
import { splitLong } from '../syntax/split-option.js';
import { findLong } from '../table/names/lookup.js';
import type { Subcommand } from '../table/option-table.js';
import type { PluginParam, Scope } from '../table/scope.js';
import { enterSubcommand, instantiate } from './argv/subcommands.js';
import { yieldToSibling } from './argv/yielding-default.js';
import type { ParseState, PluginHooks } from './parse-state.js';

/** Whether a default subcommand has an option of its own by that name. A lazy one is not loaded to find out. */
function isDeclaredBy(state: ParseState, subcommand: Subcommand, name: string): boolean {
  const Class = classIfLoaded(subcommand.target);
  const scope = Class && childScope(state.command.scope, subcommand, instantiate(subcommand, Class, state.settings));
  return !!scope && findLong(scope, name)?.field.builtIn !== 'plugin';
}

/** Creates the hooks for such a flag. Its use is recorded in `state.pluginFlags`. A declared option of the same name wins. */
export function pluginFlag(flag: PluginParam): Pick<PluginHooks, 'flag' | 'addFlag' | 'useFlag'> {
  const { name, options } = flag;
  return {
    flag,
    addFlag(builtIns, table, parent, syntax) {
      const declared = indexOptions(table.fields, [], parent?.globals ?? [], 0, syntax);
      if (findLong({ ...declared, syntax } as Scope, name)) return;
      const field = createFlag({ key: name, owner: 'argclass', names: [name], options });
      field.builtIn = 'plugin';
      // Help lists it before `--help` and `--version`, which come last.
      const position = builtIns.filter(({ builtIn }) => builtIn !== 'help' && builtIn !== 'version').length;
      builtIns.splice(position, 0, field);
    },
    useFlag(state, option, index) {
      const { field } = option;
      if (field.builtIn !== 'plugin' || field.key !== name) return false;
      const { table, syntax } = state.command.scope;
      const defaultSubcommand = state.recovery.unknownSubcommandIndex === undefined && table.defaultSubcommand;
      if (defaultSubcommand && isDeclaredBy(state, defaultSubcommand, name)) {
        // The argument is that subcommand's own option, so it is read again there.
        if (defaultSubcommand.options.yields && yieldToSibling(state, index)) return true;
        state.index = index;
        enterSubcommand(state, defaultSubcommand, undefined);
      } else if (splitLong(state.args[index] as string, syntax)?.joined === undefined)
        (state.pluginFlags ??= new Set()).add(name);
      else state.report({ kind: 'unexpected-value', index, field, option });
      return true;
    },
  };
}
