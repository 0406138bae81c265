/** A routing's steps follow each other, so only the slowest is planned. Lines of one step are alternatives. */
import { nameKey } from '../../model/names';
import type { NumberKey } from '../columns';
import { someOf, type Findings } from '../../plant/findings';
import type { Figures } from '../records/records';
import { isFigure } from '../values/source';
import { groupBy } from './group';

export interface Step {
  item: string;
  line: string;
  step?: string;
}

/** Only to rank steps whose rates are in different units. */
const HOURS: Partial<Record<string, number>> = {
  second: 1 / 3600,
  minute: 1 / 60,
  hour: 1,
  week: 5,
  month: 21,
  year: 260,
};

/** Units an hour, from the first of the figures that has each part. */
export function paceOf(all: (Figures | undefined)[], hoursPerDay: number): number | undefined {
  const first = (...keys: NumberKey[]): { key: NumberKey; number: number; hours: number } | undefined => {
    for (const { sources, at } of all.flatMap((figures) => figures ?? []))
      for (const { key, values, unit: usual } of sources) {
        const value = values[at];
        if (!keys.includes(key) || !isFigure(value) || value.number <= 0) continue;
        const unit = value.unit ?? usual ?? 'day';
        const isClock = ['second', 'minute', 'hour'].includes(unit);
        return { key, number: value.number, hours: (HOURS[unit] ?? 1) * (isClock ? 1 : hoursPerDay) };
      }
    return undefined;
  };
  const rate = first('productionRate', 'unitTime');
  if (!rate) return undefined;
  const each = rate.key === 'unitTime' ? (first('unitsPerCycle')?.number ?? 1) / rate.number : rate.number;
  return (each / rate.hours) * (first('efficiency')?.number ?? 1);
}

const onceEach = <Each extends Step>(rows: Each[]): Each[] => [
  ...new Map(rows.map((row) => [nameKey(row.line), row])).values(),
];

/** The rows that are not planned. `outputOf` is what a row's line makes of the item in a day. */
export function fasterSteps<Each extends Step>(
  rows: Each[],
  outputOf: (row: Each) => number | undefined,
  findings: Findings,
): Set<Each> {
  const faster = new Set<Each>();
  const [paces, unknown]: [string[], string[]] = [[], []];
  const stepped = rows.filter(({ step }) => step);
  for (const [, own] of groupBy(stepped, ({ item }) => nameKey(item))) {
    const steps = [...groupBy(own, ({ step = '' }) => nameKey(step)).values()];
    if (steps.length < 2) continue;
    const outputs = steps.map(
      (step) => onceEach(step).reduce((sum, row) => sum + (outputOf(row) ?? 0), 0) || Infinity,
    );
    const least = outputs.reduce((one, other) => Math.min(one, other));
    const slowest = steps[outputs.indexOf(least)] ?? [];
    if (least === Infinity) unknown.push(own[0]?.item ?? '');
    for (const row of own) if (!slowest.includes(row)) faster.add(row);
    paces.push(
      `${own[0]?.item} on ${onceEach(slowest)
        .map(({ line }) => line)
        .join(' or ')}`,
    );
  }
  if (unknown.length > 0)
    findings.warn(
      `No step of these items has a rate of its own, so the first is taken to set the pace: ${someOf(unknown)}. Give the steps their rates.`,
    );
  if (paces.length > 0)
    findings.warn(
      `Of a routing’s steps only the slowest is planned, since it sets the pace: ${someOf(paces)}. The load of the other steps is not checked: allow for their time with a Release time.`,
    );
  return faster;
}
