import { meaningsFor, unitsFor } from '../../src/taskpane/plant/column-lists';
import { confirming, partsOfMeaning, withColumn, withRole } from '../../src/taskpane/plant/corrections';
import { meaningText, ROLES } from '../../src/tables/reading';
import { meaningsOf } from '../../src/tables/roles/meanings';

test('a meaning passes to the column that was given it last, but many can be left out', () => {
  const steps = [
    ['Aa', 'Quantity'],
    ['Bb', 'ignore'],
    ['Cc', 'ignore'],
    ['Dd', 'Quantity'],
    ['cc', undefined],
  ];
  expect(steps.reduce((said, step) => withColumn(said, ...step), {}).columns).toEqual([steps[1], steps[3]]);
});

test('a key may have several columns', () => {
  expect(withColumn({ columns: [['Model', 'Key']] }, 'Type', 'Key').columns).toHaveLength(2);
});

test('another role drops the meanings that it does not have', () => {
  const columns = [
    ['Code', 'Item'],
    ['When', 'Due date (week number)'],
    ['Note', 'ignore'],
  ];
  expect(withRole({ columns }, 'routes').columns).toEqual([columns[0], columns[2]]);
  expect(withRole({ columns }, 'orders').columns).toEqual(columns);
  expect(withRole({ columns }, 'ignore').columns).toEqual(columns);
});

test('confirming says what was proposed, units and all', () => {
  const columns = [
    { heading: 'Speed', meaning: 'Production rate', unit: 'per hour' },
    { heading: 'Cap', meaning: '' },
  ];
  expect(confirming({ columns: [['Code', 'Item']] }, columns, { role: undefined })).toEqual({
    role: 'ignore',
    columns: [
      ['Code', 'Item'],
      ['Speed', 'Production rate (per hour)'],
      ['Cap', 'ignore'],
    ],
  });
});

test('each meaning and unit of each role is told apart again', () => {
  const all = ROLES.flatMap(meaningsOf).flatMap(({ meaning, units }) =>
    [undefined, ...units].map((unit) => ({ meaning, unit })),
  );
  expect(all.map(meaningText).map(partsOfMeaning)).toEqual(all);
});

test('a column’s lists begin with what fits, and change one thing at a time', () => {
  expect(meaningsFor('orders', { meaning: 'Quantity', runnersUp: ['Open quantity'] }).slice(0, 2)).toEqual([
    'Quantity',
    'Open quantity',
  ]);
  const unitsOf = (meaning, unit) => unitsFor('items', { meaning, unit });
  expect(unitsOf('Production rate', 'litres per hour')).toContainEqual(['litres per day', 'litres per day']);
  expect(unitsOf('Defects', '%')).toEqual(
    expect.arrayContaining([
      ['%', '%'],
      ['fraction', 'share (0.02 is 2%)'],
    ]),
  );
});
