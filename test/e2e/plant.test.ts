import { Host } from '../host';
import {
  axeViolations,
  button,
  cutTexts,
  openTable,
  overflow,
  rolesOn,
  sees,
  usePanes,
} from '../support/pane';
import { describeWith } from '../support/tools';

const ITEMS = [
  ['Item', 'Line', 'Production per day', 'Setup time (days)', 'On hand'],
  ['Tea', 'Filler', 1000, 0.1, 900],
  ['Jam', 'Filler', 1000, 0.1, 900],
];
const ORDERS = [
  ['Item', 'Due date', 'Quantity'],
  ['Tea', '2027-01-12', 500],
  ['Jam', '2027-01-13', 70],
];
const csv = (name, rows) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(rows.join('\n')) });
const hostWith = (sheets) =>
  Object.entries(sheets).reduce((host, [name, rows]) => host.seed(`'${name}'!A1`, rows), new Host());
const isFine = async (page) =>
  expect([await axeViolations(page), await overflow(page), await cutTexts(page)]).toEqual([[], 0, []]);
const green = (page) => page.locator('#plant .notice.done').allInnerTexts();

describeWith('chromium')('the Plant tab', () => {
  const openPane = usePanes();
  async function reload(page) {
    await page.reload();
    await page.getByRole('tab', { name: 'Plant' }).click();
  }
  async function open(options) {
    const { page } = await openPane(options);
    await page.clock.setFixedTime('2027-01-04T09:00');
    await reload(page);
    if (options?.host) await button(page, 'Read the workbook').click();
    return page;
  }
  async function preview(page) {
    await button(page, 'Preview').click();
    await page.locator('#plan-result > *').first().waitFor();
  }

  test('a correction holds for its table only, outlasts a new name and a new column, and can be undone', async () => {
    const host = hostWith({
      Items: ITEMS.map((row) => row.slice(0, 4)),
      Orders: ORDERS.with(0, ['Item', 'Due date', 'Cases']),
      Stock: [
        ['Item', 'Cases', 'Zz'],
        ['Tea', 800, 1],
        ['Jam', 800, 2],
      ],
    });
    const page = await open({ host });
    await openTable(page, 'Orders');
    await page.getByLabel('Meaning of Cases', { exact: true }).selectOption('Not used');
    await page.getByLabel('Meaning of Cases', { exact: true }).selectOption('Quantity');
    await openTable(page, 'Stock');
    await page.getByLabel('Meaning of Zz', { exact: true }).selectOption('On hand');
    await page.getByLabel('Meaning of Cases', { exact: true }).selectOption('On hand');
    await sees(page, 'orders 570');
    expect(await rolesOn(page)).toEqual({ Items: 'Items', Orders: 'Orders', Stock: 'Stock' });
    await isFine(page);

    host.seed('Stock!D1', [['Counted by'], ['Ann'], ['Ann']]).sheet('Stock').name = 'Monday';
    await page.evaluate('localStorage.clear()');
    await reload(page);
    await button(page, 'Read the workbook').click();
    await sees(page, 'as you set "Stock"');
    await preview(page);
    await sees(page, '0 runs, and no item runs short');
    await openTable(page, 'Monday');
    await button(page, 'Undo the meaning of Cases').click();
    await page.getByText('as you set').waitFor({ state: 'detached' });
    expect(host.settings.values['epq.plant'].tables.filter(({ said }) => said.columns?.length)).toMatchObject(
      [{ name: 'Orders', said: { columns: [['Cases', 'Quantity']] } }],
    );
  });

  test('an answer to a question is about that question’s table', async () => {
    const page = await open({
      host: hostWith({
        Items: ITEMS.map((row) => row.slice(0, 4)),
        Orders: ORDERS.map((row, at) => [...row, at ? 3 : 'Crates']),
        Stock: [
          ['Item', 'Crates', 'Zz'],
          ['Tea', 800, 1],
          ['Jam', 800, 2],
        ],
      }),
    });
    await button(page, 'Read "Crates" as On hand').click();
    await sees(page, 'Filler makes 2 items.');
    await sees(page, 'orders 570');
    expect(await rolesOn(page)).toEqual({ Items: 'Items', Orders: 'Orders', Stock: 'Stock' });
  });

  test('what is unsure comes first and keeps the result from being green, until it is confirmed', async () => {
    const limits = [
      ['Item', 'Limit', 'Share'],
      ['Tea', 800, 1],
      ['Jam', 800, 2],
    ];
    const page = await open({ host: hostWith({ Items: ITEMS, Orders: ORDERS, Other: limits }) });
    await sees(page, 'Tables: 1 to check');
    expect(Object.keys(await rolesOn(page))).toEqual(['Other', 'Items', 'Orders']);
    await button(page, 'Create schedule sheets').click();
    await sees(page, /^Added /);
    expect(await page.locator('#plan-result > :first-child').innerText()).toContain('"Other"');
    expect(await green(page)).toEqual([]);
    await isFine(page);

    await button(page, 'Confirm Other').click();
    await page.getByText('to check').waitFor({ state: 'detached' });
    expect(Object.keys(await rolesOn(page))[0]).toBe('Other');
    await page.getByLabel('Plan afresh').check();
    await preview(page);
    expect(await green(page)).toEqual([expect.stringContaining('no item runs short')]);
  });

  test('many warnings are folded before the search, and the result shows every warning', async () => {
    const odd = (heading) => [
      ['Item', heading],
      ['Tea', 800],
      ['Jam', 800],
    ];
    const host = hostWith({
      Items: ITEMS,
      Orders: ORDERS,
      Aa: odd('Limit'),
      Routes: odd('Share'),
      Downtime: odd('Tank'),
    });
    const page = await open({ host });
    const summary = page.getByText(/^\d+ warnings, with which/);
    const count = parseInt(await summary.innerText());
    await summary.click();
    await isFine(page);
    await preview(page);
    expect(await page.locator('#plan-result > .caution').count()).toBe(count);
  });

  test('a role and a heading row can be picked, and outlast a reload in a browser', async () => {
    const rows = [['Item', 'Line', 'Quantity'], ['Aa', 'Bb', 'Cc'], ...ORDERS.slice(1)];
    const page = await open({ colorScheme: 'dark' });
    await page.setInputFiles('#files', [csv('items.csv', ITEMS), csv('dump.csv', rows)]);
    await openTable(page, 'dump.csv');
    await page.getByLabel('Role of dump.csv', { exact: true }).selectOption('Orders');
    await page.getByLabel('Headings of dump.csv').selectOption('2');
    for (const [heading, meaning] of Object.entries({ Aa: 'Item', Bb: 'Due date', Cc: 'Quantity' }))
      await page.getByLabel(`Meaning of ${heading}`, { exact: true }).selectOption(meaning);
    await sees(page, 'orders 570');
    await sees(page, /^Cc 500 · 70$/);
    await isFine(page);

    await reload(page);
    await page.setInputFiles('#files', csv('monday.csv', [['Printed today'], ...rows]));
    await sees(page, 'monday.csv');
    await page.setInputFiles('#files', csv('items.csv', ITEMS));
    await sees(page, 'orders 570');
    await openTable(page, 'monday.csv');
    await button(page, 'Undo all for this table').click();
    await page.getByText('orders 570').waitFor({ state: 'detached' });
  });

  test('a second version of an order book is asked about, and cannot be confirmed in passing', async () => {
    const newer = ORDERS.with(1, ['Tea', '2027-01-12', 600]);
    const page = await open({ host: hostWith({ Items: ITEMS, Orders: ORDERS, 'Orders (2)': newer }) });
    await button(page, 'See the question').click();
    expect(await button(page, 'Confirm Orders (2)').count()).toBe(0);
    await button(page, 'Leave "Orders" out').click();
    await sees(page, 'orders 670');
  });

  test('demand stays in view beside an open question', async () => {
    const items = ITEMS.with(0, ITEMS[0].with(2, 'Production per hour'));
    const page = await open({
      host: hostWith({ Items: items.map((row) => row.toSpliced(2, 1)), Orders: ORDERS }),
    });
    await page.setViewportSize({ width: 320, height: 400 });
    await button(page, /^\d questions?$/).click();
    const boxOf = (selector) => page.locator(selector).first().boundingBox();
    const [totals, question] = [await boxOf('#demand-totals'), await boxOf('#plan-outcome .caution')];
    expect([totals.y, question.y >= totals.height, question.y < 400]).toEqual([0, true, true]);
    expect(await page.locator('#demand-totals').innerText()).toMatch(/^Demand for 2 items: orders\s570$/);
    await isFine(page);
  });

  test('a wide table’s columns are drawn only when it is open, and then in parts', async () => {
    const extra = Array.from({ length: 200 }, (_, at) => `Zq${at}x`);
    const page = await open();
    await page.setInputFiles(
      '#files',
      csv(
        'items.csv',
        ITEMS.map((row, at) => [...row, ...extra.map((heading) => (at ? 'text' : heading))]),
      ),
    );
    await rolesOn(page);
    const drawn = () => page.locator('.columns > li').count();
    expect(await drawn()).toBe(0);
    await openTable(page, 'items.csv');
    await sees(page, 'It has 175 more columns.');
    await button(page, 'Show more').click();
    await sees(page, 'It has 145 more columns.');
    expect(await drawn()).toBe(60);
  });

  test('every table and setting of the template fits 320 pixels', async () => {
    const { page } = await openPane({ host: new Host() });
    await page.getByRole('tab', { name: 'Plant' }).click();
    await button(page, 'Template for a schedule').click();
    await sees(page, /^Added the sheets/);
    await button(page, 'Read the workbook').click();
    await page.getByText('More settings').click();
    await page.getByLabel('A run must end').selectOption('week');
    for (const name of Object.keys(await rolesOn(page))) {
      await openTable(page, name);
      expect([name, await overflow(page), await cutTexts(page)]).toEqual([name, 0, []]);
    }
  });

  describe('before a preview', () => {
    test('a sheet that was set aside, an empty one and a new one are read again', async () => {
      const host = hostWith({
        Items: ITEMS.map((row, at) => [...row, at ? 10 : 'Demand per day']),
        Sheet2: [['To do'], ['Paste the export here']],
        Orders: [['Order', 'Item', 'Due date', 'Quantity']],
      });
      const page = await open({ host });
      await page.getByRole('radio', { name: 'Schedule' }).check();
      expect((await rolesOn(page)).Sheet2).toBe('Not used');
      host.seed('Sheet2!A1', [
        ['Item', '2027-01', '2027-02', '2027-03'],
        ['Jam', 100, 100, 100],
      ]);
      host.seed('Orders!A2', [['A1', 'Tea', '2027-01-04', 9000]]);
      host.seed('Holidays!A1', [['Holiday'], ['2027-01-06']]);
      await preview(page);
      expect(await page.locator('#plan-result').innerText()).toMatch(/Tea.*Mon 4 Jan 2027/);
      await sees(page, 'forecast 300; orders 9,000');
      await sees(page, 'The sheet "Holidays" is new, and was read too.');
      expect(await page.getByText('have changed since').count()).toBe(0);
    });

    test('a deleted sheet stands in the way only if it was in use', async () => {
      const host = hostWith({ Items: ITEMS, Orders: ORDERS, Notes: [['Ask Ann']] });
      const page = await open({ host });
      await rolesOn(page);
      host.workbook.sheets.pop();
      await preview(page);
      await sees(page, 'no item runs short');
      expect(Object.keys(await rolesOn(page))).toEqual(['Items', 'Orders']);
      host.workbook.sheets.pop();
      await button(page, 'Preview').click();
      await sees(page, 'The sheet "Orders" has been emptied or deleted');
    });
  });

  test('an empty selection leaves the tables and the preview in view', async () => {
    const page = await open({ host: hostWith({ Items: ITEMS, Orders: ORDERS }).select('Items!M40') });
    await preview(page);
    await button(page, 'Read the selection').click();
    await sees(page, 'The selection is empty.');
    await sees(page, 'orders 570');
    await sees(page, 'no item runs short');
  });

  test('files join, are corrected under a new name, and can be removed one by one or all at once', async () => {
    const page = await open();
    await page.setInputFiles('#files', csv('items.csv', ITEMS));
    await sees(page, 'items.csv');
    await page.setInputFiles('#files', csv('orders.csv', ORDERS.with(2, ['Jam', '2027-01-13', 'lots'])));
    await sees(page, 'orders.csv');
    await button(page, 'Choose the corrected file').waitFor();
    await page.setInputFiles('#corrected-files', csv('fixed.csv', ORDERS));
    await sees(page, 'orders 570');
    expect(await rolesOn(page)).toEqual({ 'items.csv': 'Items', 'fixed.csv': 'Orders' });

    await openTable(page, 'fixed.csv');
    await button(page, 'Remove fixed.csv').click();
    await page.locator('#demand-totals').waitFor({ state: 'detached' });
    expect(await rolesOn(page)).toEqual({ 'items.csv': 'Items' });
    await button(page, 'Start afresh').click();
    await button(page, 'Try a sample').click();
    await sees(page, 'sauce plant');
    await page.setInputFiles('#files', csv('mine.csv', ITEMS));
    await sees(page, 'mine.csv');
    expect(await rolesOn(page)).toEqual({ 'mine.csv': 'Items' });
  });

  test('nothing is green where no line has a wheel', async () => {
    const page = await open();
    const rows = [
      ['Item', 'Demand per day', 'Production per day', 'Setup cost', 'Holding cost per day'],
      ['Tea', 700, 1000, 50, 0.01],
      ['Jam', 700, 1000, 50, 0.01],
    ];
    await page.setInputFiles('#files', csv('items.csv', rows));
    await page.getByRole('radio', { name: 'Wheel' }).check();
    await button(page, 'Create wheel sheet').click();
    await sees(page, 'has no wheel');
    await rolesOn(page);
    expect(await green(page)).toEqual([]);
  });
});
