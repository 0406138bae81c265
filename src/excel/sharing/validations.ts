import type { Sheet } from '../../sharing/changes';
import type { RuleFormula } from '../../sharing/rules';
import type { Area } from '../../sheets/address';
import { areasOf, halvesOf, LAST_COLUMN, LAST_ROW, loadAreas, rangeAt, widthOf } from '../areas';
import { inBatches, isRefusal, read, type Monitor } from '../session';

/** For each sheet. A column with a different rule in every cell would take two million. */
const MOST_RANGES_ASKED = 20_000;

export function validatedCells(range: Excel.Range): Excel.RangeAreas {
  return range.getSpecialCellsOrNullObject('DataValidations').load('areaCount');
}

/**
 * Adds the formulas of a sheet's validation rules to `found`, and tells whether those are all. Excel has no
 * list of rules and gives one only for a range that has it throughout, so other ranges are halved.
 */
export async function readValidations(
  sheet: Sheet,
  found: RuleFormula[],
  monitor: Monitor,
): Promise<boolean> {
  let open = await areasToSearch(sheet, monitor);
  let asked = 0;
  while (open.length > 0) {
    asked += open.length;
    if (asked > MOST_RANGES_ASKED) return false;
    const halves: Area[] = [];
    await inBatches(open, monitor, async (batch) => {
      const { formulas, mixed } = await readAreas(sheet, batch, monitor);
      found.push(...formulas);
      // Rules tend to run down columns.
      halves.push(...mixed.flatMap((area) => halvesOf(area, widthOf(area) > 1)));
    });
    open = halves;
  }
  return true;
}

/** The whole sheet where Excel refuses to pick the cells out, as it may on a protected one. */
async function areasToSearch(sheet: Sheet, monitor: Monitor): Promise<Area[]> {
  try {
    return await read(async (context) => {
      const cells = validatedCells(context.workbook.worksheets.getItem(sheet.id).getRange());
      await context.sync();
      if (cells.isNullObject) return [];
      const ranges = loadAreas(cells);
      await context.sync();
      return areasOf(ranges);
    }, monitor);
  } catch (error) {
    if (isRefusal(error)) return [{ top: 1, left: 1, bottom: LAST_ROW, right: LAST_COLUMN }];
    throw error;
  }
}

function readAreas(
  sheet: Sheet,
  areas: Area[],
  monitor: Monitor,
): Promise<{ formulas: RuleFormula[]; mixed: Area[] }> {
  return read(async (context) => {
    const worksheet = context.workbook.worksheets.getItem(sheet.id);
    const all = areas.map((area) => ({
      area,
      validation: rangeAt(worksheet, area).dataValidation.load('type'),
    }));
    await context.sync();
    const uniform = all.filter(({ validation }) => validation.type !== 'None' && !isMixed(validation));
    for (const { validation } of uniform) validation.load('rule');
    await context.sync();
    return {
      formulas: uniform.flatMap(({ area, validation }) =>
        formulasOf(validation.rule).map((formula) => ({ formula, areas: [area] })),
      ),
      mixed: all.filter(({ validation }) => isMixed(validation)).map(({ area }) => area),
    };
  }, monitor);
}

function isMixed({ type }: Excel.DataValidation): boolean {
  return type === 'Inconsistent' || type === 'MixedCriteria';
}

function formulasOf({ custom, list, ...bounded }: Excel.DataValidationRule): string[] {
  const { wholeNumber, decimal, date, time, textLength } = bounded;
  const bounds = wholeNumber ?? decimal ?? date ?? time ?? textLength;
  // Any other source is the list's own words.
  const source = String(list?.source).startsWith('=') ? list?.source : undefined;
  return [custom?.formula, source, bounds?.formula1, bounds?.formula2].filter(
    (formula): formula is string => typeof formula === 'string',
  );
}
