/** What every reader's sheet begins with. */
import { spellDate } from '../../calendar/dates';
import { text } from '../../formulas/terms';
import { address, onSheet } from '../address';
import { formula, type SheetBuilder } from '../builder';
import { COLOR, STYLE } from '../look';
import type { Formula } from '../spec';
import type { Context } from './context';
import { LEVEL, type Verdict } from './workings/verdict';

export const CAUTION = { fill: COLOR.cautionFill } as const;
export const LINK = { color: COLOR.blue, size: 10 } as const;

export function titleFor(lead: string, { problem: { horizon, calendar } }: Context): string {
  const when = calendar ? ` from ${spellDate(calendar.dateOf(0))}` : '';
  return `${lead}: ${horizon} working ${horizon === 1 ? 'day' : 'days'}${when}`;
}

/** A title in the first row, and in the second how the schedule fares. */
export function addHeading(sheet: SheetBuilder, title: string, verdict: Verdict): void {
  sheet.banner(1, title, STYLE.title, 30);
  sheet.banner(2, formula(verdict.cell('sentence', 0)), { ...STYLE.answer, size: 12 }, 38);
  const [range, level] = [address(2, 1), verdict.cell('level', 0)];
  sheet.spec.highlights.push(
    { range, when: `=${level}=${LEVEL.warning}`, style: STYLE.warning },
    { range, when: `=${level}=${LEVEL.caution}`, style: CAUTION },
  );
}

export function linkTo(sheet: string, cell: string, label: string): Formula {
  return formula(`HYPERLINK(${text(`#${onSheet(sheet, cell)}`)},${text(label)})`);
}
