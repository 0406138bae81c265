/** What both writers need to work out about a sheet's table, columns and charts. */
import { columnsIn, parseArea, placeOf } from './address';
import { isFormula, type Chart, type Content, type Formula, type SheetSpec, type Table } from './spec';

export interface TableColumn {
  heading: string;
  /** Where every row has the same one. */
  formula?: Formula;
}

/** A heading that is not text comes back empty. */
export function columnsOf({ range }: Table, { cells }: SheetSpec): TableColumn[] {
  const { top, left, bottom, right } = parseArea(range);
  return Array.from({ length: right - left + 1 }, (_, across) => {
    const at = (row: number): Content | undefined => cells[row - 1]?.[left - 1 + across];
    const [heading, first] = [at(top), at(top + 1)];
    let formula = isFormula(first) ? first : undefined;
    for (let row = top + 2; formula && row <= bottom; row++) {
      const content = at(row);
      if (!isFormula(content) || content.formula !== formula.formula) formula = undefined;
    }
    return { heading: typeof heading === 'string' ? heading : '', formula };
  });
}

/** The numbers of the columns that are hidden or folded away. */
export function unseenColumns({ hiddenColumns = [], groupedColumns = [] }: SheetSpec): number[] {
  return [...hiddenColumns, ...groupedColumns].flatMap(columnsIn);
}

/** A column chart's line comes last. */
export function seriesOf(chart: Chart): { name: string; x: string; y: string; color?: string }[] {
  return 'line' in chart && chart.line ? [...chart.series, chart.line] : chart.series;
}

/** Excel leaves hidden cells out of a chart unless it is told otherwise. */
export function plotsUnseenCells(chart: Chart, ownSheet: string, sheets: SheetSpec[]): boolean {
  return seriesOf(chart)
    .flatMap(({ x, y }) => [x, y])
    .some((range) => {
      const { sheetName, cells } = placeOf(range, ownSheet);
      const { left, right } = parseArea(cells);
      const sheet = sheets.find(({ name }) => name === sheetName);
      return sheet && unseenColumns(sheet).some((column) => column >= left && column <= right);
    });
}
