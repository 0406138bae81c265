import { mayReferToSpill } from '../../formulas/references';
import { rewriteFormula } from '../../formulas/rewrite/rewrite';
import { finish, type Work } from '../../model/work';
import {
  tableAt,
  type Cells,
  type ExcelTable,
  type Found,
  type Result,
  type Sheet,
  type Surroundings,
  type Value,
} from '../../sharing/changes';
import type { Plan } from '../../sharing/planned-changes';
import { mayNeedWorkings, planChanges } from '../../sharing/plan';
import { areaOf, cellsIn, loadArea, rangeAt } from '../areas';
import { readBlock, type Block, type Loaded } from '../blocks';
import { inBatches, partOf, read, type Monitor } from '../session';
import { blockOf, isCells, namesOf, readSheets } from './places';
import { readRules } from './rules';
import { namesAreEnglish, readTables } from './surroundings';
import { inPieces, readUsed } from './used-cells';

/** Does long work. In a page it must pause often: Office restarts an add-in that does not answer for five seconds. */
export type Pace = <Result>(work: Work<Result>, watcher: Pick<Monitor, 'signal'>) => Result | Promise<Result>;

/** Finds every EPQ call in the workbook and decides what to do about it. Changes nothing. */
export async function scanWorkbook(monitor: Monitor, pace: Pace = finish): Promise<Plan> {
  const sheets = await readSheets(monitor);
  const pieces = await inPieces(await readUsed(sheets, monitor), monitor);
  const tables = await readTables(sheets, monitor);
  const cells: Found[] = [];
  const calculated: Surroundings['calculated'] = [];
  for (const [index, piece] of pieces.entries()) {
    const sheet = sheets.find(({ id }) => id === piece.sheetId) as Sheet;
    const loaded = await readBlock(piece, ['formulas', 'values', 'valueTypes', 'numberFormat'], monitor);
    const scanned = await pace(scanPiece(sheet, piece, loaded, tables), { signal: monitor.signal });
    cells.push(...scanned.found);
    calculated.push(...scanned.calculated);
    monitor.onProgress?.((0.9 * (index + 1)) / pieces.length);
  }
  // Down each column, which is how neighbours can be written together.
  const order = ({ place }: Found): number => {
    const { sheet, area } = place as Cells;
    return (sheets.indexOf(sheet) * 2 ** 15 + area.left) * 2 ** 21 + area.top;
  };
  cells.sort((one, other) => order(one) - order(other));
  await addSpills(
    cells.filter((found) => (mayNeedWorkings(found) || found.maySpill) && typeof found.result !== 'object'),
    partOf(monitor, 0.9, 1),
  );
  const { found, names } = await scanNames(sheets, monitor);
  const around = {
    sheets,
    tables,
    names,
    calculated,
    namesAreEnglish: await namesAreEnglish(sheets, monitor),
  };
  const rules = await readRules(sheets, { ...monitor, onProgress: undefined });
  return pace(planChanges([...cells, ...found], around, rules), { signal: monitor.signal });
}

function resultOf(value: Value | undefined, type: Value | undefined): Result {
  const isPlain = ['String', 'Double', 'Integer', 'Boolean', 'Empty'].includes(String(type));
  return isPlain
    ? (value ?? '')
    : { error: type === 'Error' ? String(value) : 'something other than a plain value' };
}

function resultsOf(values: Value[][], types: Value[][]): Result[][] {
  return values.map((row, down) => row.map((value, across) => resultOf(value, types[down]?.[across])));
}

function inspect(formula: Value, tableName?: string): Pick<Found, 'formula' | 'rewrite'> | undefined {
  if (typeof formula !== 'string' || !formula.startsWith('=')) return undefined;
  const rewrite = rewriteFormula(formula, { tableName });
  return rewrite.kind !== 'untouched' || mayReferToSpill(formula) ? { formula, rewrite } : undefined;
}

function* scanPiece(
  sheet: Sheet,
  piece: Block,
  {
    formulas,
    values,
    valueTypes,
    numberFormat,
  }: Loaded<'formulas' | 'values' | 'valueTypes' | 'numberFormat'>,
  tables: ExcelTable[],
): Work<{ found: Found[]; calculated: Surroundings['calculated'] }> {
  const found: Found[] = [];
  const calculated: Surroundings['calculated'] = [];
  // A spilled cell has a value and no formula of its own.
  const mayBeSpilled = (down: number, across: number): boolean => {
    const [content, value] = [formulas[down]?.[across], values[down]?.[across]];
    // The rows below may be in another piece.
    if (down === formulas.length) return true;
    return value !== undefined && value !== '' && (content === '' || content === value);
  };
  for (const [down, row] of formulas.entries()) {
    for (const [across, content] of row.entries()) {
      const value = values[down]?.[across];
      // Text that looks like a formula is its own value.
      if (content === value) continue;
      const [top, left] = [piece.top + down, piece.left + across];
      const place = { sheet, area: { top, left, bottom: top, right: left } };
      calculated.push({ place, formula: String(content) });
      const inspected = inspect(content, tableAt(place, tables)?.name);
      if (!inspected) continue;
      found.push({
        ...inspected,
        place,
        result: resultOf(value, valueTypes[down]?.[across]),
        isTextFormat: numberFormat[down]?.[across] === '@',
        maySpill: mayBeSpilled(down + 1, across) || mayBeSpilled(down, across + 1),
      });
      yield down / formulas.length;
    }
  }
  return { found, calculated };
}

/** Gives each formula its `results`. Before ExcelApi 1.12, a spill cannot be told from typed values. */
async function addSpills(all: Found[], monitor: Monitor): Promise<void> {
  if (!Office.context.requirements.isSetSupported('ExcelApi', '1.12')) return;
  await inBatches(all, monitor, async (batch) => {
    const blocks = batch
      .map(({ place }) => place)
      .filter(isCells)
      .map(blockOf);
    const spills = await read(async (context) => {
      const ranges = blocks.map((block) =>
        loadArea(
          rangeAt(context.workbook.worksheets.getItem(block.sheetId), block).getSpillingToRangeOrNullObject(),
        ),
      );
      await context.sync();
      return ranges.map(areaOf);
    }, monitor);
    for (const [index, found] of batch.entries()) {
      const area = spills[index];
      found.results =
        area && cellsIn(area) > 1
          ? await readResults(blockOf({ ...(found.place as Cells), area }), monitor)
          : [[found.result]];
    }
  });
}

async function readResults(block: Block, monitor: Monitor): Promise<Result[][]> {
  const { values, valueTypes } = await readBlock(block, ['values', 'valueTypes'], monitor);
  return resultsOf(values, valueTypes);
}

function scanNames(
  sheets: Sheet[],
  monitor: Monitor,
): Promise<{ found: Found[]; names: Surroundings['names'] }> {
  return read(async (context) => {
    const scopes = [undefined, ...sheets].map((sheet) => ({
      sheet,
      names: namesOf(context, sheet).load('items/name,items/formula'),
    }));
    await context.sync();
    const named = scopes.flatMap(({ sheet, names }) =>
      names.items.flatMap((item) => {
        const found = inspect(item.formula);
        return found
          ? [{ item, found: { ...found, place: { sheet, name: item.name }, result: '' } as Found }]
          : [];
      }),
    );

    const frozen = named.filter(({ found }) => found.rewrite.kind === 'freeze');
    for (const { item } of frozen) item.load('type,value');
    await context.sync();
    const arrays = frozen.map(({ item }) =>
      item.type === 'Array' ? item.arrayValues.load('values,types') : undefined,
    );
    await context.sync();
    frozen.forEach(({ item, found }, index) => {
      const array = arrays[index];
      found.results = array ? resultsOf(array.values, array.types) : [[resultOf(item.value, item.type)]];
      found.result = found.results[0]?.[0] ?? '';
    });
    return {
      found: named.map(({ found }) => found),
      names: scopes.flatMap(({ sheet, names }) =>
        names.items.map(({ name, formula }) => ({ sheet, name, formula: String(formula) })),
      ),
    };
  }, monitor);
}
