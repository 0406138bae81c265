import { text, type Check } from '../../formulas/terms';
import { absolute, address } from '../address';
import type { Flow, SheetBuilder } from '../builder';
import { FORMAT, STYLE } from '../look';
import { addList, type Entry } from './list';

/** What a typed figure may be. */
export interface Rule {
  /** Whether it must be above 0. */
  required?: boolean;
  isPercentage?: boolean;
  /** Whether it must be under 100%. */
  isPart?: boolean;
  most?: number;
}

export type YellowCell = Entry & Rule;

export function styleAsYellow(sheet: SheetBuilder, range: string, { isPercentage }: Rule): void {
  sheet.style(range, STYLE.editable);
  if (isPercentage) sheet.style(range, { numberFormat: FORMAT.typedPercent });
  else sheet.typed(range);
}

/** Completes "must be a number" and "must be numbers". */
export function boundsInWords({ required, isPart, most }: Rule): string {
  const upper = isPart ? ' and under 100%' : most ? ` and at most ${most}` : '';
  return (required ? ' above 0' : ', 0 or more') + upper;
}

/** The condition that a cell which holds a number breaks the rule. */
export function breaksRule(cell: string, { required, isPart, most }: Rule): string {
  const low = `${cell}${required ? '<=' : '<'}0`;
  return isPart ? `OR(${low},${cell}>=1)` : most ? `OR(${low},${cell}>${most})` : low;
}

/** A list of named cells to type over. Returns its first row, and a check for each cell. */
export function addYellowCells(
  report: Flow,
  title: string,
  cells: YellowCell[],
  beside?: string[],
): { top: number; checks: Check[] } {
  const { sheet } = report;
  const { top } = addList(report, title, cells, beside);
  const checks = cells.map((rule, index): Check => {
    const { label, unit, required } = rule;
    const range = address(top + index, 2);
    const cell = absolute(range);
    const message = rule.isPercentage
      ? `${label} must be a percentage${boundsInWords(rule)}.`
      : `${label} must be a number${boundsInWords(rule)}: ${unit}.`;
    const isBad = `IF(ISNUMBER(${cell}),${breaksRule(cell, rule)},${required ? 'TRUE' : `IFERROR(${cell}<>"",TRUE)`})`;
    styleAsYellow(sheet, range, rule);
    sheet.spec.validations.push({
      range,
      title: label,
      message,
      rule: required ? { above: 0 } : { atLeast: 0 },
    });
    sheet.spec.highlights.push({ range, when: `=${isBad}`, style: STYLE.warning });
    return [isBad, text(message)];
  });
  return { top, checks };
}
