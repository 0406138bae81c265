import { readFileSync } from 'node:fs';
import { readText } from '../../src/files/read/text';
import { writeXlsx } from '../../src/files/xlsx/write';
import { asRanges } from '../../src/functions/cells';
import { IMPLEMENTATIONS } from '../../src/functions/implementations';
import { TABLE_FUNCTIONS } from '../../src/functions/table-functions';
import type { Model } from '../../src/model/inputs';
import { finish } from '../../src/model/work';
import { asGiven } from '../../src/model/given';
import { PAPER_EXAMPLE } from '../../src/model/inputs';
import { planWheels } from '../../src/planning/wheel';
import { plantOf } from '../../src/tables/merge/plant';
import { logSheet } from '../../src/sharing/log-sheet';
import { workingsSheet } from '../../src/sharing/workings/sheet';
import { parseArea } from '../../src/sheets/address';
import { examplesSheet } from '../../src/sheets/examples/sheet';
import { sensitivitySheet } from '../../src/sheets/sensitivity/sheet';
import { planSheet } from '../../src/sheets/plan/sheet';
import { scheduleWorkbook } from '../../src/sheets/schedule/workbook';
import { isFormula, type SheetSpec, type Writable } from '../../src/sheets/spec';
import { templateSheet, templateWorkbook } from '../../src/sheets/template';
import { wheelSheet } from '../../src/sheets/wheel/sheet';
import { SIGNATURES } from '../../src/signatures/signatures';
import { readItemTable } from '../../src/tables/item-table';
import { planFor } from '../planning/plants';
import { evaluate } from '../support/evaluate';
import { EXAMPLE_FILE } from '../support/plan-tables';
import { requestFor, yoghurt } from '../support/given-items';
import { renderingFaults } from '../support/rendering';
import { describeWith } from '../support/tools';
import { bare, everything } from './schedule/plants';

const CALENDAR = { daysPerYear: 365, hoursPerDay: 16 };
const [WATER, KETCHUP, CAPS] = [
  'Sparkling mineral water lemon & lime 24 x 330 ml sleek can',
  'ORGANIC TOMATO KETCHUP TOP-DOWN SQUEEZE 12 X 570 G',
  'Closure 28 mm PCO 1881 white',
];
const [CANNING, MOULDING] = ['High-speed canning line 2 (north hall)', 'Injection moulding'];

/** Long names, figures as a formula leaves them, and a plant that counts in millions. */
const DEMANDING = `Item,Line,Demand per day,Production per day,Setup cost,Setup time (hours),Unit cost,Holding cost per day,Defects (%),Decay rate per day,Shelf life (days),Min batch,Batch multiple,Current batch,On hand
${WATER},${CANNING},328767.123456789,1440000,12500.3333333333,2.33333333333333,0.216666666666667,0.000130593607305936,1.66666666666667,0.00304592074847085,270,,2400,12000000,2500000
${KETCHUP},${CANNING},120.547945205479,9000.33333333333,250,0.416666666666667,6.5,0.00391780821917808,2,0.0000304592074847085,,,,1746.66666666667,300
${CAPS},${MOULDING},12345678.9012346,48000000,1850000,7.5,12.3333333333333,0.00743378995433790,0.5,0,,250000000,,400000000,20000000`;
/** Each row earns a long note. */
const TROUBLED = `Item,Line,Demand per day,Production per day,Setup cost,Holding cost per day,Unit cost,Decay rate per day,Min batch,Max batch,Current batch,Lead time (days),Service level (%)
${WATER},${CANNING},800,900,250,0.004,6.5,0.003,50000,,1700,5,95
${KETCHUP},${CANNING},950,900,250,0.004,6.5,0,,,1700,5,95
${CAPS},${CANNING},120,900,to be confirmed,0.004,6.5,0,,,1700,5,95
Lids,${CANNING},120,900,250,0.004,6.5,0,5000,3000,1700,5,95`;
/** More demand than the line can meet, with codes beside the names. */
const OVERLOADED = `Item,Description,Line,Demand (cases per day),Production (cases per day),Setup cost,Setup time (hours),Holding cost per day,Shelf life (days),Max stock,Safety stock,On hand
FG-100234-EU,${WATER},${CANNING},780000.5,1000000,250,6,0.004,9,900000,500000,1000
FG-100871-UK,${KETCHUP},${CANNING},640000,900000,250,6,0.004,,,200000,3000000`;
const EXAMPLE = readFileSync(EXAMPLE_FILE, 'utf8');

const tableOf = (text: string) => readItemTable(readText(text), CALENDAR);

function wheelOf(text: string, model: Model): SheetSpec {
  const table = tableOf(text);
  return wheelSheet(table, finish(planWheels(plantOf(table), { model, effort: 0.02 })), model);
}

function filledTemplate(): SheetSpec {
  const sheet = templateSheet();
  sheet.cells[3] = [CAPS, 4_506_172_799, 48_000_000, 1000 / 3, 0.0000304592074847085, 0.22, MOULDING, 7 / 3];
  return sheet;
}

/** LibreOffice has no add-in, so each check shows its reference answer, and each table is spilled for it. */
async function answeredExamples(): Promise<SheetSpec> {
  const sheet = examplesSheet('EPQ for Excel 1.0.0; Excel 16.0.18526.20168 on PC, ExcelApi 1.18, en-GB');
  const cells = sheet.cells.map((row) =>
    row.map((cell, at) => (isFormula(cell) && /^=IF\(|EPQ\./.test(cell.formula) ? row[at + 1] : cell)),
  );
  const cellsAt = (range: string) => {
    const { top, left, bottom, right } = parseArea(range);
    return cells
      .slice(top - 1, bottom)
      .map((row) => Array.from({ length: right - left + 1 }, (_, at) => row[left - 1 + at] ?? null));
  };
  const call = (id: string, args: unknown[]) => {
    const name = id.replace('EPQ.', '') as 'SENSITIVITY' | 'PLAN' | 'WHEEL';
    const given = SIGNATURES[name].parameters.map((_, at) => args[at] ?? null);
    const ranges = asRanges(given, given.length);
    return name === 'SENSITIVITY'
      ? IMPLEMENTATIONS[name](ranges)
      : TABLE_FUNCTIONS[name](ranges, { aborted: false });
  };
  for (const [top, [first]] of sheet.cells.entries())
    if (isFormula(first) && first.formula.startsWith('=EPQ.')) {
      const spill = await evaluate(first.formula, call, cellsAt);
      cells.splice(top, spill.length, ...spill);
    }
  return { ...sheet, cells };
}

/** Only Excel is given the log, and it fits a row without a height to its wrapped text. */
function fittedLog(): SheetSpec {
  const sheet = logSheet(
    [
      {
        entry: 1,
        sheetName: 'Production plan 2027 north hall',
        label: 'AB1200:AN1450',
        outcome: 'frozen',
        reason: 'It reads a whole table, which no formula can do.',
        original: `=EPQ.PLAN('Production plan 2027 north hall'!$A$1:$Q$250,"exact",240,16)`,
        fingerprint: '0123456789abcdef',
        tracker: '=0',
      },
    ],
    1,
  );
  sheet.rowHeights[sheet.cells.length] ??= 409;
  return sheet;
}

function workings(): SheetSpec {
  const where = "'Production plan 2027 north hall'!AB1200";
  const item = {
    setup_cost: '1850000',
    production_rate: '48000000',
    demand_rate: '10^8/7',
    holding_cost: '0.22/365',
  };
  const service = { demand_rate: '10^8/7', demand_sd: '10^6/3', lead_time: '7/3', service_level: '0.985' };
  const sheet = workingsSheet(
    {
      name: 'EPQ workings',
      rows: [
        { where, name: 'BATCH', given: { ...item, model: '"exact"' } },
        { where, name: 'BATCH', given: { ...item, production_rate: '5' } },
        {
          where,
          name: 'BATCH',
          given: { ...item, model: '"exact"', decay_rate: '0.5', setup_cost: '10^12' },
        },
        { where, name: 'TC', given: { ...item, model: '"exact"', decay_rate: '0.01', q: '10^12' } },
        { where, name: 'REORDERPOINT', given: service },
        { where, name: 'SAFETYSTOCK', given: { ...service, service_level: '95' } },
      ],
    },
    1,
  );
  // Only Excel is given this sheet, and the file writer's calculator has no LOWER.
  const cells = sheet.cells.map((row) =>
    row.map((cell) => (isFormula(cell) ? { formula: cell.formula.replace('LOWER(', '(') } : cell)),
  );
  return { ...sheet, cells };
}

const SHEETS: Record<string, () => Writable | Promise<Writable>> = {
  'a sensitivity sheet with long decimals': () =>
    sensitivitySheet(
      requestFor(
        asGiven({
          ...PAPER_EXAMPLE,
          holdingCost: 1.43 / 365,
          decayRate: -Math.log(0.97) / 10,
          setupCost: 123_456.789,
        }),
      ),
    ),
  'a sensitivity sheet with everything': () =>
    sensitivitySheet(
      yoghurt(
        {
          model: 'exact',
          figures: {
            productionRate: 90_000,
            demandRate: 52_000,
            defects: 1 / 75,
            stockEffect: 0.001,
            margin: 2,
            defectCost: 1 / 3,
          },
          limits: { shelfLife: 11, minBatch: 60_000, batchMultiple: 1200, maxStock: 30_000 },
          reserve: 1234.5678,
        },
        {
          name: 'Greek-style strained yoghurt with wild strawberry and elderflower, 12 × 150 g tray',
          currentBatch: 2_400_000,
          ranges: { demandRate: { low: 40_000, high: 89_000 }, holdingCost: { low: 0.18 } },
        },
      ),
    ),
  'a sensitivity sheet with short times': () =>
    sensitivitySheet(
      yoghurt(
        { figures: { setupCost: 0.02, decayRate: 0.9 } },
        { period: 'month', calendar: {}, currentBatch: 50 },
      ),
    ),
  'the example’s plan': () => planSheet(tableOf(EXAMPLE), 'paper'),
  'a demanding plan': () => planSheet(tableOf(DEMANDING), 'exact'),
  'a troubled plan': () => planSheet(tableOf(TROUBLED), 'paper'),
  'the example’s wheel': () => wheelOf(EXAMPLE, 'paper'),
  'a demanding wheel': () => wheelOf(DEMANDING, 'exact'),
  'a troubled wheel': () => wheelOf(TROUBLED, 'paper'),
  'a schedule with everything': () => scheduleWorkbook(everything('exact')),
  'a schedule without dates': () => scheduleWorkbook(bare()),
  'a demanding schedule': () =>
    scheduleWorkbook(planFor({ items: DEMANDING }, { model: 'exact', calendar: CALENDAR }).plan),
  'a schedule that runs short': () =>
    scheduleWorkbook(planFor({ items: OVERLOADED }, { calendar: CALENDAR }).plan),
  'the item template': filledTemplate,
  'the plant’s template': () => templateWorkbook(20_822),
  'the examples': answeredExamples,
  'the sharing log': fittedLog,
  'the sharing workings': workings,
};

describeWith('libreoffice')('no ### and no cut text', () => {
  let faults: string[][];
  beforeAll(async () => {
    const specs = await Promise.all(Object.values(SHEETS).map((make) => make()));
    faults = renderingFaults(specs.map(writeXlsx));
  }, 180_000);

  test.each(Object.keys(SHEETS).map((name, index) => [name, index] as const))('on %s', (_, index) =>
    expect(faults[index]).toEqual([]),
  );
});
