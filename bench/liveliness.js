// How long the pane's own thread is kept busy, in Chromium.
require('../build/require-typescript');
const { mkdtempSync, readFileSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { Host } = require('../test/host');
const { launchBrowser, openPane } = require('../test/support/browser');
const { forecastTables } = require('./forecast-tables');
const { itemTable, lineFixture, median } = require('./measure');

/**
 * @typedef {import('playwright-core').Page} Page
 * @typedef {import('./measure').Figure} Figure
 */

/** Runs in the page. The browser reports only tasks of 50 ms or more. */
const WATCH = `
  window.longest = 0;
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) longest = Math.max(longest, duration);
  }).observe({ type: 'longtask' });
  window.echoes = [];
  addEventListener('keydown', ({ timeStamp }) =>
    requestAnimationFrame(() => setTimeout(() => echoes.push(performance.now() - timeStamp))), true);`;

/**
 * @param {Page} page
 * @param {string} name
 */
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

/**
 * @param {import('playwright-core').Browser} browser
 * @param {Record<string, string>} tables The text of each, by its name.
 * @param {boolean} inExcel
 * @param {(page: Page) => Promise<void>} use
 */
async function watched(browser, tables, inExcel, use) {
  const host = inExcel ? new Host() : undefined;
  // Given as bytes, a file would be decoded by a script on the very thread that is being watched.
  const folder = mkdtempSync(join(tmpdir(), 'epq-bench-'));
  const paths = Object.entries(tables).map(([name, csv]) => {
    const lines = csv.trim().split('\n');
    host?.seed(
      `${name}!A1`,
      lines.map((line) => line.split(',').map((text) => Number(text) || text)),
    );
    const path = join(folder, `${name}.csv`);
    writeFileSync(path, csv);
    return path;
  });
  const { page, close } = await openPane(browser, { host });
  page.setDefaultTimeout(300_000);
  await page.getByRole('tab', { name: 'Plant' }).click();
  await page.getByRole('button', { name: /sample/ }).waitFor();
  await page.evaluate(WATCH);
  if (inExcel) await press(page, 'Read the workbook');
  else await page.setInputFiles('#files', paths);
  await page.locator('#plan-outcome[aria-busy=false]').waitFor();
  await use(page);
  /** @type {{ longest: number, echoes: number[] }} */
  const seen = await page.evaluate('({ longest, echoes })');
  await close();
  rmSync(folder, { recursive: true });
  return seen;
}

/**
 * @param {Page} page
 * @param {string} purpose
 */
async function create(page, purpose) {
  await page.getByRole('radio', { name: new RegExp(`^${purpose}`, 'i') }).check();
  await page.getByRole('button', { name: `Create ${purpose} sheet` }).click();
  await page.getByText(/^(Downloaded|Added the sheet)/).waitFor();
}

/**
 * Opens the totals and the forecast's columns, corrects one and takes that back, and creates a plan.
 * @param {Page} page
 */
async function checkForecast(page) {
  const settled = () => page.locator('#plan-outcome[aria-busy=false]').waitFor();
  await page.fill('#daysPerYear', '260');
  await page.fill('#start', '2027-01-04');
  await page.getByText('Demand for 2,000 items').click();
  await page.getByRole('button', { name: /^forecast/ }).click();
  await page.getByLabel('Meaning of Item', { exact: true }).selectOption('Not used');
  await settled();
  await press(page, 'Undo the meaning of Item');
  await settled();
  await create(page, 'plan');
}

/** @type {(work: string, longest: number) => Figure} */
const longestTask = (work, longest) => {
  const measured = longest > 0 ? `${longest.toFixed(0)} ms` : '< 50 ms';
  return {
    work: `Longest task in the pane: ${work}`,
    measured,
    baseline: '',
    result: measured,
    target: '≤ 200 ms',
    isMet: longest <= 200,
  };
};

/** @returns {Promise<Figure[]>} */
module.exports = async function benchLiveliness() {
  const browser = await launchBrowser();
  try {
    const large = itemTable(20_000);
    const file = await watched(browser, { items: large }, false, async (page) => {
      await page.locator('#daysPerYear').pressSequentially('250.00000', { delay: 150 });
      await create(page, 'plan');
    });
    const excel = await watched(browser, { items: large }, true, (page) => create(page, 'plan'));
    const [headings, ...items] = readFileSync(lineFixture('50-items.csv'), 'utf8').trim().split('\n');
    const stocked = [
      `${headings},On hand`,
      ...items.map((item) => `${item},${40 * Number(item.split(',')[2])}`),
    ];
    const line = await watched(browser, { items: stocked.join('\n') }, false, async (page) => {
      await create(page, 'wheel');
      await create(page, 'schedule');
    });
    const forecasts = [];
    for (const form of /** @type {const} */ (['long', 'wide']))
      for (const inExcel of [false, true])
        forecasts.push(await watched(browser, forecastTables(2000, form), inExcel, checkForecast));
    const slowest = Math.max(...file.echoes);
    return [
      longestTask('20,000 items, file to file', file.longest),
      longestTask('20,000 items, workbook to sheet', excel.longest),
      longestTask(
        '2,000 items by 104 weeks, long and wide',
        Math.max(...forecasts.map(({ longest }) => longest)),
      ),
      longestTask('50 items, wheel and schedule', line.longest),
      {
        work: 'From a key to its echo, 20,000 items: the slowest',
        measured: `${slowest.toFixed(0)} ms`,
        baseline: `median of ${file.echoes.length}: ${median(file.echoes).toFixed(0)} ms`,
        result: `${slowest.toFixed(0)} ms`,
        target: '≤ 50 ms',
        isMet: file.echoes.length > 0 && slowest <= 50,
      },
    ];
  } finally {
    await browser.close();
  }
};
