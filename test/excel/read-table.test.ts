import { readSelectedTable } from '../../src/excel/read-table';
import { Host } from '../host';
import { connectOffice } from '../support/office';

const HEADINGS = ['Item', 'Demand', 'Rate', 'Note'];
const items = (count: number) => Array.from({ length: count }, (_, index) => [`A${index}`, index, 2, 'x']);
let office, host;
beforeAll(async () => (office = await connectOffice(new Host())));
afterAll(() => office.close());
beforeEach(() => office.use((host = new Host())));

async function addressFrom(selection: string): Promise<string> {
  host.select(selection);
  return (await readSelectedTable({})).address.replace('Sheet1!', '');
}
const loadedValues = () =>
  host.requests.some(({ actions }) => actions.some(({ args }) => args.includes('values')));

test('cells come with the meaning of their formats', async () => {
  const formatted = (value, numberFormat) => ({ value, numberFormat });
  host.seed("'My items'!B3", [
    [formatted(7, '000'), formatted(0.25, '0%'), formatted(45_000, 'm/d/yyyy')],
    [{ error: '#N/A' }, null, true],
  ]);
  host.select("'My items'!A1:Z99");
  expect(await readSelectedTable({})).toEqual({
    address: "'My items'!B3:D4",
    ifChanged: expect.any(Function),
    grid: {
      rows: [
        ['007', { share: 0.25 }, '2023-03-15'],
        ['#N/A', '', true],
      ],
      top: 3,
      left: 2,
      source: 'sheet',
      sheet: 'My items',
    },
  });
});

test.each([
  ['B:D', 'B2:D5'],
  ['1:1048576', 'B2:E5'],
  ['2:3', 'B2:E3'],
  ['C3:D4', 'C3:D4'],
])('%s is cut down to %s', async (selection, address) => {
  host.seed('B2', [HEADINGS, ...items(3), [{ formula: '=""', value: '' }]]);
  expect(await addressFrom(selection)).toBe(address);
});

describe('from one cell', () => {
  test.each([
    [false, 'A2:D5'],
    [true, 'A2:D4'],
  ])('an Excel table is read without its neighbours (total row: %s)', async (showTotals, address) => {
    host.seed('A1', [['Title'], [...HEADINGS, 'beside'], ...items(5)]).addTable('A2:D5', { showTotals });
    expect(await addressFrom('B3')).toBe(address);
  });

  test.each(['B2', 'C4', 'E4', 'B8', 'C9', 'E12'])(
    '%s finds all of an export with blank rows',
    async (cell) => {
      host.seed('B2', [
        ['Title'],
        [],
        HEADINGS,
        [],
        [],
        ...items(2),
        [],
        ['B', null, 3],
        [],
        ['C', 1, null, 'x'],
      ]);
      host.seed('G4', [['beside'], ['beside']]).seed('B5000', 'far below');
      expect(await addressFrom(cell)).toBe('B2:E12');
    },
  );

  test('another table in other columns is left out', async () => {
    host.seed('A1', [HEADINGS, ...items(2)]).seed('F2', 'beside');
    host.seed('D6', [HEADINGS, ...items(2)]);
    expect(await addressFrom('A2')).toBe('A1:D3');
  });

  test('a blank row after every item takes few requests', async () => {
    host.seed('A1', [HEADINGS, ...items(5000).flatMap((row) => [[], row])]);
    expect(await addressFrom('B5001')).toBe('A1:D10001');
    expect(host.requests.length).toBeLessThan(20);
  });

  test('the table may touch the far corner of the sheet', async () => {
    host.seed('XFA1048575', [HEADINGS, ...items(1)]);
    expect(await addressFrom('XFD1048576')).toBe('XFA1048575:XFD1048576');
  });
});

describe('refusals', () => {
  test.each(['H9', 'H:J'])('%s is empty', async (selection) => {
    host.seed('A1', items(2));
    await expect(addressFrom(selection)).rejects.toThrow('The selection is empty');
  });

  test('several areas', async () => {
    host.seed('A1', items(2)).select('A1:A2', 'C1:C2');
    await expect(readSelectedTable({})).rejects.toThrow('Several areas');
  });

  test.each(['A:D', 'A1'])('too many rows from %s, before any are loaded', async (selection) => {
    host.seed('A1', items(250_001));
    await expect(addressFrom(selection)).rejects.toThrow('250,000 rows');
    expect(loadedValues()).toBe(false);
  });
});

describe('in pieces', () => {
  const refused = () => host.requests.filter(({ error }) => error);

  test('20,000 rows are read with progress', async () => {
    const rows = items(20_000).map((row) => [...row, ...new Array(16).fill(1 / 3)]);
    const progress: number[] = [];
    host.seed('A1', rows);
    const { grid } = await readSelectedTable({ onProgress: (done) => progress.push(done) });
    expect(JSON.stringify(grid.rows) === JSON.stringify(rows)).toBe(true);
    expect(progress.length).toBeGreaterThan(2);
    expect(progress.at(-1)).toBe(1);
    expect(refused()).toEqual([]);
  });

  test.each([
    ['many rows', items(1500).map((row, index) => [...row, 'é'.repeat(index < 1000 ? 1 : 10_000)])],
    ['one row', [Array.from({ length: 200 }, (_, index) => `${index}`.padEnd(32_000, 'x'))]],
  ])('long text in %s is halved until it fits', async (_, rows) => {
    host.seed('A1', rows);
    expect(JSON.stringify((await readSelectedTable({})).grid.rows) === JSON.stringify(rows)).toBe(true);
    expect(refused()).not.toEqual([]);
  });

  test('cancelling stops the loading', async () => {
    const controller = new AbortController();
    const onProgress = jest.fn(() => controller.abort());
    host.seed('A1', items(5000));
    await expect(readSelectedTable({ signal: controller.signal, onProgress })).rejects.toThrow('Cancelled.');
    expect(onProgress).toHaveBeenCalledTimes(1);
  });
});

test('reading waits for a cell edit, and works in a read-only workbook', async () => {
  host.seed('A1', items(2)).startCellEdit();
  host.workbook.readOnly = true;
  const onCellEdit = (isEditing: boolean) => isEditing && host.endCellEdit();
  expect((await readSelectedTable({ onCellEdit })).address).toBe('Sheet1!A1:D2');
});

describe('merged cells', () => {
  const seed = (rows: unknown[][], merges: string[]) => {
    host.seed('B2', rows).select('B2');
    host.sheet('Sheet1').merges = merges;
  };
  const useNewer = () => office.use((host = new Host({ excelApi: '1.13' })));

  test('are not asked for before ExcelApi 1.13', async () => {
    seed([HEADINGS, ...items(2)], ['B3:B4']);
    expect((await readSelectedTable({})).grid.merges).toBeUndefined();
    expect(host.requests.filter(({ error }) => error)).toEqual([]);
  });

  test.each([
    [[], undefined],
    [
      ['B2:C2', 'E3:G9', 'H20:H21'],
      [
        { top: 0, left: 0, bottom: 0, right: 1 },
        { top: 1, left: 3, bottom: 2, right: 3 },
      ],
    ],
  ])('%j count from the first cell of the grid and end at its edges', async (ranges, merges) => {
    await useNewer();
    seed([HEADINGS, ...items(2)], ranges);
    const { grid } = await readSelectedTable({});
    expect([grid.merges, grid.remarks]).toEqual([merges, undefined]);
  });

  test('more than Excel gives at once are asked for in parts', async () => {
    await useNewer();
    const tops = Array.from({ length: 1100 }, (_, index) => 3 * index);
    seed(
      items(3300),
      tops.map((top) => `E${top + 2}:E${top + 4}`),
    );
    expect((await readSelectedTable({})).grid.merges).toEqual(
      tops.map((top) => ({ top, left: 3, bottom: top + 2, right: 3 })),
    );
  });

  test('a failure costs only them, and is told', async () => {
    await useNewer();
    seed(items(2), ['B2:B3']);
    host.failWhen(({ member }) => member === 'Range.getMergedAreasOrNullObject');
    const { grid } = await readSelectedTable({});
    expect(grid).toMatchObject({
      rows: items(2),
      remarks: [expect.stringContaining('which cells are merged')],
    });
    expect(grid.merges).toBeUndefined();
  });
});

test('dates may count from 1904, and if Excel does not say, the user is told', async () => {
  host.seed('A1', [['Date'], [{ value: 45_139, numberFormat: 'd mmm' }]]).select('A1');
  host.workbook.countsFrom1904 = true;
  expect((await readSelectedTable({})).grid.rows).toEqual([['Date'], ['2027-08-02']]);
  host.failWhen((action) => JSON.stringify(action).includes('FunctionResult'));
  expect((await readSelectedTable({})).grid.remarks).toEqual([expect.stringContaining('1904')]);
});

test('a table is read again from its own place, with the rows that it has gained', async () => {
  host.seed('A1', [HEADINGS, ...items(2)]).select('B2');
  const first = await readSelectedTable({});
  host.seed('Other!A1', 'x').select('Other!A1');
  expect(await first.ifChanged({})).toBeUndefined();
  host.seed('Sheet1!A2', items(3).reverse());
  const second = await first.ifChanged({});
  expect([second.address, second.grid.rows[1][0]]).toEqual(['Sheet1!A1:D4', 'A2']);
});

test('a range that an inserted row has pushed an item out of is not read again', async () => {
  host.seed('A1', [HEADINGS, ...items(3)]).select('A1:D4');
  const first = await readSelectedTable({});
  host.seed('B4', 99);
  expect((await first.ifChanged({})).grid.rows[3][1]).toBe(99);
  host.seed('A2', [['New', 1, 2, 'x'], ...items(3)]);
  await expect(first.ifChanged({})).rejects.toThrow(/A1:D4 has moved/);
});
