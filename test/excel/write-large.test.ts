import { writeSheet } from '../../src/excel/write-sheet';
import { planSheet } from '../../src/sheets/plan/sheet';
import { formulaAt, isFormula } from '../../src/sheets/spec';
import { readItemTable } from '../../src/tables/item-table';
import { sheetWith } from '../files/sample-sheet';
import { Host } from '../host';
import { connectOffice } from '../support/office';
import { gridOf, randomTable } from '../support/plan-tables';

const planFor = (count) => planSheet(readItemTable(gridOf(randomTable(count, 'exact'))), 'exact');
let office, host;
beforeAll(async () => (office = await connectOffice(new Host())));
afterAll(() => office.close());
beforeEach(() => office.use((host = new Host())));

test('20,000 items arrive cell for cell, with progress, in requests that Excel accepts', async () => {
  const sheet = planFor(20_000);
  const progress = [];
  expect(await writeSheet(sheet, { onProgress: (done) => progress.push(done) })).toEqual({
    name: 'Plan',
    shown: ['Plan'],
    isFullyStyled: true,
  });
  expect(Math.max(...host.requests.map(({ requestBytes }) => requestBytes))).toBeLessThan(4e6);
  expect(progress.length).toBeGreaterThan(10);

  const { cells } = host.sheet('Plan');
  const differs = (content, row, column) => {
    const cell = cells[row]?.[column];
    return isFormula(content) ? cell?.formula !== formulaAt(content, row + 1) : cell?.value !== content;
  };
  expect(
    sheet.cells.findIndex((contents, row) =>
      contents.some((content, column) => differs(content, row, column)),
    ),
  ).toBe(-1);
});

test('the longest formulas that are sent one by one, and long foreign text, stay under the limit', async () => {
  await writeSheet(planFor(900));
  await writeSheet(
    sheetWith({ name: 'Long', columnWidths: [10], cells: Array(900).fill(['語'.repeat(5000)]) }),
  );
  expect(host.values('Long!A900')).toEqual([['語'.repeat(5000)]]);
});

test('cancelling leaves the workbook as it was', async () => {
  const before = host.snapshot();
  const controller = new AbortController();
  await expect(
    writeSheet(planFor(2500), { signal: controller.signal, onProgress: () => controller.abort() }),
  ).rejects.toThrow('Cancelled. The workbook is as it was.');
  expect(host.snapshot()).toEqual(before);
});
