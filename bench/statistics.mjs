/** The middle one of some numbers. */
export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** Formats the median of some samples, and the median of their ratios to the baseline's samples of the same rounds. */
export function formatSamples(samples, baseline) {
  const round = (number) => Number(number.toPrecision(3));
  const ratios = samples.map((sample, index) => sample / baseline[index]);
  return `${round(median(samples))} (${round(median(ratios))}×)`;
}

/** Runs each function in turn, `rounds` times over, and prints a table of their times. Returns each round's times. */
export function compare(title, rounds, runs) {
  const takeRound = () => Object.values(runs).map((run) => run());
  // The first round only fills the caches.
  takeRound();
  const results = Array.from({ length: rounds }, takeRound);
  const samplesOf = (column) => results.map((times) => times[column]);
  console.log(`\n| ${title} | |\n| --- | --- |`);
  Object.keys(runs).forEach((name, column) =>
    console.log(`| ${name} | ${formatSamples(samplesOf(column), samplesOf(0))} |`),
  );
  return results;
}
