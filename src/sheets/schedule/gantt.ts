/** A bar beside each row of Runs. Highlights draw it from the row's own times, so it follows any sort or filter. */
import { spellDate } from '../../calendar/dates';
import { address, columnLetters } from '../address';
import { COLOR, STYLE } from '../look';
import type { Table } from '../table';
import { trimmed, type Context } from './context';
import { EPOCH } from './timeline';

const MOST_DAYS = 370;
const USUAL_SLOTS = 200;
const MOST_SLOTS_A_DAY = 8;
const LEAST_DAY_WIDTH = 3;
/** The first three rows hold each slot's start, its end and what is down in it, unseen. */
const UNSEEN = { numberFormat: ';;;' };
const DAY_OFF = 'off';
const SHADE = { dayOff: '#E4E4E4', down: '#A9A9A9' };
const KEY =
  'Green: a run. Blue: firm. Orange: see Check. Light grey: a day off. Dark grey: the line is down.';

interface Day {
  number: number;
  /** For the row above, where a week begins. */
  week?: string;
  /** The working day, if it is one. */
  working?: number;
}

function daysOf({ problem: { calendar, horizon } }: Context): Day[] {
  const last = Math.ceil(horizon) - 1;
  const length = Math.min(MOST_DAYS, calendar ? calendar.dateOf(last) - calendar.dateOf(0) + 1 : last + 1);
  return Array.from({ length }, (_, day): Day => {
    if (!calendar) return { number: day + 1, working: day, week: day % 5 ? undefined : `Day ${day + 1}` };
    const date = calendar.dateOf(0) + day;
    const [weekday = '', number = '', month = ''] = spellDate(date).split(' ');
    return {
      number: Number(number),
      week: weekday === 'Mon' ? `${weekday} ${number} ${month}` : undefined,
      working: calendar.works(date) ? calendar.daysBefore(date) : undefined,
    };
  });
}

/** Returns a cell some way into the chart, which a link can scroll to. */
export function addGantt(
  context: Context,
  table: Table,
  columns: Record<'line' | 'firm' | 'startsAt' | 'endsAt' | 'check', string>,
  bottom: number,
): string {
  const { problem, timeline } = context;
  const { sheet, headingRow } = table;
  const days = daysOf(context);
  const slots = Math.max(1, Math.min(MOST_SLOTS_A_DAY, Math.floor(USUAL_SLOTS / days.length)));
  const left = table.width + 2;
  const right = left + days.length * slots - 1;
  const width = slots === 1 ? LEAST_DAY_WIDTH : slots === 2 ? 1.2 : 0.4;
  sheet.spec.columnWidths.push(1, ...Array<number>(right - left + 1).fill(width));

  days.forEach(({ number, week, working }, day) => {
    const first = left + day * slots;
    sheet.set(headingRow, first, number);
    if (week) sheet.set(headingRow - 1, first, week);
    if (slots > 1) sheet.spec.merges.push(address(headingRow, first, headingRow, first + slots - 1));
    for (let slot = 0; slot < slots; slot++) {
      const [from, until] = [(working ?? 0) + slot / slots, (working ?? 0) + (slot + 1) / slots];
      const down = problem.lines.filter(
        ({ calendar }) => calendar.lineTimeOf(until) - calendar.lineTimeOf(from) < 1e-6,
      );
      const date = EPOCH + (problem.calendar?.dateOf(0) ?? 0) + day;
      sheet.set(1, first + slot, working === undefined ? date : timeline.valueOf(from) + 1e-6);
      sheet.set(2, first + slot, working === undefined ? date : timeline.valueOf(until, true) - 1e-6);
      const names = down.map(({ name }) => `|${trimmed(name).toLowerCase()}|`).join('');
      sheet.set(3, first + slot, working === undefined ? DAY_OFF : names || undefined);
    }
  });
  sheet.put(
    headingRow - 1,
    table.width,
    `Gantt chart${days.length === MOST_DAYS ? ' of the first year' : ''}. ${KEY}`,
    {
      color: COLOR.muted,
      size: 9,
      align: 'right',
    },
  );
  sheet.style(address(1, left, 3, right), UNSEEN);
  sheet.style(address(headingRow - 1, left, headingRow - 1, right), {
    bold: true,
    size: 9,
    color: COLOR.accent,
  });
  sheet.style(address(headingRow, left, headingRow, right), {
    ...STYLE.heading,
    size: 8,
    align: 'center',
    wrap: false,
  });

  const [from, until, down] = [1, 2, 3].map((row) => `${columnLetters(left)}$${row}`);
  const { line, firm, startsAt, endsAt, check } = columns;
  const isOff = `${down}="${DAY_OFF}"`;
  const isDown = `ISNUMBER(FIND("|"&LOWER(TRIM(${line}))&"|",${down}))`;
  const isBar = `ISNUMBER(${startsAt}),${startsAt}<${until},${endsAt}>${from},NOT(${isOff}),NOT(${isDown})`;
  const range = address(table.top, left, bottom, right);
  table.highlight(range, `AND(${isBar},${check}="",${firm}<>"Yes")`, { fill: COLOR.accent });
  table.highlight(range, `AND(${isBar},${check}="",${firm}="Yes")`, { fill: COLOR.blue });
  table.highlight(range, `AND(${isBar},${check}<>"")`, { fill: COLOR.orange });
  table.highlight(range, `AND(ISNUMBER(${startsAt}),${isOff})`, { fill: SHADE.dayOff });
  table.highlight(range, `AND(ISNUMBER(${startsAt}),${isDown})`, { fill: SHADE.down });
  return address(table.top, Math.min(right, left + 28 * slots));
}
