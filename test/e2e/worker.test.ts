import { planItems } from '../../src/planning/plan';
import { resultTable } from '../../src/planning/results';
import { readItemTable } from '../../src/tables/item-table';
import { Host } from '../host';
import { fileOf } from '../support/host-file';
import { button, downloadBy, sees, usePanes } from '../support/pane';
import { expectSamePlan, gridOf, randomTable, resultsIn } from '../support/plan-tables';
import { describeWith } from '../support/tools';
import { readWorkbook } from '../support/workbook-file';

const CREATE = 'Create plan sheet';

describeWith('chromium')('the work on a table', () => {
  const open = usePanes();
  async function choose(page, rows) {
    await page.getByRole('tab', { name: 'Plant' }).click();
    const buffer = Buffer.from(rows.join('\n'));
    await page.locator('#files').setInputFiles({ name: 'items.csv', mimeType: 'text/csv', buffer });
    await sees(page, / items planned/);
  }

  test.each([
    ['in a worker', '', 1],
    ['where there are no workers', 'Worker = undefined', 0],
    [
      'where a worker fails to start',
      'Worker = class { constructor() { setTimeout(() => this.onerror()) } terminate() {} }',
      0,
    ],
  ])('gives the same file %s', async (_, script, workers) => {
    const { page, requests } = await open();
    await page.evaluate(`void (${script || 0})`);
    const rows = randomTable(20, 'paper');
    await choose(page, rows);
    const book = readWorkbook((await downloadBy(page, CREATE)).bytes);
    expectSamePlan(resultsIn(book, 20), resultTable(planItems(readItemTable(gridOf(rows)), 'paper')));
    expect(page.workers()).toHaveLength(workers);
    expect(
      requests.filter(
        (url) =>
          !/^(blob:)?https:\/\/(add-in\.test|officeapis\.public\.onecdn\.static\.microsoft)\//.test(url),
      ),
    ).toEqual([]);
  });

  test('keeps the order of rows that cross to the worker and back in parts', async () => {
    const rows = randomTable(1500, 'paper');
    const host = new Host().seed('A1', rows).select('A1');
    const { page } = await open({ host });
    await page.getByRole('tab', { name: 'Plant' }).click();
    await button(page, 'Read the selection').click();
    await button(page, CREATE).click();
    await sees(page, 'Added the sheet "Plan".');
    expectSamePlan(
      resultsIn(readWorkbook(fileOf(host.sheet('Plan'))), 1500),
      resultTable(planItems(readItemTable(gridOf(rows)), 'paper')),
    );
  });

  test('can be cancelled while the file is written, and done again', async () => {
    const { page } = await open();
    const downloads = [];
    page.on('download', (download) => downloads.push(download));
    await choose(page, randomTable(4000, 'paper'));
    await page.evaluate(() =>
      new MutationObserver((_, observer) => {
        if (!(document.querySelector('progress')?.value > 0.1)) return;
        document.querySelector('progress + button').click();
        observer.disconnect();
      }).observe(document.body, { subtree: true, attributes: true }),
    );
    await button(page, CREATE).click();
    await sees(page, 'Cancelled.');
    await downloadBy(page, CREATE);
    expect(downloads).toHaveLength(1);
  });
});
