import { asGiven } from '../../src/model/given';
import { PAPER_EXAMPLE } from '../../src/model/inputs';
import { Host } from '../host';
import { fileOf } from '../support/host-file';
import { recalculate } from '../support/libreoffice';
import { axeViolations, button, downloadBy, overflow, sees, usePanes } from '../support/pane';
import { expectToAgree, retype } from '../support/sensitivity-sheet';
import { describeWith } from '../support/tools';
import { readWorkbook, validateXlsx } from '../support/workbook-file';

const CREATE = 'Create sensitivity sheet';
const sheetNames = (host) => host.workbook.sheets.map(({ name }) => name);

async function typeYoghurt(page) {
  await page.getByLabel('Unit of decay rate').selectOption('% lost over a time');
  const texts = {
    setupCost: '250',
    productionRate: '900',
    demandRate: '120',
    defects: '2%',
    holdingCost: '22%',
    unitCost: '6.50',
    'holding-daysPerYear': '365',
    decayRate: '3',
  };
  for (const [id, text] of Object.entries(texts)) await page.fill(`#${id}`, text);
  await sees(page, 'Start 1,746 units');
}

describeWith('chromium')('the lot size pane', () => {
  const open = usePanes();

  test('answers while you type, and shows a problem beside its field', async () => {
    const { page } = await open({ host: new Host() });
    await sees(page, 'Start 16.4 units every 7.6 days; the line runs 1.1 days.');
    await page.getByLabel('Every rate is per').selectOption('week');
    await page.fill('#setupCost', '400');
    await sees(page, 'Start 32.7 units every 15.3 weeks');
    await page.fill('#demandRate', '20');
    await sees(page, 'No plan yet: check production rate.');
    expect(await page.textContent('#productionRate-message')).toMatch(/cannot keep up/);
    expect(await page.getAttribute('#productionRate', 'aria-invalid')).toBe('true');
  });

  test('warns where the paper’s model runs short, and switches in one click', async () => {
    const { page } = await open();
    expect(await page.locator('.caution').count()).toBe(0);
    await page.fill('#decayCost', '0.011');
    await sees(page, 'runs out after 7.2 days, 0.46 days early. Allowing for that, the batch is 16.8 units.');
    await button(page, 'Let decay drain the stock').click();
    await page.fill('#decayCost', '0.01');
    await sees(page, 'Start 16.8 units every 7.4 days');
    expect(await page.locator('.caution').count()).toBe(0);

    await page.fill('#stockEffect', '0.1');
    await page.fill('#margin', '25');
    await sees(page, /Margin is 25, and from 20\.002 up/);
    await page.selectOption('#model', 'paper');
    await sees(page, /Stock effect is 0.1, but .* Use the model "exact"/);
  });

  test('takes decay as a loss over a time, into the sheet too', async () => {
    const { page } = await open();
    await page.selectOption('#model', 'exact');
    await page.getByLabel('Unit of decay rate').selectOption('% lost over a time');
    await page.fill('#decayRate', '8');
    await page.getByLabel('in this many days').fill('10');
    await sees(page, 'a decay rate of 0.00834 per day');
    const book = readWorkbook((await downloadBy(page, CREATE)).bytes);
    expect([book.named('share_lost'), book.named('loss_time')]).toEqual([0.08, 10]);
    expect(book.named('decay_rate')).toBeNear(-Math.log(0.92) / 10);
    expectToAgree(
      book,
      { ...asGiven({ ...PAPER_EXAMPLE, model: 'exact', decayRate: 0.08 }), lossPeriods: 10 },
      undefined,
      1e-7,
    );
  });

  test('marks what is left of the example, until it is typed', async () => {
    const { page } = await open();
    expect(await page.locator('.example').count()).toBe(0);
    await page.fill('#setupCost', '250');
    await sees(page, 'Rests on 6 figures that are still the example’s.');
    expect([await page.locator('.example').count(), await axeViolations(page)]).toEqual([6, []]);
    await page.fill('#demandRate', '2');
    await page.waitForSelector('#demandRate-example', { state: 'detached' });
  });

  test('keeps a unit, and lets decay cost follow the unit cost', async () => {
    const { page } = await open();
    await typeYoghurt(page);
    expect([
      await page.inputValue('#decayCost'),
      await page.getAttribute('#decayCost', 'placeholder'),
    ]).toEqual(['', '6.50']);
    await page.fill('#decayCost', '0.01');
    await sees(page, 'Start 4,280 units');
    await page.fill('#decayCost', '');
    await page.fill('#holdingCost', '25');
    await page.fill('#defects', '2');
    await sees(page, 'Start 1,727 units');
    await page.fill('#holding-daysPerYear', '');
    await sees(page, 'No plan yet: check working days per year.');
    const invalid = await page.locator('[aria-invalid=true]').evaluateAll((all) => all.map(({ id }) => id));
    expect(invalid).toEqual(['holding-daysPerYear']);
  });

  test('keeps the batch within limits, in the advice and the sheet too', async () => {
    const { page } = await open();
    await typeYoghurt(page);
    await page.getByText('Limits, today’s batch and more').click();
    await page.fill('#maxBatch', '1500');
    await page.fill('#currentBatch', '1000');
    await sees(
      page,
      /Start 1,500 units.* Max batch sets the batch.* Saves [\d,]+ a year against today’s 1,000 units/,
    );
    await sees(page, 'Allowing for that, the batch is 1,500 units.');
    expect([await axeViolations(page), await overflow(page)]).toEqual([[], 0]);
    expect(readWorkbook((await downloadBy(page, CREATE)).bytes).named('batch')).toBeNear(1500);
  });

  test('a safety stock that leaves no room can still be changed', async () => {
    const { page } = await open();
    await page.getByText('Limits, today’s batch and more').click();
    await page.fill('#maxStock', '10');
    await page.getByText('Safety stock and reorder point').click();
    await page.fill('#leadTime', '4');
    await page.fill('#demandSd', '5');
    await sees(page, 'the safety stock takes 16.4485');
    await page.fill('#demandSd', '1');
    await sees(page, 'Start 8.4 units');
    await sees(page, 'Stock peaks at 10 units');
  });

  test('asks about an ambiguous number', async () => {
    const { page } = await open({ locale: 'de-DE' });
    await page.fill('#setupCost', '1.600');
    await button(page, '1600').click();
    await sees(page, 'Start 65,5 units');
  });

  test('makes one sheet on a double click, in at most five round trips', async () => {
    const host = new Host();
    const { page } = await open({ host });
    await button(page, CREATE).dblclick({ delay: 150 });
    await sees(page, /^Added the sheet "Sensitivity"\.$/);
    expect(sheetNames(host)).toEqual(['Sheet1', 'Sensitivity']);
    // Two more look for a schedule when the pane opens.
    expect(host.requests.length - 2).toBeLessThanOrEqual(5);
  });

  test('works by keyboard alone', async () => {
    const host = new Host();
    const { page } = await open({ host });
    await page.focus('#period');
    await page.keyboard.press('Tab');
    await page.keyboard.type('400');
    for (let tabs = 0; tabs < 40 && (await page.locator(':focus').textContent()) !== CREATE; tabs++)
      await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await sees(page, 'Added the sheet');
    expect(host.values('Sensitivity!B5')).toEqual([[400]]);
  });

  test('says that a cell is being edited, and waits', async () => {
    const host = new Host();
    const { page } = await open({ host });
    host.startCellEdit();
    await button(page, CREATE).click();
    await sees(page, 'A cell is being edited');
    expect(sheetNames(host)).toEqual(['Sheet1']);
    host.endCellEdit();
    await sees(page, 'Added the sheet');
  });

  test('says why a write failed, and works afterwards', async () => {
    const host = new Host();
    const { page } = await open({ host });
    const stop = host.failWhen(({ member }) => member === 'ChartCollection.add');
    await button(page, CREATE).click();
    await sees(page, 'The workbook is as it was.');
    expect(sheetNames(host)).toEqual(['Sheet1']);
    stop();
    await button(page, CREATE).click();
    await sees(page, 'Added the sheet "Sensitivity"');
  });

  test('a link follows its cell, into the sheet too', async () => {
    const host = new Host().seed("'Bob''s data'!B2", 400).select("'Bob''s data'!B2");
    const { page } = await open({ host });
    await button(page, 'Link setup cost to the selected cell').click();
    await sees(page, 'Start 32.7 units');
    host.insertRows("Bob's data", 1);
    host.seed("'Bob''s data'!B3", 'n/a');
    await sees(page, /B3, which holds "n\/a"/);
    host.seed("'Bob''s data'!B3", 900);
    await sees(page, 'Start 49.1 units');
    await button(page, CREATE).click();
    await sees(page, 'Added the sheet');
    expect(host.cell('Sensitivity!B5').formula).toBe("='Bob''s data'!$B$3");

    host.deleteSheet("Bob's data");
    await page.reload();
    await sees(page, 'The cell linked to setup cost is gone');
    await button(page, 'Unlink setup cost').click();
    await sees(page, 'Start 16.4 units');
  });

  test('several links follow their cells, as they are added and removed', async () => {
    const host = new Host().seed('A1', [[100], [15], [2]]);
    const { page } = await open({ host });
    let figure = 20;
    const links = {
      setupCost: ['setup cost', 'A1'],
      productionRate: ['production rate', 'A2'],
      holdingCost: ['holding cost', 'A3'],
    };
    async function link(id) {
      const [label, cell] = links[id];
      host.select(cell);
      await button(page, `Link ${label} to the selected cell`).click();
      await sees(page, `Linked to Sheet1!${cell}`);
    }
    async function unlink(id) {
      await button(page, `Unlink ${links[id][0]}`).click();
      await button(page, `Link ${links[id][0]} to the selected cell`).waitFor();
    }
    async function expectToFollow(...ids) {
      // Until then, a read that the click caused could pass for one that the change caused.
      await page.waitForTimeout(400);
      for (const id of ids) {
        host.seed(links[id][1], ++figure);
        await page.waitForFunction(
          ([field, text]) => document.getElementById(field).value === text,
          [id, String(figure)],
        );
      }
    }
    for (const id of Object.keys(links)) await link(id);
    await expectToFollow('setupCost', 'productionRate', 'holdingCost');
    await unlink('productionRate');
    await expectToFollow('setupCost', 'holdingCost');
    await unlink('setupCost');
    await unlink('holdingCost');
    await link('productionRate');
    await expectToFollow('productionRate');
  });

  test('a linked cell is on the scale of a typed figure', async () => {
    const host = new Host().seed('A1', { value: 0.22, numberFormat: '0%' }).seed('A2', 0.22).select('A1');
    const { page } = await open({ host });
    await button(page, 'Link holding cost to the selected cell').click();
    await page.fill('#unitCost', '50');
    await page.fill('#holding-daysPerYear', '250');
    await sees(page, '22% a year is 0.044 per unit per day.');
    expect(await page.inputValue('#holdingCost')).toBe('22%');

    await button(page, 'Unlink holding cost').click();
    await sees(page, /^2% a year/);
    host.select('A2');
    await button(page, 'Link holding cost to the selected cell').click();
    await sees(page, 'Its 0.22 is read as 0.22%.');
    await button(page, 'The cell holds a share: 22%').click();
    await sees(page, 'Its 0.22 is read as 22%.');
    await button(page, 'Read it as 0.22%').click();
    await sees(page, '0.22% a year');
    await button(page, CREATE).click();
    await sees(page, 'Added the sheet');
    const written = JSON.stringify(host.sheet('Sensitivity').cells);
    expect(written).toContain('"=Sheet1!$A$2/100"');
    expect(written).toContain('Still the example’s figure');
  });

  test('a link to several cells is refused', async () => {
    const { page } = await open({ host: new Host().select('A1:A3') });
    await button(page, 'Link defects to the selected cell').click();
    await sees(page, 'Select the one cell');
    expect(await page.inputValue('#defects')).toBe('1');
  });

  test('inputs are saved with the workbook, and a failed save is reported', async () => {
    const host = new Host();
    const { page } = await open({ host });
    await page.fill('#setupCost', '1,200');
    host.settings.failSaves = true;
    await page.fill('#demandRate', '3');
    await sees(page, 'could not be saved');
    const reopened = await open({ host });
    expect(await reopened.page.inputValue('#setupCost')).toBe('1,200');
  });

  test.each(['real', 'blocked'])(
    'without Excel, and with office.js %s, it downloads the sheet',
    async (officeJs) => {
      const { page } = await open({ officeJs });
      const { name, bytes } = await downloadBy(page, CREATE);
      expect(name).toBe('Sensitivity.xlsx');
      expectToAgree(readWorkbook(bytes), PAPER_EXAMPLE);
      expect(validateXlsx(bytes)).toEqual([]);
    },
  );

  describeWith('libreoffice')('recalculated by LibreOffice', () => {
    test('what reached Excel and what was downloaded both follow retyped inputs', async () => {
      const host = new Host();
      const inExcel = await open({ host });
      await button(inExcel.page, CREATE).click();
      await sees(inExcel.page, 'Added the sheet');
      const { bytes } = await downloadBy((await open()).page, CREATE);

      const item = {
        ...PAPER_EXAMPLE,
        setupCost: 400_000,
        productionRate: 1200,
        defects: 30,
        demandRate: 900,
        holdingCost: 0.0004,
      };
      const books = recalculate(
        [fileOf(host.sheet('Sensitivity')), bytes].map((file) => ({ file, edits: retype(item) })),
      );
      for (const book of books) expectToAgree(book, item);
    });
  });
});
