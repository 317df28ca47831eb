// `run` sets `process.exitCode`, and jest shares that with the test files that the same worker runs later.
afterEach(() => {
  process.exitCode = undefined;
});
