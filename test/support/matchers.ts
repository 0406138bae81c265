/** Numbers match to a relative tolerance and all else exactly. An object may have more keys than expected. */
function mismatch(actual, expected, tolerance, path) {
  if (typeof expected === 'number') {
    const isNear =
      typeof actual === 'number' && Math.abs(actual - expected) <= tolerance * Math.abs(expected);
    return isNear ? undefined : `${path} is ${JSON.stringify(actual)}, not ${expected} to ${tolerance}`;
  }
  if (typeof expected !== 'object' || expected === null) {
    return actual === expected
      ? undefined
      : `${path} is ${JSON.stringify(actual)}, not ${JSON.stringify(expected)}`;
  }
  if (Array.isArray(expected) && actual?.length !== expected.length) {
    return `${path} has ${actual?.length} entries, not ${expected.length}`;
  }
  return Object.keys(expected)
    .map((key) => mismatch(actual?.[key], expected[key], tolerance, `${path}.${key}`))
    .find(Boolean);
}

expect.extend({
  toBeNear(actual, expected, tolerance = 1e-9) {
    const found = mismatch(actual, expected, tolerance, 'value');
    return { pass: !found, message: () => found ?? `${actual} is near ${expected}` };
  },
});
