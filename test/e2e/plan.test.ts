import { readFileSync } from 'node:fs';
import { readTableFile } from '../../src/files/read/read-file';
import { readItemTable } from '../../src/tables/item-table';
import { planItems } from '../../src/planning/plan';
import { resultTable } from '../../src/planning/results';
import { Host } from '../host';
import { fileOf } from '../support/host-file';
import { recalculate } from '../support/libreoffice';
import { axeViolations, button, downloadBy, openTable, overflow, sees, usePanes } from '../support/pane';
import { EXAMPLE_FILE, expectSamePlan, gridOf, randomTable, resultsIn } from '../support/plan-tables';
import { describeWith } from '../support/tools';
import { readWorkbook } from '../support/workbook-file';

const CREATE = 'Create plan sheet';

describeWith('chromium')('a plan in the pane', () => {
  const open = usePanes();

  async function readSelection(host) {
    const pane = await open({ host });
    await pane.page.getByRole('tab', { name: 'Plant' }).click();
    await button(pane.page, 'Read the selection').click();
    return pane;
  }

  test('shows how it read each column, asks what it needs, and takes corrections', async () => {
    const host = new Host()
      .seed('Data!B3', [
        ['SKU', 'Changeover cost', 'Output per day', 'Vraag', 'Carrying cost per year', 'Unit cost'],
        ['=1+1', 45, 800, 48_000, { value: 0.25, numberFormat: '0%' }, 4],
      ])
      .select('Data!C4');
    const before = host.snapshot().sheets[1];
    const { page } = await readSelection(host);
    await sees(page, 'No column was found for Demand rate');
    await openTable(page, 'Data');
    expect(await page.getByLabel('Meaning of Changeover cost', { exact: true }).inputValue()).toBe(
      'Setup cost',
    );
    await page.getByLabel('Read a column as Demand per year').selectOption('Vraag');
    await page.getByLabel('Unit of Vraag').selectOption('per month');
    await page.getByLabel('Unit of Vraag').selectOption('per year');
    await button(page, 'Enter working days per year').click();
    await page.keyboard.type('240');
    await sees(page, '1 of 1 items planned');
    expect([await axeViolations(page), await overflow(page), host.workbook.sheets.length]).toEqual([
      [],
      0,
      2,
    ]);

    await button(page, CREATE).click();
    await sees(page, /^Added the sheet "Plan"\.$/);
    expect(readWorkbook(fileOf(host.sheet('Plan'))).range('A5:B5')).toBeNear([['=1+1', 2400]]);
    expect(host.snapshot().sheets[1]).toEqual(before);
  });

  test('shows progress, and Cancel leaves the workbook as it was', async () => {
    const host = new Host().seed('A1', randomTable(2500, 'paper')).select('A:R');
    const { page } = await readSelection(host);
    await sees(page, 'of 2,500 items planned');
    const before = host.snapshot();
    // Holds back the write once the sheet is there, as a slow Excel would.
    let stop;
    const isAdded = new Promise((resolve) => {
      stop = host.failWhen(
        ({ member }) => void (member === 'WorksheetCollection.add' && resolve(host.startCellEdit())),
      );
    });
    await button(page, CREATE).click();
    await isAdded;
    await button(page, 'Cancel').click();
    stop();
    host.endCellEdit();
    await sees(page, 'Cancelled. The workbook is as it was.');
    expect(host.snapshot()).toEqual(before);
  });

  test('in a browser, takes a dropped file and downloads the plan', async () => {
    const { page } = await open({ colorScheme: 'dark' });
    await page.getByRole('tab', { name: 'Lot size' }).press('ArrowRight');
    await page.locator('#files').setInputFiles({
      name: 'junk.xlsx',
      mimeType: 'text/plain',
      buffer: Buffer.from([0x50, 0x4b, 3, 4, 0, 0]),
    });
    await page.waitForSelector('.notice.failed');

    const dataTransfer = await page.evaluateHandle(
      (text) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], 'items.csv'));
        return transfer;
      },
      readFileSync(EXAMPLE_FILE, 'utf8'),
    );
    await page.dispatchEvent('.drop', 'drop', { dataTransfer });
    await page.locator('#daysPerYear').fill('240');
    await page.locator('#hoursPerDay').fill('8');
    await sees(page, '10 of 10 items planned');
    expect([await axeViolations(page), await overflow(page)]).toEqual([[], 0]);
    expect(readWorkbook((await downloadBy(page, CREATE)).bytes).value('A1')).toMatch(
      /^10 of 10 items planned/,
    );
  });

  async function chooseFile(page, text) {
    await page.getByRole('tab', { name: 'Plant' }).click();
    await page
      .locator('#files')
      .setInputFiles({ name: 'export.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
  }

  test('takes a table with no costs from file to plan sheet, and next month in one click', async () => {
    const { page } = await open();
    await chooseFile(
      page,
      'Material,Output per day,Standard cost,Max Qty,Jan,Feb,Mar\nCap,800,5,500,3000,5000,4000',
    );
    await page.locator('#daysPerYear').fill('240');
    await button(page, 'Enter Setup cost').click();
    await page.getByRole('textbox', { name: 'Setup cost' }).pressSequentially('45');
    await page.locator('#plan-outcome[aria-busy=false]').waitFor();
    expect([await axeViolations(page), await overflow(page)]).toEqual([[], 0]);
    await button(page, 'Enter Holding cost (% per year)').click();
    await page.getByRole('textbox', { name: 'Holding cost (% per year)' }).fill('20');
    await button(page, 'Leave it out').click();
    await page.getByRole('cell', { name: '2,400' }).waitFor();
    expect(readWorkbook((await downloadBy(page, CREATE)).bytes).value('B5')).toBeNear(2400);

    await page.reload();
    await chooseFile(
      page,
      'Material,Output per day,Standard cost,Max Qty,Feb,Mar,Apr\nCap,800,20,500,5000,4000,3000',
    );
    await sees(page, 'Your answers for a table with these headings');
    expect(readWorkbook((await downloadBy(page, CREATE)).bytes).value('B5')).toBeNear(1200);
    await button(page, 'Forget').click();
    await sees(page, 'No column was found for Setup cost');
  });

  test('has a sample, and a template that it can read once it is filled in', async () => {
    const { page } = await open();
    await page.getByRole('tab', { name: 'Plant' }).click();
    const { grid } = await readTableFile((await downloadBy(page, 'Empty template')).bytes);
    const filled = { ...grid, rows: [...grid.rows, ['Cap', 48_000, 800, 45, 5, { share: 0.2 }]] };
    const table = readItemTable(filled, { daysPerYear: 240 });
    expect([planItems(table, 'paper')[0].plan.cycle.batch, table.columns.every(({ key }) => key)]).toBeNear([
      2400,
      true,
    ]);
    await button(page, 'Try a sample').click();
    await page.getByRole('radio', { name: 'Plan' }).check();
    await page.getByLabel('Find an item').fill('humm');
    await button(page, 'Hummus 250 g').waitFor();
  });

  test('opens a row in Lot size, ready for its sensitivity sheet', async () => {
    const { page } = await open();
    await chooseFile(page, 'SKU,Annual demand,Ordering cost,Holding cost,Scrap %\nCap,40000,50,1,20');
    await button(page, 'Cap').click();
    await sees(page, /Order 2,500 units every 0.05 years\./);
    expect(readWorkbook((await downloadBy(page, 'Create sensitivity sheet')).bytes).named('batch')).toBeNear(
      2500,
    );
  });

  describeWith('libreoffice')('recalculated by LibreOffice', () => {
    test('what reached Excel matches the code, and so does EPQ.PLAN', async () => {
      const rows = randomTable(40, 'paper');
      const host = new Host().seed('A1', rows).select('B2');
      const { page, callFunction } = await readSelection(host);
      await button(page, CREATE).click();
      await sees(page, 'Added the sheet');
      const expected = resultTable(planItems(readItemTable(gridOf(rows)), 'paper'));
      expectSamePlan(resultsIn(recalculate([{ file: fileOf(host.sheet('Plan')) }])[0], 40), expected);
      const note = expected[1][12];
      expect(await callFunction('EPQ.PLAN', [rows])).toEqual(
        expected.with(1, expected[1].with(12, expect.stringContaining(`${note} Whole table: `.trim()))),
      );
    });
  });
});
