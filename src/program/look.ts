import type { Settings } from '../declarations/settings.js';
import type { Look } from '../explain/index.js';
import { environmentOf, streamOf, type StreamName } from './settings.js';

const DEFAULT_WIDTH = 80;
const WIDEST = 100;

/** The width and colour for one of the streams. */
export function lookOf(name: StreamName, settings: Settings | undefined): Look {
  const { isTTY, columns } = streamOf(name, settings);
  const names = ['COLUMNS', 'FORCE_COLOR', 'NO_COLOR', 'NODE_DISABLE_COLORS', 'TERM'];
  const [COLUMNS, FORCE_COLOR, NO_COLOR, NODE_DISABLE_COLORS, TERM] = names.map((name) => {
    try {
      return environmentOf(settings)[name];
    } catch {
      // Deno refuses without --allow-env, which is no reason to withhold help.
      return undefined;
    }
  });
  const asked = settings?.width;
  const found = [columns, Number(COLUMNS)].find((width) => width !== undefined && width >= 1);
  const forced = FORCE_COLOR ? !/^(0|false)$/i.test(FORCE_COLOR) : undefined;
  return {
    width: Math.floor(asked !== undefined && asked >= 1 ? asked : Math.min(found ?? DEFAULT_WIDTH, WIDEST)),
    hasWidth: (asked ?? found) !== undefined,
    color: settings?.color ?? forced ?? (!!isTTY && !NO_COLOR && !NODE_DISABLE_COLORS && TERM !== 'dumb'),
  };
}
