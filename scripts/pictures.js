// Draws the pictures in the docs. Needs a build, Chromium, LibreOffice and pdftoppm.
require('../build/require-typescript');
const { readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { Host } = require('../test/host');
const { launchBrowser, openPane } = require('../test/support/browser');
const { renderPng } = require('../test/support/libreoffice');
const { button, downloadBy, openTable } = require('../test/support/pane');
const { inTemporaryFolder } = require('../test/support/workbook-file');

/** @typedef {(png: Buffer) => boolean} PageTest */

/** @type {PageTest} */
const anyPage = () => true;
/** @type {PageTest} By the width and the height in its header. */
const isLandscape = (png) => png.readUInt32BE(16) > png.readUInt32BE(20);

/** @param {string} name */
const picture = (name) => join(__dirname, '../docs/images', `${name}.png`);

/**
 * Runs in the browser. Both the argument and the result are a PNG in base 64.
 * @param {string} png
 */
async function withoutMargins(png) {
  const MARGIN = 20;
  const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (byte) => byte.charCodeAt(0))]));
  const canvas = Object.assign(document.createElement('canvas'), {
    width: image.width,
    height: image.height,
  });
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The browser cannot draw.');
  context.drawImage(image, 0, 0);
  const pixels = new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer);
  const isInk = (/** @type {number} */ pixel) => pixel !== 0xffffffff;
  const rowOf = (/** @type {number} */ index) => Math.floor(index / image.width);
  const top = Math.max(0, rowOf(pixels.findIndex(isInk)) - MARGIN);
  canvas.height = rowOf(pixels.findLastIndex(isInk)) + MARGIN - top;
  context.drawImage(image, 0, -top);
  return canvas.toDataURL().replace(/^.*,/, '');
}

/**
 * @param {import('playwright-core').Page} page
 * @param {string} action The button that downloads the workbook.
 * @param {Record<string, PageTest>} pictures Each shows the first printed page that passes its test.
 */
async function drawPages(page, action, pictures) {
  const { bytes } = await downloadBy(page, action);
  const printed = inTemporaryFolder((folder) =>
    renderPng(bytes, join(folder, 'page')).map((path) => readFileSync(path)),
  );
  for (const [name, test] of Object.entries(pictures)) {
    const png = printed.find(test);
    if (!png) throw new Error(`No page was printed for ${name}.`);
    writeFileSync(picture(name), await page.evaluate(withoutMargins, png.toString('base64')), 'base64');
  }
}

/**
 * The pane from its Preview button to the end of the charts.
 * @param {import('playwright-core').Page} page
 */
async function drawPreview(page) {
  await button(page, 'Preview').click();
  await page.waitForSelector('.charts');
  await page.setViewportSize({ width: 320, height: 5000 });
  const first = await button(page, 'Preview').boundingBox();
  const last = await page.locator('.charts').boundingBox();
  if (!first || !last) throw new Error('The preview is not shown.');
  const clip = { x: 0, y: first.y - 6, width: 320, height: last.y + last.height - first.y + 12 };
  await page.screenshot({ path: picture('schedule-preview'), clip });
}

/**
 * The Plant tab from the demand to the end of the orders' columns.
 * @param {import('playwright-core').Page} page
 */
async function drawTables(page) {
  await page.setViewportSize({ width: 320, height: 5000 });
  await page.waitForSelector('#demand-totals');
  await openTable(page, 'orders.csv');
  const first = await page.locator('#demand-totals').boundingBox();
  const last = await page.locator('.tables').boundingBox();
  if (!first || !last) throw new Error('The tables are not shown.');
  const clip = { x: 0, y: first.y, width: 320, height: last.y + last.height - first.y };
  await page.screenshot({ path: picture('plant'), clip });
}

async function main() {
  const browser = await launchBrowser();
  const inExcel = await openPane(browser, { host: new Host() });
  await inExcel.page.waitForSelector('#answer');
  await inExcel.page.screenshot({ path: picture('pane'), fullPage: true });

  const { page } = await openPane(browser);
  page.setDefaultTimeout(120_000);
  await drawPages(page, 'Create sensitivity sheet', { 'sensitivity-sheet': anyPage });

  await page.getByRole('tab', { name: 'Plant' }).click();
  await page.setInputFiles('#files', join(__dirname, '../examples/items.csv'));
  await page.fill('#daysPerYear', '240');
  await page.fill('#hoursPerDay', '8');
  await drawPages(page, 'Create plan sheet', { 'plan-sheet': anyPage });
  await page.getByLabel('Wheel').check();
  await drawPages(page, 'Create wheel sheet', { 'wheel-sheet': anyPage });

  // The tutorial's schedule.
  await page.reload();
  await page.getByRole('tab', { name: 'Plant' }).click();
  await button(page, 'Try a sample').click();
  await drawTables(page);
  await page.getByLabel('Working days ahead').fill('20');
  await drawPreview(page);
  // Summary is printed upright, and Runs comes next.
  await drawPages(page, 'Create schedule sheets', {
    'schedule-summary': anyPage,
    'schedule-sheet': isLandscape,
  });
  await browser.close();
}

main();
