import { NO_ANSWERS } from '../../src/taskpane/plant/answers';
import { BrowserMemory, NO_MEMORY } from '../../src/taskpane/plant/memory';
import { keepAnswers, keepTables, recallAnswers, recallTables } from '../../src/taskpane/plant/recall';
import { NOTHING_SAVED, restorePlant } from '../../src/taskpane/plant/saved-plant';
import { LocalPlanner } from '../../src/taskpane/planner/local';
import { file, scheduleRequest } from '../support/planner';

const VERSION_1 =
  '{"version":1,"tables":[{"headings":"demand\\nitem\\nmax qty","answers":{"columns":[["Max Qty","ignore"]],"values":[["Setup cost","45"]],"decimalMark":",","daysPerYear":"240","hoursPerDay":""}}]}';
const ANSWERS = JSON.parse(VERSION_1).tables[0].answers;

const opened = async (text) => (await new LocalPlanner().open([file('items.csv', text)], 'afresh')).tables;
const items = () => opened('Item,Demand,Max Qty\nA,1,2');

function browserWith(text) {
  const store = { text, getItem: () => store.text, setItem: (_, next) => (store.text = next) };
  return { store, memory: new BrowserMemory('epq.tables', () => store) };
}

describe('epq.tables', () => {
  test('of version 1 is recalled for the same headings only, also once it is stored as version 2', async () => {
    const { store, memory } = browserWith(VERSION_1);
    for (const version of [1, 2]) {
      expect(JSON.parse(store.text).version).toBe(version);
      const { plants } = memory.load();
      expect(recallAnswers(plants, await items())).toEqual(ANSWERS);
      expect(recallAnswers(plants, await opened('Item,Demand\nA,1'))).toBeUndefined();
      expect(recallAnswers(plants, await opened('Item,Demand,Max Qty,Line\nA,1,2,B'))).toBeUndefined();
      memory.update(() => ({}));
    }
  });

  test('of version 1 serves an item table whose history has moved on', async () => {
    const { memory } = browserWith(VERSION_1.replace('demand\\n', '\\n'));
    const tables = await opened('Item,Max Qty,Feb,Mar,Apr\nA,1,2,3,4');
    expect(recallAnswers(memory.load().plants, tables)).toEqual(ANSWERS);
  });

  test('of version 2 is read as it was written', async () => {
    const { memory } = browserWith(
      '{"version":2,"tables":[{"name":"items.csv","place":"1","headings":["item","demand","max qty"],"said":{"role":"items","headings":"1","columns":[["Max Qty","Max stock"]]}}],"plants":[]}',
    );
    expect(recallTables(memory.load().tables, await items()).get('items.csv').said).toEqual({
      role: 'items',
      headings: '1',
      columns: [['Max Qty', 'Max stock']],
    });
  });

  test('keeps headings, and none of the rows', async () => {
    const { store, memory } = browserWith(null);
    const tables = await opened('Item,Demand,Customer\nSecret sauce,1,Acme');
    memory.update(() => ({
      tables: keepTables([], tables, () => ({ role: 'items' })),
      plants: keepAnswers([], tables, ANSWERS),
    }));
    expect(store.text).toContain('customer');
    expect(store.text).not.toMatch(/secret|acme/i);
  });

  test('of a later version is left alone', () => {
    const { store, memory } = browserWith('{"version":3}');
    memory.update(() => NO_MEMORY);
    expect([memory.load(), store.text]).toEqual([undefined, '{"version":3}']);
  });

  test.each([
    '{',
    'null',
    '{"tables":7}',
    '{"version":2,"tables":[null,{"name":"items.csv","headings":[7]}],"plants":[{}]}',
    VERSION_1.replace('[["Setup cost","45"]]', '[7]'),
  ])('with damage such as %s costs only the memory', async (text) => {
    const [{ memory }, tables] = [browserWith(text), await items()];
    expect(memory.load()).toEqual(NO_MEMORY);
    memory.update(({ plants }) => ({
      plants: keepAnswers(plants, tables, { ...NO_ANSWERS, daysPerYear: '5' }),
    }));
    expect(recallAnswers(memory.load().plants, tables).daysPerYear).toBe('5');
  });
});

describe('epq.plant', () => {
  test('keeps the sound parts where it is damaged, and a later version is not read', () => {
    expect(restorePlant(null)).toEqual(NOTHING_SAVED);
    expect(restorePlant({ version: 3 })).toBeUndefined();
    const roles = [
      ['Sheet1', 'orders'],
      ['Sheet2', 'wishes'],
    ];
    const choices = { days: '15', week: 5, setUpFor: null, runsWithin: 'year', other: '' };
    expect(restorePlant({ version: 1, tables: 3, roles, purpose: 'wheel', choices })).toEqual({
      version: 2,
      tables: [
        { name: 'Sheet1', place: '', headings: [], said: { role: 'orders' } },
        { name: 'Sheet2', place: '', headings: [], said: {} },
      ],
      plants: [],
      purpose: 'wheel',
      choices: { days: '15' },
    });
  });

  test('of version 1 gives its roles, and its answer about a heading holds in every table that has it', async () => {
    const columns = [
      ['Dd', 'Quantity'],
      ['Gone', 'On hand'],
    ];
    const saved = restorePlant({
      version: 1,
      tables: [{ headings: 'item\non hand\nproduction per day', answers: { ...NO_ANSWERS, columns } }],
      roles: [['old orders.csv', 'ignore']],
    });
    const planner = new LocalPlanner();
    const { tables } = await planner.open(
      [
        file('items.csv', 'Item,Production per day,On hand\nTea,1000,0'),
        file('north orders.csv', 'Item,Due date,Aa,Dd\nTea,2027-01-12,1,400'),
        file('south orders.csv', 'Item,Due date,Dd,Bb\nTea,2027-01-13,50,2'),
        file('old orders.csv', 'Item,Due date,Quantity\nTea,2027-01-14,7'),
      ],
      'afresh',
    );
    const corrections = [...recallTables(saved.tables, tables)].map(([table, { said }]) => ({
      table,
      ...said,
    }));
    const request = scheduleRequest({ answers: recallAnswers(saved.plants, tables), corrections });
    expect(await planner.review(request, '')).toMatchObject({
      questions: [],
      totals: [{ item: 'Tea', orders: 450 }],
    });
  });
});
