import { Host } from '../host';
import { analystsHost, callsIn, formulas } from '../sharing/workbook';
import { axeViolations, button, overflow, sees, usePanes } from '../support/pane';
import { describeWith } from '../support/tools';

describeWith('chromium')('the Share tab', () => {
  const openPane = usePanes();
  async function open(options) {
    const { page } = await openPane(options);
    await page.getByRole('tab', { name: 'Share' }).click();
    return page;
  }

  test('shows the plan, carries it out, and restores it in a pane opened later', async () => {
    const host = analystsHost();
    const before = host.snapshot();
    const page = await open({ host });
    await button(page, 'Prepare for sharing').click();
    await sees(page, 'Frozen (3)');
    await sees(page, 'It uses EPQ.SENSITIVITY, which returns a table and has no native formula.');
    expect(host.snapshot()).toEqual(before);

    await button(page, 'Replace 10 formulas').press('Enter');
    await sees(page, 'Replaced 10 formulas. The originals are on the sheet "EPQ sharing log", and');
    await sees(page, 'Remove only Task Pane Add-ins');
    expect(callsIn(host)).toEqual([]);
    expect(await page.evaluate(() => document.activeElement.textContent)).toBe('Prepare for sharing');
    await button(page, 'Prepare for sharing').click();
    await sees(page, 'No formula needs the add-in.');

    const later = await open({ host });
    await button(later, 'Restore').click();
    await sees(later, 'Restored 10 formulas.');
    expect(host.snapshot()).toEqual(before);
  });

  test.each(['light', 'dark'])(
    'a long list is paged, and users’ text stays text in the %s theme',
    async (colorScheme) => {
      const host = new Host().seed(
        "'<b>x'!A1",
        formulas(...Array(120).fill(`=EPQ.TC(1,9,0,1,1)&"<img src=x>${'w'.repeat(99)}"`), '=EPQ.TC(1)'),
      );
      const page = await open({ host, colorScheme });
      await button(page, 'Prepare for sharing').click();
      await sees(page, '<b>x!A121');
      await page.getByText('Live as native formulas (120)').click();
      expect(await page.locator('.listing li').count()).toBe(51);
      await button(page, 'Show more').click();
      await sees(page, '<b>x!A120');
      expect([
        await page.locator('#share img').count(),
        await axeViolations(page),
        await overflow(page),
      ]).toEqual([0, [], 0]);
    },
  );

  test('does not call a workbook ready while a rule calls the add-in, or could not be read', async () => {
    const host = new Host();
    const rule = { custom: { formula: '=B2<EPQ.TC(1,9,0,1,1)' } };
    host.sheet('Sheet1').validations.push({ range: 'B2:B9', ignoreBlanks: true, rule });
    const page = await open({ host });
    await button(page, 'Prepare for sharing').click();
    await sees(page, 'No formula can be replaced yet.');
    await sees(page, 'Sheet1!B2:B9');
    await sees(page, 'A validation rule calls the add-in.');

    host.failWhen(({ member }) => member === 'DataValidation');
    await button(page, 'Prepare for sharing').click();
    await sees(page, 'some rules could not be searched');
    await sees(page, 'Not searched (1)');
  });

  test('says that it needs Excel in a plain browser', async () => {
    await sees(await open({}), 'open this pane in Excel');
  });
});
