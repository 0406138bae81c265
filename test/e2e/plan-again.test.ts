import { Host } from '../host';
import { axeViolations, button, downloadBy, overflow, rolesOn, sees, usePanes } from '../support/pane';
import { describeWith } from '../support/tools';

const PRODUCTS = [
  ['Item', 'Line', 'Production per day', 'Setup time (days)', 'On hand'],
  ['Tea', 'Filler', 1000, 0.1, 900],
  ['Jam', 'Filler', 1000, 0.1, 900],
];
const SALES = [
  ['Item', '2027-01', '2027-02', '2027-03', '2027-04'],
  ['Tea', 3000, 3000, 4000, 4000],
  ['Jam', 2000, 2000, 2000, 2000],
];
const JANUARY_11 = 46398;
const [NOT_BEFORE, STARTS_AT, ENDS_AT] = [4, 6, 7];

/** The stand-in calculates nothing, so here a run starts as soon as it may, and takes an hour. */
function timesOfRuns({ sheet, row, column }) {
  if (!sheet.name.startsWith('Runs')) return undefined;
  const start = sheet.cells[row - 1]?.[NOT_BEFORE - 1]?.value;
  return (start && { [STARTS_AT]: start, [ENDS_AT]: start + 1 / 24 }[column]) || '';
}
const runsIn = (host, sheet) => host.values(`'${sheet}'!A6:E40`).filter(([line]) => line);
const csv = (name, rows) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(rows.join('\n')) });

describeWith('chromium')('planning again', () => {
  const openPane = usePanes();
  async function reopen(page, date) {
    await page.clock.setFixedTime(`${date}T09:00`);
    await page.reload();
    page.setDefaultTimeout(60_000);
  }

  test('two Mondays in a row keep the settings, the firm runs and the old sheets', async () => {
    const host = new Host({ evaluate: timesOfRuns }).seed('Products!A1', PRODUCTS).seed('Sales!A1', SALES);
    const { page } = await openPane({ host });
    await reopen(page, '2027-01-04');
    await page.getByRole('tab', { name: 'Plant' }).click();
    await button(page, 'Read the workbook').click();
    await page.fill('#days', '25');
    await page.getByText('More settings').click();
    await page.fill('#every', '5');
    await button(page, 'Create schedule sheets').click();
    await sees(page, /^Added /);
    await button(page, 'Plan again').waitFor();
    expect(await page.locator('#plan-result').innerText()).not.toMatch(/changed/);

    // During the week, the planner enlarges a late run and makes it firm, and counts the stock.
    const at = runsIn(host, 'Runs').findIndex(
      ([, item, , start]) => item === 'Jam' && start > JANUARY_11 + 7,
    );
    host.seed(`Runs!C${6 + at}`, 777).seed(`Runs!E${6 + at}`, 'Yes');
    host.seed('Products!E2', [[200], [500]]);
    const firm = runsIn(host, 'Runs')[at];
    const old = JSON.stringify(host.sheet('Runs').cells);

    await reopen(page, '2027-01-11');
    await sees(page, 'From the schedule in Runs, which starts on Mon 4 Jan 2027.');
    const fields = await Promise.all(['#start', '#days', '#every'].map((id) => page.inputValue(id)));
    expect(fields).toEqual(['2027-01-11', '25', '5']);
    expect((await rolesOn(page)).Runs).toBe('Previous schedule');
    await page.fill('#freeze', '1');
    await button(page, 'Plan again').click();
    await sees(page, /^Added .*"Runs 2"/);
    expect(await page.locator('#what-changed').innerText()).toContain('Jam on Filler');
    expect(runsIn(host, 'Runs 2')).toContainEqual(['Filler', 'Jam', 777, expect.closeTo(firm[3], 2), 'Yes']);
    expect(JSON.stringify(host.sheet('Runs').cells)).toBe(old);
    expect(host.settings.values['epq.plant'].choices).toMatchObject({ days: '25', freeze: '1' });
    expect([await axeViolations(page), await overflow(page)]).toEqual([[], 0]);

    await reopen(page, '2027-01-16');
    await sees(page, 'From the schedule in Runs 2');
    expect(await page.inputValue('#start')).toBe('2027-01-18');
    await page.getByLabel('Plan afresh').check();
    await button(page, 'Preview').click();
    await sees(page, 'First runs');
    expect(await page.locator('#what-changed, #freeze').count()).toBe(0);
    await page.getByRole('tab', { name: 'Lot size' }).click();
    await page.locator('#answer').waitFor();
  });

  test('in a browser, the downloaded workbook is the previous schedule', async () => {
    const { page } = await openPane();
    const tables = [csv('products.csv', PRODUCTS), csv('sales.csv', SALES)];
    await reopen(page, '2027-01-04');
    await page.getByRole('tab', { name: 'Plant' }).click();
    await page.setInputFiles('#files', tables);
    await page.fill('#days', '15');
    const { name, bytes } = await downloadBy(page, 'Create schedule sheets');

    await reopen(page, '2027-01-05');
    await page.getByRole('tab', { name: 'Plant' }).click();
    await page.setInputFiles('#files', tables);
    await page.locator('#start').waitFor();
    await page.setInputFiles('#files', { name, mimeType: 'application/zip', buffer: Buffer.from(bytes) });
    await sees(page, 'which starts on Mon 4 Jan 2027');
    expect([await page.inputValue('#start'), await page.inputValue('#days')]).toEqual(['2027-01-05', '15']);
    await button(page, 'Preview').click();
    await sees(page, 'What changed');
  });
});
