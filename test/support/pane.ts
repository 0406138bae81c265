import { readFileSync } from 'node:fs';
import { launchBrowser, openPane } from './browser';

/** One browser for a file's tests. Every pane is closed after its test, and must have logged no error. */
export function usePanes() {
  let browser;
  const panes = [];
  beforeAll(async () => (browser = await launchBrowser()));
  afterAll(() => browser.close());
  afterEach(async () => {
    const opened = panes.splice(0);
    await Promise.all(opened.map((pane) => pane.close()));
    expect(opened.flatMap((pane) => pane.errors)).toEqual([]);
  });
  return async (options = {}) => {
    const pane = await openPane(browser, options);
    panes.push(pane);
    pane.page.setDefaultTimeout(15_000);
    await pane.page.waitForSelector('#answer');
    return pane;
  };
}

export const button = (page, name) => page.getByRole('button', { name, exact: true });

/** Waits until the text shows. */
export const sees = (page, text) => page.getByText(text).filter({ visible: true }).first().waitFor();

export async function downloadBy(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return { name: download.suggestedFilename(), bytes: new Uint8Array(readFileSync(await download.path())) };
}

export async function axeViolations(page) {
  await page.evaluate(readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8'));
  const { violations } = await page.evaluate('axe.run()');
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(', ')}`);
}

export const overflow = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth);
