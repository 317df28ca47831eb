import type { Environment, Output, Settings } from '../declarations/settings.js';
import type { ParseState } from '../engine/parse-state.js';
import { currentProcess } from './process.js';

/** The name of an output stream. */
export type StreamName = 'stdout' | 'stderr';

/** The environment variables of a parse. */
export function environmentOf(settings: Settings | undefined): Environment {
  return settings?.env ?? currentProcess?.env ?? {};
}

/** The environment of a parse, with the variables that plugins have supplied. As for a field, an empty variable is unset. */
export function environmentWithPlugins({ settings, envLayers }: ParseState): Environment {
  const real = environmentOf(settings);
  if (!envLayers) return real;
  const merged = new Map(Object.entries(real));
  for (const { variables } of envLayers) {
    for (const [name, value] of Object.entries(variables)) if (!merged.get(name)) merged.set(name, value);
  }
  return Object.fromEntries(merged);
}

/** The environment, for variables that no class asked for. Under Deno it is empty, because reading it would prompt the user. */
export function environmentWithoutPrompt(settings: Settings | undefined): Environment {
  return 'Deno' in globalThis ? (settings?.env ?? {}) : environmentOf(settings);
}

/** One of the streams of a parse. In a browser, it is the console. */
export function streamOf(name: StreamName, settings: Settings | undefined): Output {
  return (
    settings?.[name] ??
    currentProcess?.[name] ?? { write: (text) => console[name === 'stdout' ? 'log' : 'error'](text.replace(/\n$/, '')) }
  );
}
