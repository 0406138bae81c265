/** A line's own time stands still while it is down. These formulas do what `LineCalendar` does. */
import { Table } from '../../table';
import type { Context } from '../context';
import { Lookup, MOMENT, timeKey } from './lookup';

export interface Downtime {
  stops?: Lookup<'from' | 'until' | 'lineKey'>;
  /** These take and give formula text. */
  lineTimeOf(line: string, time: string): string;
  startOf(line: string, lineTime: string): string;
  endOf(line: string, lineTime: string): string;
}

export function addDowntime({ workings, problem, has, span }: Context): Downtime {
  if (!has.downtime) {
    const same = (_line: string, time: string): string => time;
    return { lineTimeOf: same, startOf: same, endOf: same };
  }
  const rows = problem.lines.flatMap(({ calendar }, index) => {
    const base = (index + 1) * span;
    const stops = calendar.stops.filter(({ from }) => from < span - 2);
    return [
      { from: 0, until: 0, at: 0, key: base - 0.5, lineKey: base - 0.5 },
      ...stops.map(({ from, until }) => {
        const at = calendar.lineTimeOf(from);
        return { from, until, at, key: base + from, lineKey: base + at };
      }),
    ];
  });
  workings.caption('When each line is down, after a row that opens its list.');
  const table = new Table(workings, rows.length);
  const column = (heading: string, name: keyof (typeof rows)[number]): string =>
    table.column(heading, (index) => rows[index]![name]);
  const stops = new Lookup(table, {
    key: column('Key', 'key'),
    from: column('From', 'from'),
    until: column('Until', 'until'),
    at: column('Line time', 'at'),
    lineKey: column('Key in line time', 'lineKey'),
    down: table.column('Down so far', (index) => rows[index]!.until - rows[index]!.at),
  });
  table.styleAsWorkings();

  const plantTime = (sign: string) => (line: string, lineTime: string) =>
    `${lineTime}+${stops.at('down', `MATCH(${timeKey(line, lineTime, span)}${sign}${MOMENT},${stops.cells('lineKey')},1)`)}`;
  return {
    stops,
    lineTimeOf(line, time) {
      const stop = `MATCH(${timeKey(line, time, span)},${stops.cells('key')},1)`;
      return `MAX(${stops.at('at', stop)},${time}-${stops.at('down', stop)})`;
    },
    startOf: plantTime('+'),
    endOf: plantTime('-'),
  };
}
