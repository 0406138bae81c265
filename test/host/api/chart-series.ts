import { invalid } from '../errors';
import { height, width } from '../workbook/area';
import { isBar, newSeries } from '../workbook/charts';
import { addressOf } from '../workbook/sheets';
import type { Chart, Series } from '../workbook/state';
import { ChartFill, ChartLineFormat } from './chart-parts';
import { color, flag, integer, oneOf, optional, range, text } from './checks';
import { ApiType, type Check, child, method, onlyIf, readable, stored } from './define';

const MAX_SERIES = 255;

/** A series has no id: in a later batch the client can find it only by its position. */
interface Plotted {
  chart: Chart;
  series: Series;
}

export const ChartSeriesCollection = new ApiType<Chart>(
  'ChartSeriesCollection',
  {
    count: readable('1.1', (chart) => chart.series.length),
    getItemAt: method('1.1', 'none', [integer(0)], (chart, [index]) =>
      ChartSeries.of({ chart, series: chart.series[index] ?? invalid(`There is no series at ${index}.`) }),
    ),
    add: method('1.7', 'sheet', [optional(text(255)), optional(integer(0))], (chart, [name, index]) => {
      const count = chart.series.length;
      if (count === MAX_SERIES || (index ?? 0) > count) invalid('The series cannot be added there.');
      const series = newSeries(name ?? `Series${count + 1}`);
      chart.series.splice(index ?? count, 0, series);
      return ChartSeries.of({ chart, series });
    }),
  },
  { items: (chart) => chart.series.map((series) => ChartSeries.of({ chart, series })) },
);

const points: Check<string> = (value, scope) => {
  const place = range(value, scope);
  if (height(place.area) > 1 && width(place.area) > 1) invalid('A series takes one row or one column.');
  return addressOf(place);
};

const setting = (since: string, check: Check<unknown>) =>
  stored<Plotted>(since, check, ({ series }) => series);

const hasBars = ({ chart, series }: Plotted) => isBar({ chartType: series.chartType ?? chart.chartType });

const forBars = (since: string, check: Check<unknown>) =>
  onlyIf(hasBars, 'bar charts', setting(since, check));

const forScatter = (since: string, check: Check<unknown>) =>
  onlyIf((plotted) => !hasBars(plotted), 'line and scatter charts', setting(since, check));

const ChartSeries = new ApiType<Plotted>('ChartSeries', {
  name: setting('1.1', text(255)),
  chartType: onlyIf(
    ({ chart }) => chart.chartType.startsWith('Column'),
    'column charts',
    setting('1.7', oneOf('Line')),
  ),
  overlap: forBars('1.8', integer(-100, 100)),
  gapWidth: forBars('1.7', integer(0, 500)),
  invertIfNegative: forBars('1.8', flag),
  smooth: forScatter('1.7', flag),
  // Crosses are left out: a fill hides them, and the API cannot remove a marker's fill.
  markerStyle: forScatter(
    '1.7',
    oneOf('Automatic', 'None', 'Square', 'Diamond', 'Triangle', 'Dot', 'Dash', 'Circle'),
  ),
  markerSize: forScatter('1.7', integer(2, 72)),
  markerBackgroundColor: forScatter('1.7', color),
  markerForegroundColor: forScatter('1.7', color),
  format: child('1.1', ({ series }) => ChartSeriesFormat.of(series.format)),
  setValues: method('1.7', 'sheet', [points], ({ series }, [address]) => void (series.values = address)),
  setXAxisValues: method(
    '1.7',
    'sheet',
    [points],
    ({ series }, [address]) => void (series.xValues = address),
  ),
  delete: method('1.7', 'sheet', [], ({ chart, series }) => {
    chart.series = chart.series.filter((other) => other !== series);
  }),
});

const ChartSeriesFormat = new ApiType<Series['format']>('ChartSeriesFormat', {
  fill: child('1.1', ({ fill }) => ChartFill.of(fill)),
  line: child('1.1', ({ line }) => ChartLineFormat.of(line)),
});
