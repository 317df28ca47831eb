import { formatDiagnostic, type Diagnostic } from '../build-error.js';

const emitted = new Set<string>();

/** Emits each of the build step's warnings as a process warning, once. `--no-warnings` hides them. */
export function emitProcessWarnings(warnings: readonly Diagnostic[] = []): void {
  for (const message of warnings.map(formatDiagnostic)) {
    if (emitted.has(message)) continue;
    emitted.add(message);
    // `process.emitWarning` waits for the next tick, which never comes if the program exits at once.
    process.emit('warning', Object.assign(new Error(message), { name: 'ArgclassWarning' }));
  }
}
