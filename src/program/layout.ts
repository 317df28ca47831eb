import type { Settings } from '../declarations/settings.js';
import type { Layout } from '../messages/index.js';
import { environmentOf, streamOf, type StreamName } from './settings.js';

const DEFAULT_WIDTH = 80;
const MAX_DETECTED_WIDTH = 100;

/** The width and colour to use for help or errors on one of the streams. */
export function layoutOf(name: StreamName, settings: Settings | undefined): Layout {
  const { isTTY, columns } = streamOf(name, settings);
  const requested = settings?.width;
  const detected = [columns, Number(readVariable('COLUMNS', settings))].find((width = 0) => width >= 1);
  const width = requested && requested >= 1 ? requested : Math.min(detected ?? DEFAULT_WIDTH, MAX_DETECTED_WIDTH);
  return {
    width: Math.floor(width),
    hasWidth: (requested ?? detected) !== undefined,
    color: settings?.color ?? supportsColor(!!isTTY, settings),
  };
}

function supportsColor(isTTY: boolean, settings: Settings | undefined): boolean {
  const forced = readVariable('FORCE_COLOR', settings);
  if (forced) return !/^(0|false)$/i.test(forced);
  if (!isTTY || readVariable('TERM', settings) === 'dumb') return false;
  return !readVariable('NO_COLOR', settings) && !readVariable('NODE_DISABLE_COLORS', settings);
}

function readVariable(name: string, settings: Settings | undefined): string | undefined {
  try {
    return environmentOf(settings)[name];
  } catch {
    // Deno throws without --allow-env, which is no reason not to show help.
    return undefined;
  }
}
