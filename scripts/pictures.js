// Draws the pictures in the docs. Needs a build, Chromium, LibreOffice and pdftoppm.
require('../build/require-typescript');
const { copyFileSync } = require('node:fs');
const { join } = require('node:path');
const { Host } = require('../test/host');
const { launchBrowser, openPane } = require('../test/support/browser');
const { renderPng } = require('../test/support/libreoffice');
const { button, downloadBy } = require('../test/support/pane');
const { inTemporaryFolder } = require('../test/support/workbook-file');

/** @param {string} name */
const picture = (name) => join(__dirname, '../docs/images', `${name}.png`);

/**
 * @param {Uint8Array} bytes
 * @param {string} name
 */
function drawFirstPage(bytes, name) {
  inTemporaryFolder((folder) => {
    const [first] = renderPng(bytes, join(folder, name));
    if (!first) throw new Error(`${name} printed no page.`);
    copyFileSync(first, picture(name));
  });
}

async function main() {
  const browser = await launchBrowser();
  const inExcel = await openPane(browser, { host: new Host() });
  await inExcel.page.waitForSelector('#answer');
  await inExcel.page.screenshot({ path: picture('pane'), fullPage: true });

  const { page } = await openPane(browser);
  page.setDefaultTimeout(120_000);
  drawFirstPage((await downloadBy(page, 'Create sensitivity sheet')).bytes, 'sensitivity-sheet');

  await page.getByRole('tab', { name: 'Item table' }).click();
  await page.setInputFiles('#files', join(__dirname, '../examples/items.csv'));
  await page.fill('#daysPerYear', '240');
  await page.fill('#hoursPerDay', '8');
  drawFirstPage((await downloadBy(page, 'Create plan sheet')).bytes, 'plan-sheet');
  await page.getByLabel('Wheel').check();
  drawFirstPage((await downloadBy(page, 'Create wheel sheet')).bytes, 'wheel-sheet');

  await page.reload();
  await page.getByRole('tab', { name: 'Item table' }).click();
  await button(page, 'Try a sample').click();
  drawFirstPage((await downloadBy(page, 'Create schedule sheets')).bytes, 'schedule-sheet');
  await browser.close();
}

main();
