/** Each week's demand as time on the lines, before any search. Setups and stock are left aside. */
import type { Span } from '../calendar/line-calendar';
import type { Problem, Route } from '../schedule/problem';
import { periodsOf } from './schedule-report/periods';

/** In working days. */
export interface WeekLoad {
  /** Its first date within the schedule, if there are dates. */
  date?: number;
  needed: number;
  available: number;
}

/** An item that several lines can make is dealt out in so many parts, each to the line that it leaves least full. */
const PARTS = 20;

/** The weeks of each of the problem's lines. */
export function demandLoad(problem: Problem): WeekLoad[][] {
  const weeks = periodsOf(problem, 'week').map((week) =>
    loadsIn(problem, week).map((load) => ({ ...load, date: week.date })),
  );
  return problem.lines.map((_, line) => weeks.map((loads) => loads[line]!));
}

function loadsIn({ items, lines }: Problem, { from, until }: Span): WeekLoad[] {
  const loads = lines.map(({ calendar }) => ({
    needed: 0,
    available: calendar.lineTimeOf(until) - calendar.lineTimeOf(from),
  }));
  for (const { demand, routes } of [...items].sort((one, other) => one.routes.length - other.routes.length)) {
    const parts = routes.length > 1 ? PARTS : 1;
    const quantity = demand.between(from, until) / parts;
    const timeOn = ({ rate, defects }: Route): number => quantity / (rate - defects);
    const fullness = (route: Route): number =>
      (loads[route.line]!.needed + timeOn(route)) / loads[route.line]!.available;
    for (let part = 0; part < parts && quantity > 0; part++) {
      const route = routes.reduce((best, each) => (fullness(each) < fullness(best) ? each : best));
      loads[route.line]!.needed += timeOn(route);
    }
  }
  return loads;
}
