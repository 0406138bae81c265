import type { Page } from 'playwright-core';
import { Host } from '../host';
import { button, sees, usePanes } from '../support/pane';
import { describeWith } from '../support/tools';

const KEY = 'epq.pane';
const EXAMPLE = [100, 15, 1, 2, 2, 0.01, 0.02];
const BEST_PEAK = 13.092418809584;

const stored = (page: Page) => page.evaluate((key) => localStorage.getItem(key), KEY);
const alerts = async (page: Page) => (await page.getByRole('alert').allTextContents()).join('');

async function reloadWith(page: Page, text: string, key = KEY): Promise<void> {
  await page.evaluate((entry) => localStorage.setItem(entry.key, entry.text), { key, text });
  await page.reload();
}

/** A setup cost of 400 in place of the example's 100 doubles the batch. */
async function expectToWork(page: Page): Promise<void> {
  await page.fill('#setupCost', '400');
  await sees(page, '32.7');
}

describeWith('chromium')('in a browser', () => {
  const open = usePanes();

  describe('the inputs', () => {
    test('outlast a reload', async () => {
      const { page } = await open();
      await expectToWork(page);
      await page.reload();
      expect(await page.inputValue('#setupCost')).toBe('400');
      await sees(page, '32.7');
    });

    test.each(['{"version":1,"fie', 'null', '[7]', '{"version":1,"fields":{"setupCost":{"text":5}}}'])(
      'start from the example where %s is stored, and are saved over it',
      async (damaged) => {
        const { page } = await open();
        await reloadWith(page, damaged);
        expect(await page.inputValue('#setupCost')).toBe('100');
        await expectToWork(page);
        await page.reload();
        expect([await page.inputValue('#setupCost'), await alerts(page)]).toEqual(['400', '']);
      },
    );

    test('of a newer version are left as they are', async () => {
      const newer = '{"version":99,"fields":{"setupCost":{"text":"7"}}}';
      const { page } = await open();
      await reloadWith(page, newer);
      await sees(page, 'A newer version of the add-in saved this browser’s inputs.');
      await expectToWork(page);
      expect(await stored(page)).toBe(newer);
    });

    test('work where storage is blocked, with a warning', async () => {
      const { page } = await open({ officeJs: 'blocked' });
      await page.addInitScript(() =>
        Object.defineProperty(window, 'localStorage', {
          get() {
            throw new DOMException('Access is denied for this document.', 'SecurityError');
          },
        }),
      );
      await page.reload();
      await expectToWork(page);
      await sees(page, 'These inputs could not be saved in this browser');
    });

    test('work where storage is full, and are saved once it has room', async () => {
      const { page } = await open();
      await page.evaluate(() => {
        for (let size = 2 ** 23; size >= 1; size /= 2)
          try {
            localStorage.setItem('filler', (localStorage.getItem('filler') ?? '') + 'x'.repeat(size));
          } catch {
            // Half as much may still fit.
          }
      });
      await expectToWork(page);
      await sees(page, 'A reload will lose them.');
      await page.evaluate(() => localStorage.removeItem('filler'));
      await page.fill('#setupCost', '900');
      await page.getByText('A reload will lose them.').waitFor({ state: 'detached' });
      expect(await stored(page)).toContain('"900"');
    });
  });

  test('a plant’s settings are not taken from storage', async () => {
    const { page } = await open();
    await reloadWith(page, '{"version":99}', 'epq.plant');
    await page.getByRole('tab', { name: 'Plant' }).click();
    await page.waitForSelector('#files', { state: 'attached' });
    expect(await alerts(page)).toBe('');
  });

  describe('while office.js hangs', () => {
    test('the page is drawn and works, and typing goes on when it arrives', async () => {
      const { page, releaseOfficeJs } = await open({ officeJs: 'hangs' });
      await page.waitForFunction(() => performance.getEntriesByName('first-contentful-paint').length > 0);
      await expectToWork(page);
      expect(await page.evaluate(() => typeof Office)).toBe('undefined');

      releaseOfficeJs();
      await page.waitForLoadState();
      await page.evaluate(() => Office.onReady());
      await page.keyboard.type('0');
      expect(await page.inputValue('#setupCost')).toBe('4000');
    });

    test('a late Excel gets its functions and its own inputs, and none of the browser’s', async () => {
      const { page, releaseOfficeJs, callFunction } = await open({ officeJs: 'hangs', host: new Host() });
      await expectToWork(page);
      const browsers = await stored(page);
      expect(browsers).toContain('"400"');

      releaseOfficeJs();
      await button(page, 'Insert as formulas').waitFor();
      expect(await page.inputValue('#setupCost')).toBe('100');
      expect(await callFunction('EPQ.QSTAR', EXAMPLE)).toBeNear([[BEST_PEAK]]);

      await page.reload();
      await button(page, 'Insert as formulas').waitFor();
      expect(await page.inputValue('#setupCost')).toBe('100');
      await page.fill('#setupCost', '900');
      expect(await stored(page)).toBe(browsers);
    });
  });

  test('in Excel, the functions are registered before the page counts as loaded', async () => {
    const { page } = await open({ host: new Host() });
    await page.addInitScript(() => {
      const seen: string[] = [];
      Object.assign(window, { seen });
      document.addEventListener(
        'load',
        ({ target }) => {
          if (!(target instanceof HTMLScriptElement && target.src.endsWith('/office.js'))) return;
          seen.push('office.js');
          const { associate } = CustomFunctions;
          CustomFunctions.associate = ((id: string, run: () => unknown) => {
            if (id === 'EPQ.QSTAR') seen.push(id);
            associate(id, run);
          }) as typeof associate;
        },
        true,
      );
      document.addEventListener('DOMContentLoaded', () => seen.push('DOMContentLoaded'));
    });
    await page.reload();
    expect(await page.evaluate('seen')).toEqual(['office.js', 'EPQ.QSTAR', 'DOMContentLoaded']);
  });
});
