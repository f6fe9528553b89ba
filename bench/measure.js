export const percentile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];

export const median = (values) => percentile(values, 0.5);

/** The median milliseconds of each contender. They take turns, after a round to warm up, so that noise hits all alike. */
export function race(contenders, rounds = 7) {
  const times = contenders.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    contenders.forEach((run, index) => {
      const start = performance.now();
      run();
      if (round > 0) times[index].push(performance.now() - start);
    });
  }
  return times.map(median);
}
