import { address } from '../address';
import { formula, type Flow } from '../builder';
import { COLOR, STYLE } from '../look';
import type { Content } from '../spec';
import type { Answer, Lesson } from './lessons';

/** The first and last column of each part of a row. */
const SPANS = [
  [1, 4],
  [5, 9],
  [10, 10],
  [11, 11],
  [12, 12],
] as const;
const HEADINGS = ['What it shows', 'Formula', 'Excel gives', 'Reference', 'Agree?'];
const ERROR_TYPES = { '#VALUE!': 3, '#N/A': 7 };

export const VERDICT_COLUMN = 12;
export const AGREES = 'yes';

/** Native, so that it still judges when the functions do not load. */
function agreement(result: string, reference: string, answer: Answer): string {
  if (typeof answer === 'object') return `ERROR.TYPE(${result})=${ERROR_TYPES[answer.error]}`;
  if (typeof answer === 'string') return `EXACT(${result},${reference})`;
  return `AND(ISNUMBER(${result}),ABS(${result}-${reference})<=1E-9*ABS(${reference}))`;
}

function putRow(flow: Flow, contents: (row: number) => Content[]): string {
  const row = flow.take();
  contents(row).forEach((content, index) => {
    const [first, last] = SPANS[index] ?? SPANS[0];
    flow.sheet.set(row, first, content);
    if (last > first) flow.sheet.spec.merges.push(address(row, first, row, last));
  });
  return address(row, 1, row, VERDICT_COLUMN);
}

/** A table of formulas, each beside its reference answer and the verdict. Returns how many there are. */
export function addChecks(flow: Flow, lessons: Lesson[]): number {
  const { sheet } = flow;
  const top = flow.next;
  sheet.style(
    putRow(flow, () => HEADINGS),
    STYLE.heading,
  );
  for (const { teaches, formula: text, answer } of lessons) {
    putRow(flow, (row) => [
      teaches,
      text,
      { formula: text },
      typeof answer === 'object' ? answer.error : answer,
      formula(`IF(IFERROR(${agreement(address(row, 10), address(row, 11), answer)},FALSE),"${AGREES}","NO")`),
    ]);
  }
  const bottom = flow.next - 1;
  const body = address(top + 1, 1, bottom, VERDICT_COLUMN);
  sheet.style(body, { underline: COLOR.rule });
  sheet.style(address(top, 1, bottom, 9), STYLE.left);
  sheet.style(address(top + 1, 10, bottom, VERDICT_COLUMN), { align: 'right', numberFormat: '#,##0.0000' });
  sheet.spec.highlights.push({ range: body, when: `=$L${top + 1}<>"${AGREES}"`, style: STYLE.warning });
  return lessons.length;
}
