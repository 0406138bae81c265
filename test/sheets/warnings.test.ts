import { readText } from '../../src/files/read/text';
import { finish } from '../../src/model/work';
import { problemOfReading } from '../../src/planning/reading';
import { planSchedule } from '../../src/planning/schedule';
import { planWheels } from '../../src/planning/wheel';
import { planSheet } from '../../src/sheets/plan/sheet';
import { scheduleWorkbook } from '../../src/sheets/schedule/workbook';
import { wheelSheet } from '../../src/sheets/wheel/sheet';
import { readItemTable } from '../../src/tables/item-table';
import { readPlant } from '../../src/tables/read-plant';
import { writeXlsx } from '../../src/files/xlsx/write';
import { readAllTables } from '../../src/files/read/read-file';

const ITEMS =
  'Item,Production per day,Demand per day,Setup cost,Holding cost per day,On hand\nJam,2000,300,100,0.02,1500\nTea,1000,200,80,0.01,900';
const warning = (number) => ({ text: `Warning ${number}.`, answers: [], isWarning: true });
const REMARK = { text: 'A remark.', answers: [] };

function readingWith(...remarks) {
  const reading = readPlant([{ name: 'items', grid: readText(ITEMS) }]);
  return { ...reading, remarks, table: { ...reading.table, remarks } };
}
const rowsWith = ({ cells }, { text }) => cells.flatMap((row, at) => (row?.includes(text) ? at + 1 : []));

test('a schedule says a warning before all else, and once', () => {
  const problem = problemOfReading(readingWith(REMARK, warning(1)), { model: 'paper', days: 5 });
  const plan = finish(planSchedule(problem, { effort: 0.02 }));
  expect(plan.alarms.map(({ text }) => text)).toEqual(['Warning 1.', 'No item runs short.']);
  expect([...plan.remarks, ...plan.assumed]).not.toContainEqual(warning(1));
  const [summary] = scheduleWorkbook(plan).sheets;
  expect(rowsWith(summary, warning(1))).toEqual([4]);
  expect(rowsWith(summary, REMARK)[0]).toBeGreaterThan(20);
  expect(rowsWith(summary, plan.alarms[1])).toEqual([]);
});

test('a wheel’s sheet has it under the title, and once', () => {
  const { table, plant } = readingWith(REMARK, warning(1));
  const sheet = wheelSheet(table, finish(planWheels(plant, { model: 'paper' })), 'paper');
  expect(rowsWith(sheet, warning(1))).toEqual([2]);
  expect(rowsWith(sheet, REMARK)[0]).toBeGreaterThan(20);
});

test('a plan’s sheet has the first three above its table, and can still be read back', async () => {
  const warnings = [1, 2, 3, 4].map(warning);
  const sheet = planSheet(readingWith(...warnings).table, 'paper');
  const rows = warnings.map((each) => rowsWith(sheet, each));
  expect(rows).toEqual([[2], [3], [4], [expect.any(Number)]]);
  expect(rows[3][0]).toBeGreaterThan(9);
  expect(sheet.freeze.rows).toBe(7);
  const [{ grid }] = await readAllTables(writeXlsx({ sheets: [sheet] }), 'plan.xlsx');
  expect(readItemTable(grid).items.map(({ name }) => name)).toEqual(['Jam', 'Tea']);
});
