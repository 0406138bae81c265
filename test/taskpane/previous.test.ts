import { choicesAfter } from '../../src/taskpane/plant/previous';
import { firstChoices } from '../../src/taskpane/plant/choices';
import { schedulesIn } from '../../src/taskpane/planner/schedules';

const day = (date) => Date.parse(date) / 86_400_000;
const sheet = (name, title) => ({
  name,
  grid: { rows: [[title], title.includes('Ann') ? [] : ['Item', 'Batch', 'Starts at', 'Stock before']] },
});

test('the newest schedule has the latest start, and then the last place', () => {
  const found = schedulesIn([
    sheet('Runs 2', 'Schedule: 40 working days from Mon 11 Jan 2027'),
    sheet('Mine', 'Schedule: ask Ann'),
    sheet('Runs 3', 'Schedule: 1 working day from Mon 11 Jan 2027'),
    sheet('Schedule', 'Schedule: 20 working days from Mon 4 Jan 2027'),
    sheet('Undated', 'Schedule: 30 working days'),
  ]);
  expect(found.map(({ name, title }) => ({ name, ...title }))).toEqual([
    { name: 'Runs 3', days: 1, start: day('2027-01-11') },
    { name: 'Runs 2', days: 40, start: day('2027-01-11') },
    { name: 'Schedule', days: 20, start: day('2027-01-04') },
    { name: 'Undated', days: 30 },
  ]);
});

const setUpFor = { Filler: 'Tea' };
test.each([
  ['2027-01-11', { start: '2027-01-04', setUpFor }, { start: '2027-01-11', setUpFor: {}, days: '20' }],
  ['2027-01-09', {}, { start: '2027-01-11' }],
  ['2027-01-09', { week: 'Sun-Thu' }, { start: '2027-01-10' }],
  ['2027-01-01', { days: '30' }, { start: '2027-01-04', days: '30' }],
  ['2027-01-08', { start: '2027-01-11', setUpFor }, { start: '2027-01-11', setUpFor }],
])('on %s with %j, the settings are %j', (today, kept, expected) => {
  const previous = { days: 20, start: day('2027-01-04') };
  expect(choicesAfter(previous, kept, firstChoices(), day(today))).toEqual({
    ...firstChoices(),
    days: '20',
    ...kept,
    ...expected,
  });
});
