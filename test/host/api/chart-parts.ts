/** Titles, legend and axes, and the formats that they share with series. */
import { isBar } from '../workbook/charts';
import type { Axis, Chart, Fill, Font, Line, Title } from '../workbook/state';
import { color, flag, fontName, fontSize, integer, number, numberFormat, oneOf, text } from './checks';
import { ApiType, type Check, child, method, onlyIf, stored } from './define';

const ChartFont = new ApiType<Font>('ChartFont', {
  bold: stored('1.1', flag),
  italic: stored('1.1', flag),
  color: stored('1.1', color),
  name: stored('1.1', fontName),
  size: stored('1.1', fontSize),
});

export const ChartFill = new ApiType<Fill>('ChartFill', {
  setSolidColor: method('1.1', 'sheet', [color], (fill, [value]) => void (fill.color = value)),
  clear: method('1.1', 'sheet', [], (fill) => void (fill.color = null)),
});

export const ChartLineFormat = new ApiType<Line>('ChartLineFormat', {
  color: stored('1.1', color),
  // A fraction is reported to throw: https://github.com/OfficeDev/office-js/issues/1533
  weight: stored('1.7', integer(0, 1584)),
  lineStyle: stored(
    '1.7',
    oneOf(
      'None',
      'Continuous',
      'Dash',
      'DashDot',
      'DashDotDot',
      'Dot',
      'Grey25',
      'Grey50',
      'Grey75',
      'Automatic',
      'RoundDot',
    ),
  ),
});

function titleType(name: string): ApiType<Title> {
  const Format = new ApiType<Title['format']>(`${name}Format`, {
    font: child('1.1', ({ font }) => ChartFont.of(font)),
  });
  return new ApiType<Title>(name, {
    text: stored('1.1', text(255)),
    visible: stored('1.1', flag),
    format: child('1.1', ({ format }) => Format.of(format)),
  });
}

export const ChartTitle = titleType('ChartTitle');
const ChartAxisTitle = titleType('ChartAxisTitle');

export const ChartLegend = new ApiType<Chart['legend']>('ChartLegend', {
  visible: stored('1.1', flag),
  position: stored('1.1', oneOf('Top', 'Bottom', 'Left', 'Right', 'Corner', 'Custom')),
});

export const ChartAxes = new ApiType<Chart>('ChartAxes', {
  categoryAxis: child('1.1', (chart) =>
    ChartAxis.of({ axis: chart.axes.categoryAxis, hasCategories: isBar(chart) }),
  ),
  valueAxis: child('1.1', (chart) => ChartAxis.of({ axis: chart.axes.valueAxis, hasCategories: false })),
});

/** Both axes of a scatter chart show values. */
interface Scale {
  axis: Axis;
  hasCategories: boolean;
}

const setting = (since: string, check: Check<unknown>) => stored<Scale>(since, check, ({ axis }) => axis);
const spacing: Check<unknown> = (value, scope) => (value === '' ? value : integer(1, 31_999)(value, scope));

const end = onlyIf<Scale>(
  ({ hasCategories }) => !hasCategories,
  'an axis of values',
  setting('1.1', number(-Infinity)),
);

const ChartAxis = new ApiType<Scale>('ChartAxis', {
  minimum: end,
  maximum: end,
  numberFormat: setting('1.8', numberFormat),
  categoryType: onlyIf(
    ({ hasCategories }) => hasCategories,
    'an axis of categories',
    setting('1.7', oneOf('Automatic', 'TextAxis', 'DateAxis')),
  ),
  reversePlotOrder: setting('1.7', flag),
  tickLabelPosition: setting('1.7', oneOf('NextToAxis', 'High', 'Low', 'None')),
  tickLabelSpacing: onlyIf(
    ({ hasCategories }) => hasCategories,
    'an axis of categories',
    setting('1.7', spacing),
  ),
  title: child('1.1', ({ axis }) => ChartAxisTitle.of(axis.title)),
  majorGridlines: child('1.1', ({ axis }) => ChartGridlines.of(axis.majorGridlines)),
});

const ChartGridlines = new ApiType<Axis['majorGridlines']>('ChartGridlines', {
  visible: stored('1.1', flag),
  format: child('1.1', ({ format }) => ChartGridlinesFormat.of(format)),
});

const ChartGridlinesFormat = new ApiType<{ line: Line }>('ChartGridlinesFormat', {
  line: child('1.1', ({ line }) => ChartLineFormat.of(line)),
});
