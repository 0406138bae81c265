import { address, parseArea } from '../sheets/address';
import { alternativeText, chartName } from '../sheets/chart-text';
import { seriesOf } from '../sheets/parts';
import type { Axis, BarSeries, Chart, ScatterSeries } from '../sheets/spec';

const TYPE = {
  bar: 'BarClustered',
  stackedBar: 'BarStacked',
  column: 'ColumnClustered',
  stackedColumn: 'ColumnStacked',
  scatter: 'XYScatterLines',
} as const;
const MARKER = {
  circle: 'Circle',
  square: 'Square',
  diamond: 'Diamond',
  triangle: 'Triangle',
} as const;
const GRID_COLOR = '#E0E0E0';

/** A chart on its way into the workbook. Its steps come after the request that added it. */
export interface PendingChart {
  /** Replaces the series that Excel guessed with the ones described. */
  queueSeries(): void;
  /** Each can be refused, or run again, without harm to the others. */
  styling: (() => void)[];
}

interface Setting {
  /** Among the sheet's charts. */
  place: number;
  rangeAt(range: string): Excel.Range;
  plotsUnseen: boolean;
}

export function queueChart(
  worksheet: Excel.Worksheet,
  spec: Chart,
  { place, rangeAt, plotsUnseen }: Setting,
): PendingChart {
  const chart = worksheet.charts.add(TYPE[spec.kind], rangeAt(spec.series[0]?.y ?? ''), 'Columns');
  if (plotsUnseen) chart.plotVisibleOnly = false;
  const { top, left, bottom, right } = parseArea(spec.range);
  chart.setPosition(address(top, left), address(bottom, right));
  const guessed = chart.series.load('count');

  return {
    queueSeries() {
      for (let index = guessed.count - 1; index >= 0; index--) chart.series.getItemAt(index).delete();
      for (const series of seriesOf(spec)) {
        const target = chart.series.add(series.name);
        target.setValues(rangeAt(series.y));
        target.setXAxisValues(rangeAt(series.x));
        if ('line' in spec && series === spec.line) target.chartType = 'Line';
      }
      chart.name = chartName(place);
      chart.title.text = spec.title;
      if (spec.xAxis.title) chart.axes.categoryAxis.title.text = spec.xAxis.title;
      if (spec.yAxis.title) chart.axes.valueAxis.title.text = spec.yAxis.title;
      if (spec.legend) chart.legend.position = 'Bottom';
      chart.legend.visible = spec.legend;
    },
    styling: [
      () => styleAxes(chart.axes, spec),
      () => styleSeries(chart.series, spec),
      () => {
        chart.title.format.font.size = 12;
        chart.title.format.font.bold = true;
      },
      () => {
        // A chart has no alternative text of its own, but it is also one of the sheet's shapes.
        worksheet.shapes.getItem(chartName(place)).altTextDescription = alternativeText(spec);
      },
    ],
  };
}

function styleAxes({ categoryAxis, valueAxis }: Excel.ChartAxes, { kind, xAxis, yAxis }: Chart): void {
  const hasBars = kind === 'bar' || kind === 'stackedBar';
  // On an axis of dates, a week's column would be one day wide.
  if (kind === 'column' || kind === 'stackedColumn') categoryAxis.categoryType = 'TextAxis';
  if (hasBars) categoryAxis.reversePlotOrder = true;
  if (yAxis.max !== undefined) valueAxis.maximum = yAxis.max;
  if (yAxis.min !== undefined) valueAxis.minimum = yAxis.min;
  styleLabels(categoryAxis, xAxis, 'Low');
  // Reversed categories have their high end at the bottom. Moving the crossing there would do too, but the
  // API leaves unclear which axis takes that setting, and on the wrong one the bars would start at the far end.
  styleLabels(valueAxis, yAxis, hasBars ? 'High' : 'Low');
  valueAxis.majorGridlines.format.line.color = GRID_COLOR;
}

function styleLabels(axis: Excel.ChartAxis, { numberFormat }: Axis, end: 'Low' | 'High'): void {
  axis.tickLabelPosition = end;
  axis.numberFormat = numberFormat || 'General';
}

/** What `series.add` returned does not outlive its request, so each series is looked up again. */
function styleSeries(targets: Excel.ChartSeriesCollection, spec: Chart): void {
  if (spec.kind === 'scatter') spec.series.forEach((one, index) => styleLine(targets.getItemAt(index), one));
  else
    spec.series.forEach((one, index) =>
      styleBars(targets.getItemAt(index), one, spec.kind === 'column' ? 0 : 100),
    );
  if (!('line' in spec && spec.line)) return;
  styleLine(targets.getItemAt(spec.series.length), {
    ...spec.line,
    line: { weight: 2, dashed: spec.line.dashed },
  });
}

function styleBars(target: Excel.ChartSeries, { color }: BarSeries, overlap: number): void {
  target.overlap = overlap;
  target.gapWidth = 50;
  target.invertIfNegative = false;
  if (color) return target.format.fill.setSolidColor(color);
  target.format.fill.clear();
  target.format.line.lineStyle = 'None';
}

function styleLine(target: Excel.ChartSeries, { color, line, marker }: ScatterSeries): void {
  target.smooth = false;
  if (line) {
    target.format.line.color = color;
    target.format.line.weight = line.weight;
  }
  target.format.line.lineStyle = line ? (line.dashed ? 'Dash' : 'Continuous') : 'None';
  target.markerStyle = marker ? MARKER[marker.shape] : 'None';
  if (!marker) return;
  target.markerSize = marker.size;
  target.markerBackgroundColor = color;
  target.markerForegroundColor = color;
}
