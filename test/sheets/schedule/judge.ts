/** What a workbook shows, and what `evaluate` says that it should. */
import { itemFigures } from '../../../src/planning/schedule-report/periods';
import { evaluate } from '../../../src/schedule/evaluate';
import { routeOn } from '../../../src/schedule/problem';
import { setupBetween } from '../../../src/schedule/setups';
import { shownPeriods } from '../../../src/sheets/schedule/periods';

export const EPOCH = 25_569;
/** The row of the first run. */
export const TOP = 6;

export function listedIn(book) {
  const [headings, ...rows] = book.sheet('Runs').rows.slice(TOP - 2);
  return rows
    .map((cells) => Object.fromEntries(headings.slice(0, 13).map((heading, at) => [heading, cells[at]])))
    .filter(({ Item }) => Item);
}

/** The plan with the runs that are typed in the workbook, each as early as its line and its Not before allow. */
export function replanned(plan, book) {
  const { problem } = plan;
  const { lines, items, calendar, firmRuns } = problem;
  const listed = listedIn(book).map((row, place) => ({
    place,
    line: lines.findIndex(({ name }) => name === (row.Line ?? '')),
    item: items.findIndex(({ name }) => name === row.Item),
    batch: row.Batch,
    earliest: calendar ? calendar.timeOf(row['Not before'] - EPOCH) : row['Not before'] - 1,
  }));
  const runs = [];
  lines.forEach(({ calendar: own }, line) => {
    let [free, before] = [0, undefined];
    for (const run of listed.filter((each) => each.line === line).sort((a, b) => a.earliest - b.earliest)) {
      const start = Math.max(free, own.lineTimeOf(run.earliest));
      const firm = firmRuns.findIndex(
        (each) => each.isUnderWay && each.line === line && before === undefined,
      );
      const setupTime = firm < 0 ? setupBetween(problem, line, before, run.item).time : 0;
      const runTime = run.batch / routeOn(items[run.item], line).rate;
      runs[run.place] = {
        ...run,
        start: own.startOf(start),
        setupTime,
        runTime,
        firm: firm < 0 ? undefined : firm,
      };
      [free, before] = [start + setupTime + runTime, run.item];
    }
  });
  return { ...plan, evaluation: evaluate(problem, { runs }) };
}

const RULES = {
  ruledOut: 'ruled out',
  minBatch: 'Below Min',
  maxBatch: 'Above Max batch',
  batchMultiple: 'Not a multiple',
  maxStock: 'Above Max stock',
  runsWithin: 'Does not end within',
};
const sum = (values) => values.reduce((total, value) => total + value, 0);
/** Amounts are raised, so that a relative tolerance means something near 0. */
const raised = (amount) => 1e4 + amount;
/** Under decay, `evaluate` draws the stock straight from one day's end to the next, and the workbook does not. */
const toAUnit = (amount) => 1e5 + amount;

export function expected(plan) {
  const { problem, evaluation, hasCosts } = plan;
  const { calendar, items, lines, horizon } = problem;
  const { spans } = shownPeriods(problem);
  const momentOf = (time, isEnd) =>
    calendar ? calendar.momentOf(time, isEnd) - calendar.dateOf(0) + 1 : time + 1;
  const perDay = calendar?.pattern.hoursPerDay ?? 1;
  const within = (time, { from, until }) => time >= from && time < until;
  return {
    runs: evaluation.runs.map((run, index) => ({
      times: [momentOf(run.start), momentOf(run.end, true)],
      before: toAUnit(run.stockBefore),
      rules: Object.keys(RULES).filter((rule) =>
        evaluation.brokenRules.some((each) => each.run === index && each.rule === rule),
      ),
    })),
    weeks: items.map((_, item) =>
      spans.map((span) => {
        const { demand, made, stock } = itemFigures(plan, item, span);
        const lost = evaluation.writeOffs.filter((each) => each.item === item && within(each.at, span));
        const safety = evaluation.items[item].safetyStock.before(span.until);
        return [demand, made, stock, sum(lost.map(({ quantity }) => quantity)), safety].map(raised);
      }),
    ),
    troubles: new Set(evaluation.shortages.map(({ item }) => item)).size + evaluation.lateOrders.length,
    lowest: items.map((_, item) => raised(Math.min(...evaluation.items[item].stock.within(0, horizon).ys))),
    loads: lines.map((_, line) => {
      const { available, running, setups } = lineLoad(plan, line, { from: 0, until: horizon });
      return [available, running, setups].map((days) => 1 + days * perDay);
    }),
    cost: hasCosts ? evaluation.costs.total : undefined,
  };
}

/** The rows under the first one of Summary that begins with these cells. */
export function under(book, ...first) {
  const at = book.rows.findIndex((cells) => first.every((cell, column) => cells[column] === cell));
  return at < 0 ? [] : book.rows.slice(at + 1);
}

export function troublesIn(book) {
  const rows = under(book, 'Item', 'What happens');
  return rows
    .slice(
      0,
      rows.findIndex((cells) => !cells[1]),
    )
    .map((cells) => [0, 1, 4, 6].map((at) => cells[at]));
}

/** An item's rows of Weeks by their labels, each from the column Now. */
export function weeksOf(book, name) {
  const all = book.sheet('Weeks').rows;
  const rows = all.slice(all.findIndex(([title]) => title?.split(' · ')[0] === name) + 1);
  const own = rows.slice(0, rows.findIndex(([label]) => label === 'Days of cover') + 1);
  return Object.fromEntries(own.map(([label, ...cells]) => [label, cells]));
}

export function shown({ problem }, book) {
  const { calendar, items, lines } = problem;
  const first = calendar ? EPOCH + calendar.dateOf(0) - 1 : 0;
  const more = book.rows.map(([cell]) => /^And (\d+) more/.exec(cell)?.[1]).find(Boolean) ?? 0;
  return {
    runs: listedIn(book).map((row) => ({
      times: [row['Starts at'] - first, row['Ends at'] - first],
      before: toAUnit(row['Stock before']),
      rules: Object.keys(RULES).filter((rule) => row.Check?.includes(RULES[rule])),
    })),
    weeks: items.map(({ name }) => {
      const rows = weeksOf(book, name);
      const labels = ['Demand', 'Production', 'Closing stock', 'Expired', 'Safety stock'];
      return shownPeriods(problem).spans.map((_, period) =>
        labels.map((label) => raised(rows[label]?.[period + 1] ?? 0)),
      );
    }),
    troubles: troublesIn(book).length + Number(more),
    lowest: under(book, 'Item', 'Runs')
      .slice(0, items.length)
      .map((cells) => raised(cells[5])),
    loads: under(book, 'Line', 'Runs')
      .slice(0, lines.length)
      .map((cells) => cells.slice(2, 5).map((time) => 1 + time)),
    cost: under(book, 'Total cost')[0]?.[0],
  };
}

export function errorsIn(book) {
  return book.sheetNames.flatMap((name) =>
    book
      .sheet(name)
      .rows.flat()
      .filter((value) => value?.error),
  );
}

/** In working days: how long a line is up in a period, and how much of that goes on setups and on production. */
function lineLoad({ problem, evaluation }, line, period) {
  const { calendar } = problem.lines[line];
  const [from, until] = [calendar.lineTimeOf(period.from), calendar.lineTimeOf(period.until)];
  const within = (start, length) => Math.max(0, Math.min(until, start + length) - Math.max(from, start));
  const load = { available: until - from, setups: 0, running: 0 };
  for (const run of evaluation.runs) {
    if (run.line !== line) continue;
    const start = calendar.lineTimeOf(run.start);
    load.setups += within(start, run.setupTime);
    load.running += within(start + run.setupTime, run.runTime);
  }
  return load;
}
