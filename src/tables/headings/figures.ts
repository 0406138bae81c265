import { COLUMNS, type ColumnKey } from '../columns';
import type { Measure } from '../../plant/measures';
import type { TimeUnit } from '../../plant/periods';
import type { Term } from '../words/terms';
import type { Span, Units } from './units';

/** What a column's figures count, once it is known which column it is. */
export interface Counting {
  unit?: TimeUnit;
  /** What multiplies a figure to make it single units and money, per one `unit`. */
  scale: number;
  /** What the goods are counted in, or the money or time is for. */
  measure?: Measure;
  money?: string;
  /** The word for a unit that cannot be converted, such as "shift". */
  unclear?: string;
}

/** Whether such units make sense in that column. "Annual cost" is no unit cost, and "Margin %" is no money. */
export function fits(
  key: ColumnKey,
  { time, perTime, measure, each, money, form }: Units,
  letter?: Term,
): boolean {
  const { holds, time: timing, takesPercent } = COLUMNS[key];
  if (letter && !takesLetter(key, letter)) return false;
  if (key === 'daysPerYear' || key === 'hoursPerDay' || key === 'date') return !money && !form;
  if (key === 'unitName') return !money && !form;
  if (holds === 'text') return !(time ?? perTime ?? measure ?? each ?? money ?? form);

  if (form && !takesPercent) return false;
  if (!timing && (time ?? perTime)) return false;
  if (timing?.kind === 'duration' && (perTime ?? money)) return false;
  if (timing?.kind === 'rate' && !perTime && time?.count === 1 && key !== 'hourlyRate') {
    if (time.isPlural || time.unit === 'minute' || time.unit === 'second') return false;
  }
  if (holds === 'goods') return (!each || key === 'batchMultiple') && !(money && key === 'defects');
  if (holds === 'money') return !each && !measure;
  if (timing?.kind === 'duration') return holds === 'timeEach' || (!each && !measure);
  return holds === 'moneyEach' || !money;
}

function takesLetter(key: ColumnKey, letter: Term): boolean {
  const { holds, time } = COLUMNS[key];
  if (letter === 'unclear') return holds === 'goods' || time?.kind === 'duration';
  return ['gram', 'tonne', 'litre', 'unit', 'thousand'].includes(letter)
    ? holds === 'goods'
    : time?.kind === 'duration';
}

export function countingOf(key: ColumnKey, units: Units): Counting {
  const { holds, time } = COLUMNS[key];
  const { each, money } = units;
  const counting: Counting = { scale: units.scale, money, unclear: units.unclear, measure: units.measure };
  if (holds === 'moneyEach' || holds === 'timeEach') {
    counting.scale /= each?.count ?? 1;
    // "Per unit" is whatever the demand is counted in.
    counting.measure = [each?.measure, units.measure].find((measure) => measure && measure !== 'unit');
  }
  if (units.form === 'ppm') counting.scale /= 1e6;

  const span = time && (units.perTime ?? units.time);
  if (!span) return counting;
  const { unit, count } =
    time.clock === 'working' && (time.kind === 'rate' || span.clock === 'calendar')
      ? onWorkingClock(span)
      : span;
  if (span.clock && span.clock !== time.clock && unit === span.unit)
    counting.unclear = `${span.clock} ${unit}`;
  if (unit === 'month' && count === 12 && time.kind === 'rate') return { ...counting, unit: 'year' };
  const periods = time.isDeviation ? Math.sqrt(count) : count;
  return {
    ...counting,
    unit,
    scale: time.kind === 'rate' ? counting.scale / periods : counting.scale * count,
  };
}

/** Sales over 30 days, or per calendar day, count the days off too. Weeks and years are the same on both clocks. */
function onWorkingClock(span: Span): Span {
  const { unit, count, clock } = span;
  if (unit !== 'day' || clock === 'working' || (!clock && count < 7)) return span;
  return count === 1 || count % 7 === 0
    ? { unit: 'week', count: count / 7 }
    : { unit: 'year', count: count / 365 };
}
