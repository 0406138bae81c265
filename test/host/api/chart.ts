import { fail, invalid } from '../errors';
import { formatArea } from '../workbook/area';
import { guessSeries, newChart } from '../workbook/charts';
import { sameName } from '../workbook/sheets';
import type { Chart as State, Sheet } from '../workbook/state';
import { ChartAxes, ChartLegend, ChartTitle } from './chart-parts';
import { ChartSeriesCollection } from './chart-series';
import { areaOn, flag, oneOf, optional, range, rangeOrText, text } from './checks';
import { ApiType, child, method, readable, stored } from './define';

const chartType = oneOf(
  'BarClustered',
  'BarStacked',
  'ColumnClustered',
  'ColumnStacked',
  'XYScatter',
  'XYScatterLines',
  'XYScatterLinesNoMarkers',
);
const seriesBy = optional(oneOf('Auto', 'Columns', 'Rows'));

export const ChartCollection = new ApiType<Sheet>(
  'ChartCollection',
  {
    add: method('1.1', 'sheet', [chartType, range, seriesBy], ({ charts }, [type, source, by]) => {
      const chart = newChart(`Chart ${charts.length + 1}`, type);
      chart.series = guessSeries(chart, source, by);
      charts.push(chart);
      return Chart.of(chart);
    }),
    getItem: method('1.1', 'none', [text()], ({ charts }, [key]) => {
      const chart = charts.find(({ id, name }) => id === key || sameName(name, key));
      return Chart.of(chart ?? fail('ItemNotFound', `There is no chart "${key}".`));
    }),
  },
  { items: ({ charts }) => charts.map((chart) => Chart.of(chart)) },
);

/** Microsoft's samples reach a chart as a shape by its name. The stand-in has no other shapes. */
export const ShapeCollection = new ApiType<Sheet>('ShapeCollection', {
  getItem: method('1.9', 'none', [text()], ({ charts }, [key]) =>
    Shape.of(
      charts.find(({ name }) => sameName(name, key)) ?? fail('ItemNotFound', `There is no shape "${key}".`),
    ),
  ),
});

const Shape = new ApiType<State>('Shape', { altTextDescription: stored('1.9', text()) });

const Chart = new ApiType<State>(
  'Chart',
  {
    id: readable('1.7', ({ id }) => id),
    chartType: readable('1.7', (chart) => chart.chartType),
    // The API states no limit, so the stand-in keeps to the one that Excel has for the name of a chart sheet.
    name: stored('1.1', text(31, 1)),
    displayBlanksAs: stored('1.8', oneOf('NotPlotted', 'Zero', 'Interplotted')),
    plotVisibleOnly: stored('1.8', flag),
    title: child('1.1', ({ title }) => ChartTitle.of(title)),
    legend: child('1.1', ({ legend }) => ChartLegend.of(legend)),
    axes: child('1.1', (chart) => ChartAxes.of(chart)),
    series: child('1.1', (chart) => ChartSeriesCollection.of(chart)),
    setPosition: method(
      '1.1',
      'sheet',
      [rangeOrText, optional(rangeOrText)],
      (chart, [start, end], scope) => {
        const sheet = scope.workbook.sheets.find(({ charts }) => charts.includes(chart));
        if (!sheet) fail('ItemNotFound', 'The chart was deleted.');
        const { top, left } = areaOn(sheet, start, scope);
        const { bottom, right } = areaOn(sheet, end ?? start, scope);
        if (bottom < top || right < left) invalid('The end cell comes before the start cell.');
        chart.position = formatArea({ top, left, bottom, right });
      },
    ),
  },
  { id: ({ id }) => id },
);
