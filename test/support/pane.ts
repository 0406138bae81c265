import { readFileSync } from 'node:fs';
import type { AxeResults } from 'axe-core';
import type { Browser, Page } from 'playwright-core';
import { type Pane, type PaneOptions, launchBrowser, openPane } from './browser';

/** One browser for a file's tests. Every pane is closed after its test, and must have logged no error. */
export function usePanes() {
  let browser: Browser;
  const panes: Pane[] = [];
  beforeAll(async () => (browser = await launchBrowser()));
  afterAll(() => browser.close());
  afterEach(async () => {
    const opened = panes.splice(0);
    await Promise.all(opened.map((pane) => pane.close()));
    expect(opened.flatMap((pane) => pane.errors)).toEqual([]);
  });
  return async (options: PaneOptions = {}) => {
    const pane = await openPane(browser, options);
    panes.push(pane);
    pane.page.setDefaultTimeout(15_000);
    await pane.page.waitForSelector('#answer', { state: 'attached' });
    return pane;
  };
}

export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });

/** Waits until the text shows. */
export const sees = (page: Page, text: string | RegExp) =>
  page.getByText(text).filter({ visible: true }).first().waitFor();

export async function downloadBy(page: Page, name: string) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return { name: download.suggestedFilename(), bytes: new Uint8Array(readFileSync(await download.path())) };
}

export async function axeViolations(page: Page) {
  // What is out of date is dimmed until the new answer comes.
  await page.locator('#plan-outcome[aria-busy=true]').waitFor({ state: 'detached' });
  await page.evaluate(readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8'));
  const { violations } = await page.evaluate<AxeResults>('axe.run()');
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(', ')}`);
}

export const overflow = (page: Page) =>
  page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth);

/** The texts in view that do not fit: each list's choice, and whatever its box clips. */
export const cutTexts = (page: Page) =>
  page.evaluate(() => {
    const ARROW_AND_PADDING = 28;
    const pen = document.createElement('canvas').getContext('2d')!;
    return [...document.querySelectorAll<HTMLElement>('main *:not(.unseen, input, option, svg *)')]
      .filter((element) => element.checkVisibility())
      .flatMap((element) => {
        const { font, overflowX } = getComputedStyle(element);
        if (!(element instanceof HTMLSelectElement))
          return overflowX === 'hidden' && element.scrollWidth > element.clientWidth
            ? (element.textContent ?? '')
            : [];
        pen.font = font;
        const text = element.selectedOptions[0]?.text ?? '';
        return pen.measureText(text).width > element.offsetWidth - ARROW_AND_PADDING + 1 ? text : [];
      });
  });

/** Opens a table of the Plant tab to its columns. */
export async function openTable(page: Page, name: string) {
  const title = page.locator('.tables .opens').filter({ has: page.getByText(name, { exact: true }) });
  if ((await title.getAttribute('aria-expanded')) === 'false') await title.click();
}

/** By each table's name, what the Plant tab says that it holds, once that is up to date. */
export async function rolesOn(page: Page) {
  await page.locator('#plan-outcome[aria-busy=false]').waitFor();
  const pairs = await page
    .locator('.tables .opens')
    .evaluateAll((all) =>
      all.map((each) => ['b', '.role'].map((part) => each.querySelector(part)?.textContent)),
    );
  return Object.fromEntries(pairs) as Record<string, string>;
}
