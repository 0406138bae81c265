import { address, parseArea } from '../sheets/address';
import type { Axis, Chart, Series } from '../sheets/spec';

const MARKER = {
  circle: 'Circle',
  square: 'Square',
  diamond: 'Diamond',
  triangle: 'Triangle',
  x: 'X',
  plus: 'Plus',
} as const;
const GRID_COLOR = '#E0E0E0';

/** A chart on its way into the workbook. Its steps come after the request that added it. */
export interface ChartDraft {
  /** Replaces the series that Excel guessed with the ones described. */
  queueSeries(): void;
  queueAxes(): void;
  queueSeriesLook(): void;
}

export function queueChart(worksheet: Excel.Worksheet, spec: Chart): ChartDraft {
  const type = spec.kind === 'bar' ? 'BarClustered' : 'XYScatterLines';
  const chart = worksheet.charts.add(type, worksheet.getRange(spec.series[0]?.y), 'Columns');
  const { top, left, bottom, right } = parseArea(spec.range);
  chart.setPosition(address(top, left), address(bottom, right));
  const guessed = chart.series.load('count');

  return {
    queueSeries() {
      for (let index = guessed.count - 1; index >= 0; index--) chart.series.getItemAt(index).delete();
      for (const series of spec.series) {
        const target = chart.series.add(series.name);
        target.setValues(worksheet.getRange(series.y));
        target.setXAxisValues(worksheet.getRange(series.x));
      }
      chart.name = spec.title;
      chart.title.text = spec.title;
      chart.axes.categoryAxis.title.text = spec.xAxis.title;
      chart.axes.valueAxis.title.text = spec.yAxis.title;
      if (spec.legend) chart.legend.position = 'Bottom';
      chart.legend.visible = spec.legend;
    },
    queueAxes() {
      chart.title.format.font.size = 12;
      chart.title.format.font.bold = true;
      styleAxis(chart.axes.categoryAxis, spec.xAxis);
      styleAxis(chart.axes.valueAxis, spec.yAxis);
      chart.axes.valueAxis.majorGridlines.format.line.color = GRID_COLOR;
      if (spec.kind === 'bar') chart.axes.categoryAxis.reversePlotOrder = true;
    },
    queueSeriesLook() {
      // What `series.add` returned does not outlive its request, so each series is looked up again.
      const style = spec.kind === 'bar' ? styleBars : styleLine;
      spec.series.forEach((series, index) => style(chart.series.getItemAt(index), series));
    },
  };
}

function styleAxis(axis: Excel.ChartAxis, { numberFormat }: Axis): void {
  axis.tickLabelPosition = 'Low';
  axis.numberFormat = numberFormat;
}

function styleBars(target: Excel.ChartSeries, { color }: Series): void {
  target.overlap = 100;
  target.gapWidth = 50;
  target.invertIfNegative = false;
  target.format.fill.setSolidColor(color);
}

function styleLine(target: Excel.ChartSeries, { color, line, marker }: Series): void {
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
