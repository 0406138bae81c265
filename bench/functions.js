const { built, items, race, seededNumbers } = require('./measure');

/** @typedef {(...args: unknown[]) => [number][]} CellFunction */

function loadFunctions() {
  /** @type {Record<string, CellFunction>} */
  const functions = {};
  Reflect.set(globalThis, 'CustomFunctions', {
    /** @type {(id: string, implementation: CellFunction) => unknown} */
    associate: (id, implementation) => (functions[id] = implementation),
    Error: class {},
    ErrorCode: {},
  });
  require(built('functions.js'));
  return functions;
}

/**
 * Beside a usual horizon stands the slowest kind, in which one lot lasts to the end and no choice can be ruled out.
 * @param {CellFunction | undefined} lots
 * @returns {import('./measure').Figure}
 */
function benchLots(lots) {
  if (!lots) throw new Error('The build has no EPQ.LOTS.');
  const between = seededNumbers();
  const demands = Array.from({ length: 1000 }, () => [between(20, 400)]);
  const [usual, slowest] = race(
    [() => lots(demands, [[500]], [[1]], [[4]], [[0.02]]), () => lots(demands, [[500]], [[0]])],
    () => undefined,
  );
  return {
    work: 'EPQ.LOTS, 1,000 periods with decay',
    measured: `${usual.toFixed(1)} ms`,
    baseline: `One lot for all periods: ${slowest.toFixed(1)} ms`,
    result: `${usual.toFixed(1)} ms`,
    target: '≤ 5 ms',
    isMet: usual <= 5,
  };
}

/**
 * @param {CellFunction | undefined} batch
 * @returns {import('./measure').Figure[]}
 */
function benchBatch(batch) {
  if (!batch) throw new Error('The build has no EPQ.BATCH.');
  const rows = items(100_000);
  const columns = (rows[0] ?? []).map((_, column) => rows.map((row) => [row[column]]));
  return [
    { model: 'paper', target: 0.25 },
    { model: 'exact', target: 0.4 },
  ].map(({ model, target }) => {
    // Parsed anew for each call, as Excel's arguments are.
    const text = JSON.stringify([...columns, null, [[model]], null, null]);
    /** @returns {unknown[]} */
    const parse = () => JSON.parse(text);
    const result = batch(...parse());
    if (!result.every(([value]) => value > 0)) throw new Error('EPQ.BATCH refused an item.');
    /** @type {(args: unknown[]) => unknown[]} */
    const roundTrip = (args) => [args, result].map((part) => JSON.parse(JSON.stringify(part)));
    const [ours, json] = race([(args) => batch(...args), roundTrip], parse);
    return {
      work: `EPQ.BATCH, 100,000 rows, ${model}`,
      measured: `${ours.toFixed(1)} ms`,
      baseline: `JSON round trip: ${json.toFixed(1)} ms`,
      result: `${(ours / json).toFixed(2)}×`,
      target: `≤ ${target}×`,
      isMet: ours <= target * json,
    };
  });
}

/** @returns {import('./measure').Figure[]} */
module.exports = function benchFunctions() {
  const functions = loadFunctions();
  return [...benchBatch(functions['EPQ.BATCH']), benchLots(functions['EPQ.LOTS'])];
};
