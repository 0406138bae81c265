/** Every option is written out, because Excel and other readers assume different things for a missing one. */
import { plotsUnseenCells } from '../../sheets/parts';
import type { BarChart, Chart, ColumnChart, ScatterChart, ValueAxis } from '../../sheets/spec';
import { barSeriesXml, lineSeriesXml, scatterSeriesXml, type Source } from './chart-series';
import { group, labelFont, NO_FILL, NO_LINE, settings, solidFill, solidLine, titleXml } from './chart-style';
import { element, NAMESPACE } from './xml';

const X_AXIS = 1001;
const Y_AXIS = 1002;
const AXIS_IDS = settings({ axId: X_AXIS }) + settings({ axId: Y_AXIS });
const AXIS_COLOR = '#8C8C8C';
const GRID_COLOR = '#D9D9D9';

export function chartXml(chart: Chart, source: Source): string {
  const plotVisOnly = !plotsUnseenCells(chart, source.sheetName, source.sheets);
  return element(
    'c:chartSpace',
    { 'xmlns:c': NAMESPACE.chart, 'xmlns:a': NAMESPACE.drawing },
    settings({ date1904: false, roundedCorners: false }),
    group(
      'chart',
      titleXml(chart.title, { size: 12, bold: true }),
      settings({ autoTitleDeleted: !chart.title }),
      group('plotArea', group('layout'), plotXml(chart, source), group('spPr', NO_FILL, NO_LINE)),
      chart.legend ? group('legend', settings({ legendPos: 'b', overlay: false }), labelFont()) : '',
      settings({ plotVisOnly, dispBlanksAs: 'gap' }),
    ),
    group('spPr', solidFill('#FFFFFF'), solidLine(GRID_COLOR)),
    labelFont(),
  );
}

function plotXml(chart: Chart, source: Source): string[] {
  switch (chart.kind) {
    case 'scatter':
      return scatterPlot(chart, source);
    case 'column':
    case 'stackedColumn':
      return columnPlot(chart, source);
    default:
      return barPlot(chart, source);
  }
}

function columnPlot({ kind, series, line, xAxis, yAxis }: ColumnChart, source: Source): string[] {
  const isStacked = kind === 'stackedColumn';
  return [
    group(
      'barChart',
      settings({ barDir: 'col', grouping: isStacked ? 'stacked' : 'clustered', varyColors: false }),
      series.map((one, index) => barSeriesXml(one, index, source)),
      settings({ gapWidth: 50, overlap: isStacked ? 100 : 0 }),
      AXIS_IDS,
    ),
    line
      ? group(
          'lineChart',
          settings({ grouping: 'standard', varyColors: false }),
          lineSeriesXml(line, series.length, source),
          settings({ marker: true }),
          AXIS_IDS,
        )
      : '',
    group(
      'catAx',
      axisXml(xAxis, { id: X_AXIS, side: 'b', categories: true, labels: 'low', crosses: 'autoZero' }),
      settings({ auto: false, lblAlgn: 'ctr', lblOffset: 100, noMultiLvlLbl: true }),
    ),
    group(
      'valAx',
      axisXml(yAxis, { id: Y_AXIS, side: 'l', labels: 'nextTo', crosses: 'autoZero' }),
      settings({ crossBetween: 'between' }),
    ),
  ];
}

function barPlot({ kind, series, xAxis, yAxis }: BarChart, source: Source): string[] {
  return [
    group(
      'barChart',
      settings({ barDir: 'bar', grouping: kind === 'bar' ? 'clustered' : 'stacked', varyColors: false }),
      series.map((one, index) => barSeriesXml(one, index, source)),
      settings({ gapWidth: 50, overlap: 100 }),
      AXIS_IDS,
    ),
    group(
      'catAx',
      axisXml(xAxis, { id: X_AXIS, side: 'l', categories: true, labels: 'low', crosses: 'autoZero' }),
      settings({ auto: false, lblAlgn: 'ctr', lblOffset: 100, tickLblSkip: 1, noMultiLvlLbl: true }),
    ),
    // The categories run downwards, so the bottom is their maximum, and labels set "low" would be on top.
    group(
      'valAx',
      axisXml(yAxis, { id: Y_AXIS, side: 'b', labels: 'nextTo', crosses: 'max' }),
      settings({ crossBetween: 'between' }),
    ),
  ];
}

function scatterPlot({ series, xAxis, yAxis }: ScatterChart, source: Source): string[] {
  const valueAxis = (axis: ValueAxis, id: number, side: Placement['side']): string =>
    group(
      'valAx',
      axisXml(axis, { id, side, labels: 'low', crosses: 'autoZero' }),
      settings({ crossBetween: 'midCat' }),
    );
  return [
    group(
      'scatterChart',
      settings({ scatterStyle: 'lineMarker', varyColors: false }),
      series.map((one, index) => scatterSeriesXml(one, index, source)),
      AXIS_IDS,
    ),
    valueAxis(xAxis, X_AXIS, 'b'),
    valueAxis(yAxis, Y_AXIS, 'l'),
  ];
}

interface Placement {
  id: number;
  /** Left or bottom. */
  side: 'l' | 'b';
  categories?: boolean;
  labels: 'low' | 'nextTo';
  /** Where on the other axis this one is drawn. */
  crosses: 'autoZero' | 'max';
}

function axisXml(
  { title, numberFormat, min, max }: ValueAxis,
  { id, side, categories, labels, crosses }: Placement,
): string[] {
  return [
    settings({ axId: id }),
    group('scaling', settings({ orientation: categories && side === 'l' ? 'maxMin' : 'minMax', max, min })),
    settings({ delete: false, axPos: side }),
    id === Y_AXIS ? group('majorGridlines', group('spPr', solidLine(GRID_COLOR))) : '',
    titleXml(title, { turned: side === 'l' }),
    element('c:numFmt', { formatCode: numberFormat || 'General', sourceLinked: false }),
    settings({ majorTickMark: categories ? 'none' : 'out', minorTickMark: 'none', tickLblPos: labels }),
    group('spPr', solidLine(AXIS_COLOR)),
    labelFont(),
    settings({ crossAx: id === X_AXIS ? Y_AXIS : X_AXIS, crosses }),
  ];
}
