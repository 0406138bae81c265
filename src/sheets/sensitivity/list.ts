import { address } from '../address';
import { formula, type Flow } from '../builder';
import { COLOR, STYLE } from '../look';
import type { Content } from '../spec';

export interface Entry {
  label: string;
  content: Content | undefined;
  /** The sheet-scoped name of the value's cell. */
  name?: string;
  unit: string;
  help?: Content;
}

const HELP_COLUMN = 8;

/** A titled list of single figures, each with its unit and meaning. Returns where the values stand. */
export function addList(
  report: Flow,
  title: string,
  entries: Entry[],
  /** The headings of columns to leave free beside the values. */
  beside: string[] = [],
): { top: number; range: string } {
  const { sheet } = report;
  const column = { label: 1, value: 2, unit: 3 + beside.length, help: HELP_COLUMN };
  if (beside.length === 0) report.section(title);
  else addHeadings(report, title, beside);
  const top = report.take(entries.length);
  const bottom = report.next - 1;
  entries.forEach((entry, index) => {
    const row = top + index;
    sheet.set(row, column.label, entry.label);
    sheet.set(row, column.value, entry.content);
    sheet.set(row, column.unit, entry.unit);
    sheet.set(row, column.help, entry.help);
    if (entry.name) sheet.spec.names.push({ name: entry.name, range: address(row, column.value) });
  });
  sheet.style(address(top, 1, bottom, sheet.width), { underline: COLOR.rule });
  sheet.style(address(top, column.unit, bottom, column.unit), STYLE.note);
  sheet.style(address(top, column.help, bottom, column.help), STYLE.aside);
  return { top, range: address(top, column.value, bottom, column.value) };
}

function addHeadings(report: Flow, title: string, headings: string[]): void {
  const { sheet } = report;
  const row = report.take();
  sheet.put(row, 1, title, STYLE.section);
  sheet.spec.rowHeights[row] = 30;
  headings.forEach((heading, index) => {
    sheet.put(row, 3 + index, heading, {
      color: COLOR.muted,
      size: 10,
      align: 'right',
      verticalAlign: 'bottom',
    });
  });
}

/** A single labelled figure among the workings. Returns its address. */
export function putWorking(workings: Flow, label: string, text: string): string {
  const row = workings.take();
  workings.sheet.put(row, 1, label, STYLE.workings);
  return workings.sheet.put(row, 2, formula(text), STYLE.workings);
}
