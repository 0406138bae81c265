const { items, race } = require('./measure');

function loadFunctions() {
  const functions = {};
  globalThis.CustomFunctions = {
    associate: (id, implementation) => (functions[id] = implementation),
    Error: class {},
    ErrorCode: {},
  };
  require('../dist/functions.js');
  return functions;
}

module.exports = function benchFunctions() {
  const batch = loadFunctions()['EPQ.BATCH'];
  const rows = items(100_000);
  const columns = rows[0].map((_, column) => rows.map((row) => [row[column]]));
  return [
    ['paper', 0.25],
    ['exact', 0.4],
  ].map(([model, target]) => {
    // Parsed anew for each call, as Excel's arguments are.
    const text = JSON.stringify([...columns, null, [[model]], null, null]);
    const result = batch(...JSON.parse(text));
    if (!result.every(([value]) => value > 0)) throw new Error('EPQ.BATCH refused an item.');
    const roundTrip = (args) => [args, result].map((part) => JSON.parse(JSON.stringify(part)));
    const [ours, json] = race([(args) => batch(...args), roundTrip], () => JSON.parse(text));
    return {
      work: `EPQ.BATCH, 100,000 rows, ${model}`,
      measured: `${ours.toFixed(1)} ms`,
      baseline: `JSON round trip: ${json.toFixed(1)} ms`,
      result: `${(ours / json).toFixed(2)}×`,
      target: `≤ ${target}×`,
      isMet: ours <= target * json,
    };
  });
};
