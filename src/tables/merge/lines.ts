/** A plant's lines with their hours and downtime, and the runs that are firm on them. */
import { weekdayOf } from '../../calendar/dates';
import { quote } from '../../model/errors';
import { nameKey } from '../../model/names';
import { someOf, type Findings } from '../../plant/findings';
import type { ItemTable } from '../items';
import type { FirmRecord, PlantLine } from '../../plant/plant';
import type { MergedItem } from './plant';
import type { Records } from '../records/records';
import { readWeek, USUAL_WEEK } from '../../plant/working-week';
import type { Partners } from './partners';
import { groupBy } from './group';

/** Those on which some item is made, in the order of the table. */
export function linesOf(
  { items }: ItemTable,
  records: Records,
  findingsOf: (table: string) => Findings,
): PlantLine[] {
  const lines = new Map<string, PlantLine>();
  for (const { line: name } of items)
    if (!lines.has(nameKey(name))) lines.set(nameKey(name), { name, downtime: [], hoursByDate: [] });

  for (const [key, rows] of groupBy(records.lines, ({ line }) => nameKey(line))) {
    const line = lines.get(key);
    if (!line) continue;
    line.hoursPerDay = rows.find(({ hoursPerDay }) => hoursPerDay)?.hoursPerDay;
    line.week = rows.find(({ week }) => week)?.week;
  }
  // Where the items name no line, the one line that the downtime names is theirs.
  const named = new Set(records.downtime.map(({ line }) => nameKey(line)).filter(Boolean));
  const isOnly = lines.size === 1 && lines.has('') && named.size === 1;
  for (const { line, from, to } of records.downtime)
    for (const each of line && !isOnly ? [lines.get(nameKey(line))] : lines.values())
      each?.downtime.push({ from, to });
  for (const line of lines.values())
    line.downtime = [...new Map(line.downtime.map((stop) => [`${stop.from} ${stop.to}`, stop])).values()];

  const dated = new Set(records.hours.map(({ line }) => nameKey(line)).filter(Boolean));
  const hasOne = lines.size === 1 && lines.has('') && dated.size === 1;
  for (const [key, line] of lines) {
    const own = records.hours.filter((each) => hasOne || !each.line || nameKey(each.line) === key);
    line.hoursByDate = hoursByDate(line, own, findingsOf);
  }

  const strangers = [
    ...records.lines,
    ...(isOnly ? [] : records.downtime),
    ...(hasOne ? [] : records.hours),
  ].filter(({ line }) => line && !lines.has(nameKey(line)));
  for (const [table, own] of groupBy(strangers, (record) => record.table))
    // A spare line is no surprise in a list of lines, while a stop of an unknown one may be misspelt.
    findingsOf(table)[records.lines.some((record) => record.table === table) ? 'say' : 'warn'](
      `No item is made on these lines of "${table}", so their rows are left out: ${someOf([...new Set(own.map(({ line }) => quote(line)))])}.`,
    );
  return [...lines.values()];
}

/** What is said of the line comes before what is said of all lines. */
function hoursByDate(
  { week = readWeek(USUAL_WEEK) }: PlantLine,
  records: Records['hours'],
  findingsOf: (table: string) => Findings,
): PlantLine['hoursByDate'] {
  const byDate = new Map<number, number>();
  const inOrder = [...records.filter(({ line }) => !line), ...records.filter(({ line }) => line)];
  for (const [, rows] of groupBy(inOrder, ({ line, date }) => `${date} ${nameKey(line)}`)) {
    let hours = 0;
    for (const [, [first, ...others]] of groupBy(rows, ({ shift }) => nameKey(shift))) {
      const fewest = others.reduce((least, other) => Math.min(least, other.hours), first?.hours ?? 0);
      if (first && others.some((other) => other.hours !== first.hours))
        findingsOf(first.table).warn(
          `Rows of "${first.table}" give different hours for one line and date, so the fewest are used. Keep one, or name each in a column "Shift".`,
        );
      hours += fewest;
    }
    const { date, span, table, row } = rows[0]!;
    const days =
      span === 'day'
        ? [date]
        : Array.from({ length: 7 }, (_, day) => date + day).filter((day) => week.includes(weekdayOf(day)));
    const daily = span === 'week' ? hours / days.length : hours;
    if (daily > 24) {
      findingsOf(table).ask(
        `The hours from row ${row} of "${table}" come to more than 24 a day. Correct them, or give the line a longer Working week in a table of lines.`,
      );
      return [];
    }
    for (const day of days) byDate.set(day, daily);
  }
  return [...byDate].map(([date, hours]) => ({ date, hours }));
}

export function firmRunsOf(
  table: ItemTable,
  items: MergedItem[],
  lines: PlantLine[],
  { firm }: Records,
  partners: Partners,
): FirmRecord[] {
  const places = new Map(items.map((item, place) => [item, place]));
  const linePlaces = new Map(lines.map(({ name }, place) => [nameKey(name), place]));
  const linesFor = ({ rows }: MergedItem): string[] => rows.map((row) => table.items[row]?.line ?? '');
  const isOn = (item: MergedItem, line: string): boolean =>
    linesFor(item).map(nameKey).includes(nameKey(line));
  return partners
    .of(
      firm,
      ({ quantity }) => quantity,
      ({ line }, namesakes) => namesakes.filter((item) => isOn(item, line)),
    )
    .flatMap(({ record, item, ratio }) => {
      const [only, other] = linesFor(item);
      const line =
        other === undefined && (!record.line || (!only && lines.length === 1)) ? (only ?? '') : record.line;
      if (!isOn(item, line))
        return partners.ask(
          record,
          `Row ${record.row} of "${record.table}" puts ${quote(item.name)} on ${line ? `${quote(line)}, which does not make it` : 'no line'}. Name one of its lines (${someOf(linesFor(item).map((name) => quote(name)))}), or add a route.`,
        );
      const { row, startsAt, quantity } = record;
      return [
        {
          table: record.table,
          row,
          item: places.get(item) ?? 0,
          line: linePlaces.get(nameKey(line)) ?? 0,
          startsAt,
          batch: quantity * ratio,
        },
      ];
    });
}
