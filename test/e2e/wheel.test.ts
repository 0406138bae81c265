import { readFileSync } from 'node:fs';
import { Host } from '../host';
import { lineFile } from '../line/lines';
import { axeViolations, button, downloadBy, overflow, sees, usePanes } from '../support/pane';
import { describeWith } from '../support/tools';
import { readWorkbook } from '../support/workbook-file';

const cellsOf = (name) =>
  readFileSync(lineFile(name), 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(',').map((cell) => (isNaN(cell) ? cell : Number(cell))));

describeWith('chromium')('a wheel', () => {
  const openPane = usePanes();
  async function open(options) {
    const pane = await openPane(options);
    await pane.page.getByRole('tab', { name: 'Plant' }).click();
    return pane;
  }

  test('is added to the workbook, with changeovers from a second selection', async () => {
    const host = new Host()
      .seed('A1', cellsOf('families.csv'))
      .seed('Setups!A1', cellsOf('families-changeovers.csv'))
      .select('Sheet1!B2');
    const { page } = await open({ host });
    await button(page, 'Read the selection').click();
    await page.getByLabel('Wheel').check();
    host.select('Setups!A2');
    await button(page, 'Add the selection').click();
    await sees(page, 'Read 7 changeovers');
    await button(page, 'Create wheel sheet').click();
    await sees(page, /^Added the sheet "Wheel"\.$/);
    await sees(page, /runs every .* for 19[34]\.\d\d per day/);
    expect([host.sheet('Wheel').charts.length, await axeViolations(page), await overflow(page)]).toEqual([
      1,
      [],
      0,
    ]);
  });

  test('shows progress and can be cancelled, and is downloaded in a browser', async () => {
    const { page } = await open({});
    await page.locator('#files').setInputFiles(lineFile('200-items.csv'));
    await page.getByLabel('Wheel').check();
    await button(page, 'Create wheel sheet').click();
    await button(page, 'Cancel').click();
    await sees(page, 'Cancelled.');
    await button(page, 'Start afresh').click();
    await page.locator('#files').setInputFiles(lineFile('mallya.csv'));
    await sees(page, 'mallya.csv');
    await page.getByLabel('Wheel').check();
    expect(readWorkbook((await downloadBy(page, 'Create wheel sheet')).bytes).value('A2')).toMatch(
      /That costs 58\.8 per day/,
    );
  });

  test('as a function lets others answer while it works, and says why there is none', async () => {
    const { callFunction } = await openPane({ host: new Host() });
    const finished = [];
    const [wheel] = await Promise.all([
      callFunction('EPQ.WHEEL', [cellsOf('20-items.csv')]).finally(() => finished.push('wheel')),
      new Promise((resolve) => setTimeout(resolve, 400))
        .then(() => callFunction('EPQ.QSTAR', [100, 15, 1, 2, 2]))
        .then(() => finished.push('other')),
    ]);
    expect([finished, wheel[0].length, wheel[1][7] < 429.19]).toEqual([['other', 'wheel'], 10, true]);
    expect(JSON.stringify(await callFunction('EPQ.WHEEL', [cellsOf('overloaded.csv')]))).toMatch(
      /#N\/A.*overloaded/,
    );
  });
});
