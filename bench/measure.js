const median = (values) => values.toSorted((one, other) => one - other)[values.length >> 1];

/**
 * The median milliseconds of each job. They take turns, so that a busy machine slows them alike. Each round's
 * jobs get a new result of `prepare`, which is not timed.
 */
function race(jobs, prepare = () => {}, rounds = 15) {
  const WARM_UP = 3;
  const times = jobs.map(() => []);
  for (let round = -WARM_UP; round < rounds; round++) {
    const input = prepare();
    jobs.forEach((job, index) => {
      const start = performance.now();
      job(input);
      if (round >= 0) times[index].push(performance.now() - start);
    });
  }
  return times.map(median);
}

/** Numbers between two bounds, to four digits as a planner would type them, and the same in every run. */
function seededNumbers() {
  let state = 20211;
  return (low, high) => {
    state = (state * 48271) % 2147483647;
    return Number((low * (high / low) ** (state / 2147483647)).toPrecision(4));
  };
}

/** Items as rows of the paper's seven inputs. */
function items(count) {
  const between = seededNumbers();
  return Array.from({ length: count }, () => {
    const demand = between(50, 2000);
    const production = Math.round(demand * between(2, 20));
    return [
      between(20, 500),
      production,
      Math.round(production * between(0.005, 0.05)),
      demand,
      between(0.01, 0.5),
      between(0.5, 10),
      between(0.001, 0.08),
    ];
  });
}

module.exports = { items, median, race };
