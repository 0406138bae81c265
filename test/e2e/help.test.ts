import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Host } from '../host';
import { withResults } from '../support/examples';
import { recalculate } from '../support/libreoffice';
import { axeViolations, button, overflow, sees, usePanes } from '../support/pane';
import { rawWorkbook } from '../support/raw-workbook';
import { describeWith } from '../support/tools';

const { functions } = JSON.parse(readFileSync(join(__dirname, '../../dist/functions.json'), 'utf8'));

describeWith('chromium', 'libreoffice')('the Help tab', () => {
  const open = usePanes();

  test('inserts examples that agree with the real runtime, and that notice when they do not', async () => {
    const host = new Host({ excelApi: '1.14' });
    const { page, callFunction } = await open({ host });
    await page.getByRole('tab', { name: 'Help' }).click();
    await button(page, 'Insert examples').click();
    await sees(page, /^Added the sheet "EPQ examples".$/);
    expect([await axeViolations(page), await overflow(page)]).toEqual([[], 0]);

    const sheet = host.sheet('EPQ examples');
    const used = sheet.cells.flat().flatMap((cell) => cell?.formula?.match(/EPQ\.\w+/g) ?? []);
    expect(new Set(used)).toEqual(new Set(functions.map(({ id }) => id)));

    const blankAsZero = (args) => args.map((argument) => (argument === null ? 0 : argument));
    const excels = [
      callFunction,
      (id, args) => callFunction(id, blankAsZero(args)),
      (id, args) => (id === 'EPQ.T1' ? { error: '#NAME?' } : callFunction(id, args)),
      (id, args) => (id === 'EPQ.STOCK' ? 7.27448 : callFunction(id, args)),
      // As reported of one version: an error inside a spill takes the whole result with it.
      async (id, args) =>
        id === 'EPQ.QSTAR' && Array.isArray(args[0]) ? { error: '#VALUE!' } : callFunction(id, args),
    ];
    const files = [];
    for (const call of excels)
      files.push({ file: rawWorkbook({ Examples: await withResults(sheet, call) }) });
    const books = recalculate(files);
    expect(books.map(({ value }) => value('A2'))).toEqual(
      [38, 38, 37, 37, 35].map((count) => `${count} of 38 agree`),
    );
    expect(books[0].value('A3')).toMatch(
      /^EPQ for Excel [\d.]+; Excel 16\.0\.0\.0 on PC, ExcelApi 1\.14, en-US; 38 of 38 agree$/,
    );
  });

  test('each function’s help link leads to its own entry', async () => {
    const { page } = await open();
    await page.getByRole('tab', { name: 'Help' }).click();
    await sees(page, 'need this pane to be open in Excel');
    const links = await page.locator('#help a').evaluateAll((all) => all.map(({ href }) => href));
    expect(links).toEqual(functions.map(({ helpUrl }) => helpUrl.replace('localhost:3000', 'add-in.test')));

    for (const [index, { name, parameters }] of functions.entries()) {
      await page.goto(links[index]);
      expect(await page.locator(':target h2').textContent()).toBe(name);
      expect(await page.locator(':target th').allTextContents()).toEqual(parameters.map(({ name }) => name));
    }
    expect([await axeViolations(page), await overflow(page)]).toEqual([[], 0]);
  });
});
