import { EpqError } from '../model/errors';
import { placeOf } from '../sheets/address';
import { checkWorkbook, freeNames, freeTableNames } from '../sheets/limits';
import { plotsUnseenCells } from '../sheets/parts';
import { sheetsOf, type SheetSpec, type Table, type Writable } from '../sheets/spec';
import {
  checkEditable,
  codeOf,
  explain,
  loadEditable,
  read,
  stopIfCancelled,
  write,
  type Monitor,
} from './session';
import { queueCells } from './write-cells';
import { queueChart } from './write-charts';
import {
  queueConditionalFormats,
  queueFormats,
  queueGroups,
  queuePrintSetup,
  queueView,
} from './write-formats';
import { renamed } from './write-renamed';
import { applyStyling } from './write-styling';

export interface Written {
  /** The first sheet's. */
  name: string;
  /** Of the sheets that the user sees. */
  shown: string[];
  /** False when every figure is there, but Excel refused some of the styling. */
  isFullyStyled: boolean;
}

/** Adds the sheets under free names. If that fails or is cancelled, the workbook is left as it was. */
export async function writeSheet(
  spec: Writable,
  monitor: Monitor = {},
  { activate } = { activate: true },
): Promise<Written> {
  const added: string[] = [];
  let areAdded = false;
  try {
    checkWorkbook(sheetsOf(spec));
    const sheets = await underFreeNames(sheetsOf(spec), monitor);
    stopIfCancelled(monitor);
    const isFullyStyled = await write(async (context) => {
      const pendingSheets = await addSheets(context, sheets, added);
      areAdded = true;
      await fill(context, pendingSheets, monitor);
      return finish(context, pendingSheets, activate);
    });
    const shown = sheets.filter(({ isHidden }) => !isHidden).map(({ name }) => name);
    return { name: shown[0] ?? '', shown, isFullyStyled };
  } catch (error) {
    // Someone else has just taken the name, so the sheet of that name is theirs.
    if (codeOf(error) === 'ItemAlreadyExists' && (!areAdded || added.length === 1)) added.pop();
    const leftOver: string[] = [];
    for (const name of added) if (!(await removeSheet(name))) leftOver.push(`"${name}"`);
    const remedy = `Delete the unfinished sheet${leftOver.length > 1 ? 's' : ''} ${leftOver.join(', ')}.`;
    throw new EpqError(`${explain(error)} ${leftOver.length > 0 ? remedy : 'The workbook is as it was.'}`);
  }
}

function underFreeNames(sheets: SheetSpec[], monitor: Monitor): Promise<SheetSpec[]> {
  return read(async (context) => {
    const { workbook } = context;
    const editable = loadEditable(context);
    const worksheets = workbook.worksheets.load('items/name');
    // Tables and defined names share one set of names.
    const alternatives = sheets.some(({ table }) => table)
      ? [workbook.tables.load('items/name'), workbook.names.load('items/name')]
      : [];
    await context.sync();
    checkEditable(editable());
    const namesOf = (items: { name: string }[]): string[] => items.map(({ name }) => name);
    return renamed(
      sheets,
      freeNames(namesOf(sheets), namesOf(worksheets.items)),
      freeTableNames(
        sheets,
        alternatives.flatMap(({ items }) => namesOf(items)),
      ),
    );
  }, monitor);
}

/** A sheet on its way into the workbook. */
interface PendingSheet {
  sheet: SheetSpec;
  worksheet: Excel.Worksheet;
  /** Steps that it can do without. */
  styling: (() => void)[];
}

/** All are there before any formula names one. `added` is told of each that may have to be removed. */
async function addSheets(
  context: Excel.RequestContext,
  sheets: SheetSpec[],
  added: string[],
): Promise<PendingSheet[]> {
  const pendingSheets: PendingSheet[] = [];
  for (const sheet of sheets) {
    added.push(sheet.name);
    // Naming the sheet as it is added keeps the user's undo history, which renaming would wipe.
    pendingSheets.push({ sheet, worksheet: context.workbook.worksheets.add(sheet.name), styling: [] });
    // Of several, a request for each tells which one failed.
    if (sheets.length > 1) await context.sync();
  }
  return pendingSheets;
}

async function fill(
  context: Excel.RequestContext,
  pendingSheets: PendingSheet[],
  monitor: Monitor,
): Promise<void> {
  const sheets = pendingSheets.map(({ sheet }) => sheet);
  const send = async (): Promise<void> => {
    await context.sync();
    stopIfCancelled(monitor);
  };
  const rangesFrom =
    ({ sheet, worksheet }: PendingSheet) =>
    (range: string): Excel.Range => {
      const { sheetName, cells } = placeOf(range, sheet.name);
      return (pendingSheets.find((other) => other.sheet.name === sheetName)?.worksheet ?? worksheet).getRange(
        cells.replaceAll('$', ''),
      );
    };

  // Names go first, so that the formulas bind to them and not to a workbook name of the same spelling.
  for (const pendingSheet of pendingSheets)
    for (const { name, range } of pendingSheet.sheet.names)
      pendingSheet.worksheet.names.add(name, rangesFrom(pendingSheet)(range));
  const rows = sheets.reduce((total, { cells }) => total + cells.length, 0);
  let rowsDone = 0;
  for (const { sheet, worksheet } of pendingSheets) {
    for (const done of queueCells(worksheet, sheet)) {
      await context.sync();
      monitor.onProgress?.((rowsDone + done * sheet.cells.length) / rows);
      stopIfCancelled(monitor);
    }
    rowsDone += sheet.cells.length;
    if (pendingSheets.length > 1) await send();
  }
  // Under manual calculation, a formula would keep what it made of cells that were still empty. Sheets that
  // depend on each other cannot be calculated one by one.
  if (pendingSheets.length === 1) pendingSheets[0]?.worksheet.calculate(false);
  else context.application.calculate('Recalculate');

  for (const pendingSheet of pendingSheets) {
    const { sheet, worksheet, styling } = pendingSheet;
    if (sheet.table) styling.push(...queueTable(worksheet, sheet.table));
    for (const formats = queueFormats(worksheet, sheet); !formats.next().done;) await send();
    const charts = sheet.charts.map((chart, place) =>
      queueChart(worksheet, chart, {
        place,
        rangeAt: rangesFrom(pendingSheet),
        plotsUnseen: plotsUnseenCells(chart, sheet.name, sheets),
      }),
    );
    await send();
    for (const chart of charts) chart.queueSeries();
    await send();
    styling.push(...charts.flatMap((chart) => chart.styling));
  }
}

/**
 * Made over cells that are filled already, so that Excel takes each column of one formula for a calculated
 * column. A formula that is written into a table would be spread over its whole column.
 */
function queueTable(worksheet: Excel.Worksheet, { name, range }: Table): (() => void)[] {
  const table = worksheet.tables.add(worksheet.getRange(range), true);
  return [
    () => (table.name = name),
    () => {
      table.showBandedRows = false;
      // The plainest of the styles. The API documents no way to have none.
      table.style = 'TableStyleLight1';
    },
  ];
}

/** What some platforms refuse in part. Tells whether Excel took it all. */
async function finish(
  context: Excel.RequestContext,
  pendingSheets: PendingSheet[],
  activate: boolean,
): Promise<boolean> {
  const outcomes: boolean[] = [];
  // Panes freeze on the active sheet only, so each has its turn, and the first comes last.
  for (const { sheet, worksheet, styling } of [...pendingSheets].reverse()) {
    const isVisited = activate && (!sheet.isHidden || sheet.freeze);
    // Groups and conditional formats each lead a request, since they must not be added twice.
    if (sheet.groupedColumns?.length)
      outcomes.push(await applyStyling(context, [() => queueGroups(worksheet, sheet)]));
    outcomes.push(
      await applyStyling(context, [
        () => queueConditionalFormats(worksheet, sheet),
        ...(isVisited ? [() => worksheet.activate()] : []),
        () => queueView(worksheet, sheet),
        () => queuePrintSetup(worksheet, sheet),
        ...styling,
        ...(sheet.isHidden ? [() => (worksheet.visibility = 'Hidden')] : []),
      ]),
    );
  }
  return outcomes.every(Boolean);
}

/** Whether the sheet is gone, or never was. */
export async function removeSheet(name: string): Promise<boolean> {
  try {
    await write(async (context) => {
      const worksheet = context.workbook.worksheets.getItemOrNullObject(name).load('name');
      await context.sync();
      if (!worksheet.isNullObject) worksheet.delete();
      await context.sync();
    });
    return true;
  } catch {
    return false;
  }
}
