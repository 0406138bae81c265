import { fail, invalid } from '../errors';
import { formatArea, intersection, parseArea } from '../workbook/area';
import { newId } from '../workbook/sheets';
import type { ConditionalFormat as State, Criterion, Fill, Font, Place } from '../workbook/state';
import { color, flag, formula, integer, numberFormat, oneOf, optional, shape, text } from './checks';
import { ApiType, type Check, child, method, readable, stored } from './define';
import { RangeAreas } from './range-areas';

type Custom = NonNullable<State['custom']>;

const areasOf = ({ range, otherRanges = [] }: State) => [range, ...otherRanges].map(parseArea);

const formatsIn = ({ sheet, area }: Place) =>
  sheet.conditionalFormats.filter((format) => areasOf(format).some((each) => intersection(each, area)));

export const ConditionalFormatCollection = new ApiType<Place>(
  'ConditionalFormatCollection',
  {
    add: method('1.6', 'sheet', [oneOf('Custom', 'ColorScale')], ({ sheet, area }, [type]) => {
      const format: State = { id: newId(), range: formatArea(area), type };
      if (type === 'Custom') format.custom = { rule: {}, format: { font: {}, fill: {} } };
      else format.colorScale = {};
      sheet.conditionalFormats.unshift(format);
      return ConditionalFormat.of(format);
    }),
    getItem: method('1.6', 'none', [text()], ({ sheet }, [id]) => {
      const format = sheet.conditionalFormats.find((each) => each.id === id);
      return ConditionalFormat.of(format ?? fail('ItemNotFound', 'There is no such conditional format.'));
    }),
    getItemAt: method('1.6', 'none', [integer(0)], (place, [index]) =>
      ConditionalFormat.of(formatsIn(place)[index] ?? invalid('There is no such conditional format.')),
    ),
    getCount: method('1.6', 'none', [], (place) => formatsIn(place).length),
  },
  { items: (place) => formatsIn(place).map((format) => ConditionalFormat.of(format)) },
);

const wrongType = ({ type }: State) => fail('InvalidOperation', `The conditional format is of type ${type}.`);

const ConditionalFormat = new ApiType<State>(
  'ConditionalFormat',
  {
    id: readable('1.6', ({ id }) => id),
    type: readable('1.6', ({ type }) => type),
    getRanges: method('1.9', 'none', [], (format, _, { workbook }) => {
      const sheet =
        workbook.sheets.find(({ conditionalFormats }) => conditionalFormats.includes(format)) ??
        fail('ItemNotFound', 'There is no such conditional format.');
      return RangeAreas.of(areasOf(format).map((area) => ({ sheet, area })));
    }),
    cellValue: child('1.6', (format) => CellValueConditionalFormat.of(format.cellValue ?? wrongType(format))),
    textComparison: child('1.6', (format) =>
      TextConditionalFormat.of(format.textComparison ?? wrongType(format)),
    ),
    dataBar: child('1.6', (format) => DataBarConditionalFormat.of(format.dataBar ?? wrongType(format))),
    iconSet: child('1.6', (format) => IconSetConditionalFormat.of(format.iconSet ?? wrongType(format))),
    custom: child('1.6', (format) => CustomConditionalFormat.of(format.custom ?? wrongType(format))),
    colorScale: child('1.6', (format) =>
      ColorScaleConditionalFormat.of(format.colorScale ?? wrongType(format)),
    ),
  },
  { id: ({ id }) => id },
);

const CellValueConditionalFormat = new ApiType<Required<State>['cellValue']>('CellValueConditionalFormat', {
  rule: readable('1.6', ({ rule }) => rule),
});

const TextConditionalFormat = new ApiType<Required<State>['textComparison']>('TextConditionalFormat', {
  rule: readable('1.6', ({ rule }) => rule),
});

const DataBarConditionalFormat = new ApiType<Required<State>['dataBar']>('DataBarConditionalFormat', {
  lowerBoundRule: readable('1.6', ({ lowerBoundRule }) => lowerBoundRule),
  upperBoundRule: readable('1.6', ({ upperBoundRule }) => upperBoundRule),
});

const IconSetConditionalFormat = new ApiType<Required<State>['iconSet']>('IconSetConditionalFormat', {
  criteria: readable('1.6', ({ criteria }) => criteria),
});

const CustomConditionalFormat = new ApiType<Custom>('CustomConditionalFormat', {
  rule: child('1.6', ({ rule }) => ConditionalFormatRule.of(rule)),
  format: child('1.6', ({ format }) => ConditionalRangeFormat.of(format)),
});

const ConditionalFormatRule = new ApiType<Custom['rule']>('ConditionalFormatRule', {
  formula: stored('1.6', formula),
});

const ConditionalRangeFormat = new ApiType<Custom['format']>('ConditionalRangeFormat', {
  numberFormat: stored('1.6', optional(numberFormat)),
  font: child('1.6', ({ font }) => ConditionalRangeFont.of(font)),
  fill: child('1.6', ({ fill }) => ConditionalRangeFill.of(fill)),
});

const ConditionalRangeFont = new ApiType<Font>('ConditionalRangeFont', {
  bold: stored('1.6', flag),
  italic: stored('1.6', flag),
  color: stored('1.6', color),
});

const ConditionalRangeFill = new ApiType<Fill>('ConditionalRangeFill', { color: stored('1.6', color) });

const criterionOptions = shape({
  type: oneOf('LowestValue', 'HighestValue', 'Number', 'Percent', 'Formula', 'Percentile'),
  color,
  formula: optional(text()),
});

const criterion: Check<Criterion> = (value, scope) => {
  const checked = criterionOptions(value, scope);
  if (!checked.type.endsWith('Value') && !checked.formula)
    invalid(`A ${checked.type} criterion needs a formula.`);
  return checked;
};

const ColorScaleConditionalFormat = new ApiType<State['colorScale']>('ColorScaleConditionalFormat', {
  criteria: stored('1.6', shape({ minimum: criterion, midpoint: optional(criterion), maximum: criterion })),
});
