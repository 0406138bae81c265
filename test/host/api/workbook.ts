import { fail } from '../errors';
import { areaAt, parseArea } from '../workbook/area';
import { activeSheet } from '../workbook/sheets';
import type { Place, Workbook as State } from '../workbook/state';
import { BindingCollection } from './bindings';
import { oneOf } from './checks';
import { ApiType, child, method, readable } from './define';
import { NamedItemCollection } from './names';
import { Range } from './range';
import { TableCollection } from './tables';
import { WorksheetCollection } from './worksheet';

function firstSelected(workbook: State): Place {
  return { sheet: activeSheet(workbook), area: parseArea(workbook.selection.ranges[0] ?? 'A1') };
}

export const Workbook = new ApiType<State>('Workbook', {
  readOnly: readable('1.8', (workbook) => workbook.readOnly),
  protection: child('1.7', (workbook) => WorkbookProtection.of(workbook)),
  application: child('1.1', () => Application.of(null)),
  worksheets: child('1.1', (workbook) => WorksheetCollection.of(workbook)),
  names: child('1.1', (workbook) => NamedItemCollection.of(workbook)),
  tables: child('1.1', (workbook) => TableCollection.of(workbook)),
  bindings: child('1.1', (workbook) => BindingCollection.of(workbook)),
  functions: child('1.2', (workbook) => Functions.of(workbook)),
  getSelectedRange: method('1.1', 'none', [], (workbook) => {
    if (workbook.selection.ranges.length > 1) fail('InvalidSelection', 'Several ranges are selected.');
    return Range.of(firstSelected(workbook));
  }),
  getActiveCell: method('1.7', 'none', [], (workbook) => {
    const { sheet, area } = firstSelected(workbook);
    return Range.of({ sheet, area: areaAt(area.top, area.left) });
  }),
});

const Functions = new ApiType<State>('Functions', {
  date: method('1.2', 'none', [Number, Number, Number], ({ countsFrom1904 }, [year, month, day]) => {
    const zero = countsFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
    return FunctionResult.of((Date.UTC(year, month - 1, day) - zero) / 86_400_000);
  }),
});

const FunctionResult = new ApiType<number>('FunctionResult', { value: readable('1.2', (value) => value) });

const WorkbookProtection = new ApiType<State>('WorkbookProtection', {
  protected: readable('1.7', (workbook) => workbook.protected),
});

const Application = new ApiType<null>('Application', {
  calculate: method('1.1', 'none', [oneOf('Recalculate', 'Full', 'FullRebuild')], () => {}),
  decimalSeparator: readable('1.11', (_, { workbook }) => workbook.local?.decimal ?? '.'),
  cultureInfo: child('1.11', () => CultureInfo.of(null)),
});

const CultureInfo = new ApiType<null>('CultureInfo', {
  name: readable('1.11', () => 'en-US'),
  numberFormat: child('1.11', () => NumberFormatInfo.of(null)),
});

const NumberFormatInfo = new ApiType<null>('NumberFormatInfo', {
  numberDecimalSeparator: readable('1.11', () => '.'),
  numberGroupSeparator: readable('1.11', () => ','),
});
