// @lazy-chunk messages
// A terminal sends Ctrl-C to every process in the foreground, and a parent such as npm or tsx may pass its own on too.

/** How long after a signal its copies may arrive. tsx sends one after 30 ms. */
const COPY_WINDOW_MS = 200;

/** Calls back once a signal that has just arrived can have no more copies. */
export function afterSignalCopies(callback: () => void): void {
  // If the program is busy for longer than the window, the timer fires before Node delivers a copy that came in time.
  // An immediate runs after that delivery.
  setTimeout(() => setImmediate(callback), COPY_WINDOW_MS).unref();
}
