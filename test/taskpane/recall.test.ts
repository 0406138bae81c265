import { NO_ANSWERS } from '../../src/taskpane/plant/answers';
import { keepAnswers, keepTables, recallAnswers, recallTables } from '../../src/taskpane/plant/recall';
import { LocalPlanner } from '../../src/taskpane/planner/local';
import { file } from '../support/planner';

const SAID = { columns: [['Cases', 'On hand']] };
const STOCK = 'Item,Cases,Store\nTea,5,North';
const MONTHS = 'Item,2027-01,2027-02,2027-03\nTea,1,2,3';

async function opened(texts) {
  const files = Object.entries(texts).map(([name, text]) => file(name, text));
  return (await new LocalPlanner().open(files, 'afresh')).tables;
}

/** What is recalled of the `later` tables, where something was said of the first of the `earlier` ones. */
async function recalled(earlier, later, said = SAID) {
  const [first] = Object.keys(earlier);
  const known = keepTables([], await opened(earlier), (name) => (name === first ? said : {}));
  const all = [...recallTables(JSON.parse(JSON.stringify(known)), await opened(later))];
  const texts = all
    .map(([name, { said }]) => [name, JSON.stringify(said)])
    .filter(([, text]) => text !== '{}');
  return Object.fromEntries(texts.map(([name, text]) => [name, JSON.parse(text)]));
}

test.each([
  ['other rows', 'stock.csv', 'Item,Cases,Store\nJam,7,South\nOil,1,West'],
  ['an added column', 'stock.csv', 'Item,Counted by,Cases,Store\nTea,Ann,5,North'],
  ['a title', 'stock.csv', `Count of Monday\n\n${STOCK}`],
  ['another name', 'count.csv', STOCK],
  ['another name and an added column', 'count.csv', 'Item,Cases,Store,Note\nTea,5,North,wet'],
  ['a like name and two added columns', 'Stock week 2.csv', 'Item,Cases,Store,Note,By\nTea,5,North,wet,Ann'],
])('a correction follows its table to %s', async (_, name, text) => {
  expect(await recalled({ 'stock.csv': STOCK }, { [name]: text })).toEqual({ [name]: SAID });
});

test.each([
  ['its name', 'stock.csv', 'Machine,From,To\nA,2027-01-04,2027-01-05'],
  ['its name and one heading', 'stock.csv', 'Cases,Pallet\n5,Euro'],
  ['its name and half of their headings', 'stock.csv', 'Item,Cases,Due date\nTea,5,2027-01-04'],
  ['one heading', 'other.csv', 'Cases\n5'],
  ['two of its headings', 'orders.csv', 'Item,Cases,Due date\nTea,5,2027-01-04'],
])('it passes over a table that only shares %s', async (_, name, text) => {
  expect(await recalled({ 'stock.csv': STOCK }, { [name]: text })).toEqual({});
});

test('it does not pass to a like table that stood beside it, or that comes beside it', async () => {
  const both = { 'north.csv': STOCK, 'south.csv': STOCK };
  expect(await recalled(both, { 'south.csv': STOCK })).toEqual({});
  expect(await recalled({ 'north.csv': STOCK }, both)).toEqual({ 'north.csv': SAID });
  expect(await recalled(both, { 'south 2.csv': STOCK, 'north 2.csv': STOCK })).toEqual({
    'north 2.csv': SAID,
  });
  expect(await recalled({ 'north.csv': STOCK }, { 'a1.csv': STOCK, 'b1.csv': STOCK })).toEqual({});
});

test('months may move on under a like name, but under another they make another table', async () => {
  const [said, later] = [{ role: 'sales' }, 'Item,2027-02,2027-03,2027-04\nTea,2,3,4'];
  const earlier = { 'sold.csv': MONTHS };
  expect(await recalled(earlier, { 'sold (1).csv': later }, said)).toEqual({ 'sold (1).csv': said });
  expect(await recalled(earlier, { 'invoiced.csv': MONTHS }, said)).toEqual({ 'invoiced.csv': said });
  expect(await recalled(earlier, { 'forecast.csv': later }, said)).toEqual({});
});

test('a heading row that was picked is found again lower down', async () => {
  const earlier = { 'stock.csv': `Plant,Count\n${STOCK}` };
  const later = { 'stock.csv': `Draft\nPlant,Count\n${STOCK}` };
  expect(await recalled(earlier, later, { headings: '2' })).toEqual({ 'stock.csv': { headings: '3' } });
});

test('a table that was left out is used when it comes alone, and next week’s follows the one in use', async () => {
  const [both, said] = [{ 'old.csv': STOCK, 'new.csv': STOCK }, { role: 'ignore' }];
  expect(await recalled(both, both, said)).toEqual({ 'old.csv': said });
  expect(await recalled(both, { 'old.csv': STOCK }, said)).toEqual({});
  expect(await recalled(both, { 'next.csv': STOCK, 'sold.csv': MONTHS }, said)).toEqual({});
});

test('a plant’s answers follow its item table, and the latest 50 are kept', async () => {
  const answers = { ...NO_ANSWERS, daysPerYear: '240' };
  let known = keepAnswers([], await opened({ 'a.csv': 'Item,Demand,Setup cost\nTea,1,2' }), answers);
  const later = await opened({ 'b.csv': 'Item,Demand,Setup cost,Note\nTea,1,2,new' });
  expect(recallAnswers(known, later)).toEqual(answers);
  expect(recallAnswers(known, await opened({ 'a.csv': STOCK }))).toBeUndefined();
  for (let at = 0; at < 50; at++)
    known = keepAnswers(known, await opened({ 'a.csv': `Item,a${at},b${at}\nTea,1,2` }), answers);
  expect([known.length, recallAnswers(known, later)]).toEqual([50, undefined]);
});
