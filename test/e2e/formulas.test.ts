import { Host } from '../host';
import { axeViolations, button, overflow, sees, usePanes } from '../support/pane';
import { describeWith } from '../support/tools';

const INSERT = 'Insert as formulas';

/** Calls a cell's function through the real runtime, with the values of the cells that it names. */
async function calculate(host, pane, address) {
  const [, name, given] = /^=([\w.]+)\((.*)\)$/.exec(host.cell(address).formula);
  const values = given.split(',').map((cell) => (cell ? host.values(cell)[0][0] : null));
  return (await pane.callFunction(name, values))[0][0];
}

describeWith('chromium')('inserting formulas', () => {
  const open = usePanes();

  test('two clicks lead from an empty sheet to working formulas', async () => {
    const host = new Host();
    const pane = await open({ host });
    host.select('B2');
    await button(pane.page, INSERT).click();
    await sees(pane.page, 'Inserted at Sheet1!B2:K10.');
    const results = [];
    for (const cell of ['J3', 'J4', 'J5', 'J6']) results.push(await calculate(host, pane, cell));
    expect(results).toEqual([16.3655, 13.0924, 26.1875, 7.6372].map((value) => expect.closeTo(value, 3)));
    host.seed('D10', 'exact');
    expect(await calculate(host, pane, 'J3')).toBeCloseTo(16.8444, 4);

    await pane.page.fill('#defectCost', '7');
    host.select('B20');
    await button(pane.page, INSERT).click();
    await sees(pane.page, 'Inserted at Sheet1!B20');
    expect(await calculate(host, pane, 'J23')).toBeCloseTo(27.1875, 4);
  });

  test('no cell is overwritten, and a link stays a link', async () => {
    const host = new Host().seed('E4', 22).select('E4');
    const { page } = await open({ host });
    await button(page, 'Link holding cost to the selected cell').click();
    await page.getByLabel('Unit of holding cost').selectOption('% of unit cost a year');
    await page.fill('#unitCost', '50');
    await page.getByLabel('Working days per year').fill('250');
    await sees(page, '22% a year is 0.044 per unit per day.');
    host.select('A1');
    await button(page, INSERT).click();
    await sees(page, 'E4 is not empty, so nothing was changed.');
    expect(host.cell('A1').value).toBeUndefined();
    host.select('A5');
    await button(page, INSERT).click();
    await sees(page, 'Inserted at');
    expect(host.cell('C10').formula).toBe('=Sheet1!$E$4/100');
    expect(host.cell('C11').value).toBe(50);
    expect(host.cell('I6').formula).toBe('=EPQ.BATCH(C6,C7,C8,C9,C10*C11/C14,C12,C13,,C15)');
  });

  test('a percentage arrives as one, and the message names a limit that the functions ignore', async () => {
    const host = new Host();
    const { page } = await open({ host });
    await page.fill('#defects', '2.5%');
    await page.getByText('Limits, today’s batch and more').click();
    await page.fill('#maxBatch', '12');
    await button(page, INSERT).click();
    await sees(page, /Inserted at .* know no limits\. Max batch makes the pane’s batch 12 units\./);
    expect(host.cell('C4').value).toBe(0.025);
  });

  test('lows and highs give a safe batch', async () => {
    const { page } = await open({ host: new Host() });
    await page.getByText('Not sure of a figure?').click();
    await page.getByLabel('Setup cost, low').fill('25');
    await page.getByLabel('Setup cost, high').fill('400');
    await sees(
      page,
      'The safe batch is 16.4 units. It costs at most 25% more than the best one, which lies between 8.2 and 32.7.',
    );
    expect([await axeViolations(page), await overflow(page)]).toEqual([[], 0]);
    await page.getByLabel('Setup cost, low').fill('x');
    await button(page, 'Create sensitivity sheet').click();
    await page.locator('.failed', { hasText: 'Check the low of setup cost' }).waitFor();
    await page.getByLabel('Setup cost, low').fill('200');
    await sees(page, 'Setup cost is 100, outside its own range of 200 to 400');
    expect(await page.getByText(/Check the low|costs at most/).count()).toBe(0);
  });

  test('a browser copies the block, as its language types it', async () => {
    const { page } = await open({ locale: 'de-DE' });
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await button(page, 'Copy as formulas').click();
    await sees(page, 'Paste into cell A1');
    const rows = (await page.evaluate(() => navigator.clipboard.readText()))
      .split('\n')
      .map((row) => row.split('\t'));
    expect([rows[1][8], rows[7][2]]).toEqual(['=EPQ.BATCH(C2;C3;C4;C5;C6;C7;C8;;C9)', '0,02']);
  });
});
