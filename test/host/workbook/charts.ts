import { areaAt, height, width } from './area';
import { cellAt } from './cells';
import { addressOf, newId } from './sheets';
import type { Axis, Chart, Place, Series, Title } from './state';

/** Columns are bars too. */
export const isBar = ({ chartType }: Pick<Chart, 'chartType'>) => /^(Bar|Column)/.test(chartType);

const newTitle = (): Title => ({ format: { font: {} } });
const newAxis = (): Axis => ({ title: newTitle(), majorGridlines: { format: { line: {} } } });
export const newSeries = (name: string): Series => ({ name, format: { fill: {}, line: {} } });

export function newChart(name: string, chartType: string): Chart {
  const axes = { categoryAxis: newAxis(), valueAxis: newAxis() };
  return { id: newId(), name, chartType, title: newTitle(), legend: {}, axes, series: [] };
}

/**
 * Each column or row becomes a series, except that a first one of labels (or, in a scatter chart, any
 * first one) gives the horizontal values, and leading text gives the names. Excel's own guess is
 * undocumented, so nothing should depend on how many series come out.
 */
export function guessSeries(chart: Chart, { sheet, area }: Place, seriesBy = 'Auto'): Series[] {
  const byRows = seriesBy === 'Auto' ? width(area) > height(area) : seriesBy === 'Rows';
  const [lines, length] = byRows ? [height(area), width(area)] : [width(area), height(area)];
  const textAt = (line: number, point: number) => {
    const [down, across] = byRows ? [line, point] : [point, line];
    const value = cellAt(sheet, area.top + down, area.left + across)?.value;
    return typeof value === 'string' ? value : undefined;
  };
  const firstPoint = length > 1 && textAt(lines - 1, 0) !== undefined ? 1 : 0;
  const firstLine = lines > 1 && (!isBar(chart) || textAt(0, length - 1) !== undefined) ? 1 : 0;
  const points = (line: number) =>
    addressOf({
      sheet,
      area: byRows
        ? areaAt(area.top + line, area.left + firstPoint, 1, length - firstPoint)
        : areaAt(area.top + firstPoint, area.left + line, length - firstPoint, 1),
    });

  return Array.from({ length: lines - firstLine }, (_, index) => ({
    ...newSeries(textAt(firstLine + index, 0) ?? `Series${index + 1}`),
    values: points(firstLine + index),
    xValues: firstLine ? points(0) : undefined,
  }));
}
