/** A schedule as plain data for the pane's charts. Times are working days from the start. */
import { mondayOf, spellDate, spellMoment } from '../../calendar/dates';
import type { Span } from '../../calendar/line-calendar';
import type { SchedulePlan } from '../../planning/schedule-plan';
import { plural } from '../../plant/measures';

export interface SchedulePicture {
  horizon: number;
  /** Each working day, named as "4 Jan" or "Day 1". */
  days: { name: string; startsWeek: boolean }[];
  lines: { name: string; stops: Span[] }[];
  /** By line, and then in order. */
  runs: PictureRun[];
  items: PictureItem[];
}

export interface PictureRun {
  line: number;
  item: number;
  /** When its setup starts, when production begins, and when it ends. */
  start: number;
  begin: number;
  end: number;
  /** Such as "Mon 4 Jan 08:00 to Tue 5 Jan 10:30". */
  when: string;
  batch: number;
  reason: string;
}

/** Working days and units, joined by straight lines. */
export interface Points {
  xs: number[];
  ys: number[];
}

export interface PictureItem {
  /** With its line, if another item has the same name. */
  name: string;
  /** In the plural. */
  unit: string;
  stock: Points;
  safetyStock: Points;
  /** While it is under its safety stock, the earliest first. */
  shortages: (Span & { outFrom?: number; mostUnder: number; lowest: number })[];
}

export function schedulePicture({ problem, evaluation, facts, reasons }: SchedulePlan): SchedulePicture {
  const { horizon, calendar, items, lines } = problem;
  function moment(time: number, isEnd: boolean): [day: string, clock: string] {
    if (!calendar)
      return [`Day ${Math.max(1, isEnd ? Math.ceil(time - 1e-7) : Math.floor(time + 1e-7) + 1)}`, ''];
    const at = calendar.momentOf(time, isEnd);
    return [spellDate(at).slice(0, -5), spellMoment(at).slice(-6)];
  }
  function when(start: number, end: number): string {
    const [[firstDay, from], [lastDay, until]] = [moment(start, false), moment(end, true)];
    const last = firstDay === lastDay ? until : ` ${lastDay}${until}`;
    return `${firstDay}${from}${last && ` to${last}`}`;
  }
  function pointsOf(curve: (typeof evaluation.items)[number]['stock']): Points {
    const { xs, ys } = curve.within(0, horizon).simplified();
    return { xs, ys };
  }
  function dayAt(day: number): SchedulePicture['days'][number] {
    if (!calendar) return { name: `Day ${day + 1}`, startsWeek: day % 5 === 0 };
    const date = calendar.dateOf(day);
    return {
      name: spellDate(date).slice(4, -5),
      startsWeek: day === 0 || calendar.dateOf(day - 1) < mondayOf(date),
    };
  }
  const uses = new Map<string, number>();
  for (const { name } of items) uses.set(name, (uses.get(name) ?? 0) + 1);
  return {
    horizon,
    days: Array.from({ length: Math.ceil(horizon) }, (_, day) => dayAt(day)),
    lines: lines.map(({ name, calendar: { stops } }) => ({
      name,
      stops: stops.filter(({ from }) => from < horizon),
    })),
    runs: evaluation.runs
      .map(({ line, item, start, begin, end, batch }, at) => ({
        ...{ line, item, start, begin, end, batch },
        when: when(start, end),
        reason: reasons[at] ?? '',
      }))
      .sort((one, other) => one.line - other.line || one.start - other.start),
    items: items.map(({ name, routes }, at) => {
      const line = lines[routes[0]!.line]!.name;
      return {
        name: uses.get(name)! > 1 && line ? `${name} (${line})` : name,
        unit: plural(facts[at]?.measure ?? 'unit'),
        stock: pointsOf(evaluation.items[at]!.stock),
        safetyStock: pointsOf(evaluation.items[at]!.safetyStock),
        shortages: evaluation.shortages.filter(({ item }) => item === at),
      };
    }),
  };
}
