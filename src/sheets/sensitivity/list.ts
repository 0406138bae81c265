import { address } from '../address';
import type { Flow } from '../builder';
import { COLOR, STYLE } from '../look';
import type { Content } from '../spec';

export interface Entry {
  label: string;
  content: Content;
  /** The sheet-scoped name of the value's cell. */
  name?: string;
  symbol?: string;
  unit: string;
  help?: string;
}

const COLUMN = { label: 1, value: 2, symbol: 3, unit: 4, help: 7 };

/** A titled list of single figures, each with its unit and meaning. Returns where the values stand. */
export function addList(report: Flow, title: string, entries: Entry[]): { top: number; range: string } {
  const { sheet } = report;
  report.section(title);
  const top = report.take(entries.length);
  const bottom = report.next - 1;
  entries.forEach((entry, index) => {
    const row = top + index;
    sheet.set(row, COLUMN.label, entry.label);
    sheet.set(row, COLUMN.value, entry.content);
    sheet.set(row, COLUMN.symbol, entry.symbol);
    sheet.set(row, COLUMN.unit, entry.unit);
    sheet.set(row, COLUMN.help, entry.help);
    if (entry.name) sheet.spec.names.push({ name: entry.name, range: address(row, COLUMN.value) });
  });
  sheet.style(address(top, 1, bottom, sheet.width), { underline: COLOR.rule });
  sheet.style(address(top, COLUMN.symbol, bottom, COLUMN.symbol), {
    italic: true,
    align: 'center',
    color: COLOR.muted,
  });
  sheet.style(address(top, COLUMN.help, bottom, COLUMN.help), STYLE.aside);
  return { top, range: address(top, COLUMN.value, bottom, COLUMN.value) };
}
