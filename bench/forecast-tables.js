const { seededNumbers } = require('./measure');

const WEEKS = 104;

/**
 * Items and their forecast as CSV text, with a row for each item and week, or a column for each week.
 * @param {number} count
 * @param {'long' | 'wide'} form
 */
function forecastTables(count, form) {
  const between = seededNumbers();
  const names = Array.from({ length: count }, (_, index) => `P${index}`);
  const mondays = Array.from({ length: WEEKS }, (_, week) =>
    new Date(Date.UTC(2027, 0, 4 + 7 * week)).toISOString().slice(0, 10),
  );
  const quantity = () => Math.round(between(50, 900));
  const items = [
    'Item,Production per week,Setup cost,Holding cost per week',
    ...names.map((name) => `${name},9000,100,0.1`),
  ];
  const forecast =
    form === 'long'
      ? [
          'Item,Week,Forecast',
          ...names.flatMap((name) => mondays.map((monday) => `${name},${monday},${quantity()}`)),
        ]
      : [`Item,${mondays}`, ...names.map((name) => `${name},${mondays.map(quantity)}`)];
  return { items: items.join('\n'), forecast: forecast.join('\n') };
}

module.exports = { forecastTables, WEEKS };
