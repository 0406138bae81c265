import { join } from 'node:path';
import { Host } from '../host';
import {
  axeViolations,
  button,
  downloadBy,
  openTable,
  overflow,
  rolesOn,
  sees,
  usePanes,
} from '../support/pane';
import { describeWith } from '../support/tools';

const CREATE = 'Create schedule sheets';
const example = (name) => join(__dirname, '../../examples', `${name}.csv`);

describeWith('chromium')('a schedule', () => {
  const openPane = usePanes();
  async function open(options) {
    const { page } = await openPane(options);
    await page.getByRole('tab', { name: 'Plant' }).click();
    return page;
  }

  test('comes from the sheets of the workbook as they are now, and leads with a shortage', async () => {
    const host = new Host()
      .seed('Products!A1', [
        ['Item', 'Production per day', 'Setup time (hours)', 'On hand'],
        ['Tea', 1000, 1, 900],
        ['Jam', 1000, 1, 900],
      ])
      .seed('Demand!A1', [
        ['Item', '2027-01', '2027-02', '2027-03'],
        ['Tea', 2000, 3000, 4000],
        ['Jam', 2000, 2000, 1000],
      ])
      .seed('Orders!A1', [
        ['Item', 'Due date', 'Quantity'],
        ['Tea', '2027-01-05', 500],
      ]);
    const page = await open({ host });
    await button(page, 'Read the workbook').click();
    await page.fill('#start', '2027-01-04');
    await page.fill('#days', '15');
    await page.fill('#hoursPerDay', '8');
    await button(page, 'Preview').click();
    await sees(page, 'no item runs short');
    expect(await rolesOn(page)).toEqual({ Products: 'Items', Demand: 'Forecast', Orders: 'Orders' });

    host.seed('Orders!C2', 5000);
    await button(page, CREATE).click();
    await sees(page, /^Added /);
    await sees(page, 'The sheet "Orders" had changed, and was read again.');
    expect(await page.locator('#plan-result > :first-child').innerText()).toMatch(/Tea.*Tue 5 Jan 2027/);
    expect([await axeViolations(page), await overflow(page)]).toEqual([[], 0]);

    // The new sheets are not taken for input, and the settings stay.
    await button(page, 'Read the workbook').click();
    for (const name of ['Runs', 'Orders']) {
      await openTable(page, name);
      await page.getByLabel(`Role of ${name}`, { exact: true }).selectOption('Not used');
    }
    await button(page, 'Preview').click();
    await sees(page, 'no item runs short');
    expect(Object.values(await rolesOn(page)).filter((role) => role !== 'Not used')).toEqual([
      'Items',
      'Forecast',
    ]);
    expect(await page.inputValue('#days')).toBe('15');
  });

  test('remembers answers, roles and settings with the workbook', async () => {
    const host = new Host()
      .seed('Products!A1', [
        ['Item', 'Production per hour', 'Setup time (hours)', 'On hand'],
        ['Tea', 100, 1, 900],
      ])
      .seed('Orders!A1', [
        ['Item', 'Due date', 'Aa', 'Bb', 'Cc', 'Dd'],
        ['Tea', '2027-01-12', 1, 2, 3, 4500],
      ])
      .seed('Stock!A1', [
        ['Item', 'On hand'],
        ['Tea', 'some'],
      ]);
    const page = await open({ host });
    await button(page, 'Read the workbook').click();
    await page.getByRole('radio', { name: 'Schedule' }).check();
    await page.fill('#start', '2027-01-04');
    await page.fill('#days', '15');
    await openTable(page, 'Stock');
    await page.getByLabel('Role of Stock', { exact: true }).selectOption('Not used');
    await button(page, 'Show the columns of "Orders"').click();
    expect([await axeViolations(page), await overflow(page)]).toEqual([[], 0]);
    await page.getByLabel('Meaning of Dd', { exact: true }).selectOption('Quantity');
    await page.getByRole('img', { name: '11 Jan: 45 of 40 hours' }).waitFor();

    await page.evaluate('localStorage.clear()');
    await page.reload();
    await page.getByRole('tab', { name: 'Plant' }).click();
    await button(page, 'Read the workbook').click();
    await sees(page, 'over in 1 week');
    await page.getByText('Demand for 1 item').click();
    expect(await page.locator('#demand-totals tbody td').first().innerText()).toBe('4,500');
    expect(host.settings.values['epq.plant']).toMatchObject({
      version: 2,
      tables: [{ name: 'Products' }, { name: 'Orders' }, { name: 'Stock', said: { role: 'ignore' } }],
      choices: { start: '2027-01-04', days: '15' },
    });
    expect([await page.inputValue('#days'), await axeViolations(page)]).toEqual(['15', []]);
    await openTable(page, 'Orders');
    await button(page, 'Undo the meaning of Dd').click();
    await sees(page, 'has no column for Quantity');
  });

  test('comes from the template as it is, and leaves a later version of its setting alone', async () => {
    const host = new Host();
    host.settings.values = { 'epq.plant': { version: 3 } };
    const page = await open({ host });
    await sees(page, 'A newer version of the add-in saved this workbook’s answers');
    await button(page, 'Template for a schedule').click();
    await sees(page, /^Added the sheets/);
    await button(page, 'Read the workbook').click();
    await page.fill('#days', '15');
    await button(page, 'Preview').click();
    await sees(page, 'no item runs short');
    expect(Object.values(await rolesOn(page))).not.toContain('Not used');
    expect(host.settings.values['epq.plant']).toEqual({ version: 3 });
  });

  test('comes from several files, and its search can be cancelled', async () => {
    const page = await open({ colorScheme: 'dark' });
    await page.setInputFiles('#files', ['orders', 'items', 'forecast'].map(example));
    await sees(page, 'forecast.csv');
    await page.setInputFiles('#files', example('holidays'));
    await page.fill('#start', '2027-01-04');
    await page.fill('#days', '200');
    await page.fill('#hoursPerDay', '8');
    await sees(page, 'holidays.csv');
    await button(page, 'Preview').click();
    await page.waitForFunction(() => document.querySelector('progress')?.value > 0);
    await button(page, 'Cancel').click();
    await sees(page, 'Cancelled.');
    expect(await rolesOn(page)).toEqual({
      'orders.csv': 'Orders',
      'items.csv': 'Items',
      'forecast.csv': 'Forecast',
      'holidays.csv': 'Holidays',
    });
    await page.getByText('More settings').click();
    await page.getByText('What is each line set up for').click();
    expect([await axeViolations(page), await overflow(page)]).toEqual([[], 0]);
  });

  test('of the sample is sound years from now', async () => {
    const page = await open({});
    await page.clock.setFixedTime('2031-08-02');
    page.setDefaultTimeout(60_000);
    await button(page, 'Try a sample').click();
    expect((await downloadBy(page, CREATE)).name).toBe('Schedule.xlsx');
    await sees(page, 'no item runs short');
  });
});
