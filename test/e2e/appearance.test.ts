import { Host } from '../host';
import { axeViolations, button, overflow, sees, usePanes } from '../support/pane';
import { describeWith } from '../support/tools';

const BLACK = {
  bodyBackgroundColor: '#262626',
  bodyForegroundColor: '#FFFFFF',
  controlBackgroundColor: '#262626',
  controlForegroundColor: '#FFFFFF',
};

describeWith('chromium')('at 320 pixels', () => {
  const open = usePanes();

  test.each([
    ['light', { colorScheme: 'light' }],
    ['dark', { colorScheme: 'dark' }],
    ['high contrast', { colorScheme: 'dark', forcedColors: 'active' }],
  ])('the %s pane has no axe violations and does not scroll sideways', async (_, options) => {
    const { page } = await open({ host: new Host(), ...options });
    const expectToBeFine = async () =>
      expect([await axeViolations(page), await overflow(page)]).toEqual([[], 0]);
    await button(page, 'Create sensitivity sheet').click();
    await sees(page, 'Added the sheet');
    await expectToBeFine();
    await page.fill('#setupCost', 'x'.repeat(200));
    await button(page, 'Create sensitivity sheet').click();
    await page.waitForSelector('.notice.failed');
    await expectToBeFine();
  });

  test('Excel’s theme wins over the system’s', async () => {
    const { page } = await open({ host: new Host({ theme: BLACK }), colorScheme: 'light' });
    expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe(
      'rgb(41, 41, 41)',
    );
  });
});
