import type { Settings } from '../declarations/settings.js';
import type { Layout } from '../messages/index.js';
import { environmentOf, streamOf, type StreamName } from './settings.js';

const DEFAULT_WIDTH = 80;
const WIDEST = 100;

/** The width and colour for one of the streams. */
export function layoutOf(name: StreamName, settings: Settings | undefined): Layout {
  const { isTTY, columns } = streamOf(name, settings);
  const read = (variable: string): string | undefined => {
    try {
      return environmentOf(settings)[variable];
    } catch {
      // Deno refuses without --allow-env, which is no reason to withhold help.
      return undefined;
    }
  };
  const asked = settings?.width;
  const found = [columns, Number(read('COLUMNS'))].find((width = 0) => width >= 1);
  const forced = read('FORCE_COLOR');
  const isPlain = !isTTY || read('NO_COLOR') || read('NODE_DISABLE_COLORS') || read('TERM') === 'dumb';
  return {
    width: Math.floor(asked && asked >= 1 ? asked : Math.min(found ?? DEFAULT_WIDTH, WIDEST)),
    hasWidth: (asked ?? found) !== undefined,
    color: settings?.color ?? (forced ? !/^(0|false)$/i.test(forced) : !isPlain),
  };
}
