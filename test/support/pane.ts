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
  await page.evaluate(readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8'));
  const { violations } = await page.evaluate<AxeResults>('axe.run()');
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(', ')}`);
}

export const overflow = (page: Page) =>
  page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth);
