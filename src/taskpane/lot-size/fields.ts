/** Reads each field by itself, in the terms in which it was given. */
import { decayRate } from '../../model/decay';
import { attempt, EpqError, quote } from '../../model/errors';
import { checkFigure, inTermsOf, UNIT_COST, type GivenItem } from '../../model/given';
import {
  INPUTS,
  INSTANT,
  INSTANT_WORD,
  mapInputs,
  unitIn,
  type Input,
  type InputKey,
  type Period,
} from '../../model/inputs';
import { LIMIT_LABELS, type LimitKey } from '../../model/limits';
import { checkPositive } from '../../model/rules';
import { CALENDAR_SETTINGS, timeScaleOf, type Calendar } from '../../plant/periods';
import type { Entries } from '../saved';
import { readCell, type CellReading } from './read-cell';
import { readPlainly, readText, type Reading } from './read-text';
import { isInPercent } from './units';
import type { LinkedCells } from './use-links';

export const LIMIT_KEYS: readonly LimitKey[] = [
  'shelfLife',
  'minBatch',
  'maxBatch',
  'batchMultiple',
  'maxStock',
];

/** Of the fields that are not the model's inputs. */
export const OTHER_LABELS = {
  unitCost: UNIT_COST.label,
  daysPerYear: CALENDAR_SETTINGS.daysPerYear.label,
  hoursPerDay: CALENDAR_SETTINGS.hoursPerDay.label,
  currentBatch: 'Today’s batch',
  reserve: 'Stock kept spare',
  ...LIMIT_LABELS,
};
export type OtherKey = keyof typeof OTHER_LABELS;

export interface Fields extends Pick<
  GivenItem,
  'percentages' | 'lossPeriods' | 'decayCostFollows' | 'periodsPerYear' | 'shelfPeriods'
> {
  /** A field that is out of view has none. */
  readings: Record<InputKey, CellReading> & Partial<Record<OtherKey, Reading>>;
  calendar: Calendar;
}

/** What must be known to tell how many such periods make a year. */
export function yearParts(period: Period): (keyof Calendar)[] {
  return period === 'hour' ? ['daysPerYear', 'hoursPerDay'] : period === 'day' ? ['daysPerYear'] : [];
}

/** What a time on the shelf is counted in. Stock ages on the days when the line rests too. */
export function shelfTime(period: Period, { shelfPeriods = 1 }: Pick<Fields, 'shelfPeriods'>): string {
  return `${shelfPeriods > 1 ? 'calendar ' : ''}${period}s`;
}

export function readFields(entries: Entries, cells: LinkedCells, usesComma: boolean): Fields {
  const { period, fields } = entries;
  const percentages = INPUTS.map(({ key }) => key).filter((key) => isInPercent(entries, cells, key));
  const isYearly = percentages.includes('holdingCost');
  const readNumber = (label: string, unit: string, text: string): Reading =>
    readPlainly({ label, unit }, text, false, usesComma);

  const loss = entries.decayAsLoss
    ? checked(readNumber('The time', `a number of ${period}s`, entries.lossPeriods), (time) =>
        checkPositive('The time', time, 'how long it takes to lose that share'),
      )
    : undefined;
  const lossPeriods = loss && (loss.value ?? 0);

  function readInput(input: Input): CellReading {
    const { key, label } = input;
    const { text, linked, holdsShare } = fields[key];
    if (key === 'productionRate' && !linked && text.trim().toLowerCase() === INSTANT_WORD)
      return { value: INSTANT };
    const takesPercent = percentages.includes(key);
    const field = { label, unit: unitIn(period, input.unit), takesPercent };
    const reading = linked
      ? readCell(field, cells[key], takesPercent, holdsShare)
      : readText(field, text, takesPercent, usesComma);
    return checked(reading, (value) => checkFigure(inTermsOf({ percentages, lossPeriods }, input), value));
  }
  const readings: Fields['readings'] = mapInputs(readInput);
  const refuse = (key: InputKey, problem: string): void => {
    if (!readings[key].problem) readings[key] = { ...readings[key], value: undefined, problem };
  };

  if (loss?.problem) refuse('decayRate', loss.problem);
  if (readings.productionRate.value === INSTANT && !percentages.includes('defects')) {
    if (readings.defects.value)
      refuse('defects', 'With instant delivery, enter defects as a percentage, such as 2%.');
    percentages.push('defects');
  }
  if (isYearly && period === 'period')
    refuse(
      'holdingCost',
      'A percentage is per year. Under "Every rate is per", choose how long a period is.',
    );
  if (isYearly)
    readings.unitCost = checked(readNumber(UNIT_COST.label, UNIT_COST.unit, entries.unitCost), (value) =>
      checkFigure(UNIT_COST, value),
    );
  const { text, linked, isExample } = fields.decayCost;
  const decayCostFollows = isYearly && !linked && (isExample || text.trim() === '');
  if (decayCostFollows)
    readings.decayCost = { value: readings.unitCost?.value, remark: 'Follows Unit cost until you type one.' };

  const calendar: Calendar = {};
  for (const key of yearParts(period).filter((each) => isYearly || entries[each].trim() !== '')) {
    const { label, most } = CALENDAR_SETTINGS[key];
    const reading = checked(readNumber(label, 'a number', entries[key]), (value) => {
      if (!(value > 0 && value <= most))
        throw new EpqError(`Enter the ${label.toLowerCase()}, above 0 and at most ${most}.`);
    });
    [readings[key], calendar[key]] = [reading, reading.value];
  }

  for (const key of [...LIMIT_KEYS, 'currentBatch', 'reserve'] as const) {
    const [label, typed] = [
      OTHER_LABELS[key],
      key === 'currentBatch' || key === 'reserve' ? entries[key] : entries.limits[key],
    ];
    readings[key] = checked(
      readNumber(label, key === 'shelfLife' ? `${period}s` : 'units', typed),
      (value) => {
        if (value < 0)
          throw new EpqError(`${label} is ${quote(value)}. Enter a number above 0, or leave it empty.`);
      },
    );
  }

  const read = {
    readings,
    percentages,
    lossPeriods,
    decayCostFollows,
    calendar,
    ...timeScaleOf(period, calendar),
  };
  for (const key of percentages) {
    const remarks = [readings[key].remark, conversionOf(key, read, period)];
    readings[key].remark = remarks.filter(Boolean).join(' ') || undefined;
  }
  return read;
}

/** The reading, or in place of its value the reason why `check` refuses it. */
function checked(reading: CellReading, check: (value: number) => void): CellReading {
  const { value } = reading;
  const refusal = value === undefined ? undefined : attempt(() => check(value));
  return refusal instanceof EpqError ? { ...reading, value: undefined, problem: refusal.message } : reading;
}

/** What a percentage comes to in the model's terms, once that is known. */
function conversionOf(key: InputKey, fields: Fields, period: Period): string | undefined {
  const { readings, lossPeriods, periodsPerYear, shelfPeriods = 1 } = fields;
  const [share, rate, unitCost] = [
    readings[key].value,
    readings.productionRate.value,
    readings.unitCost?.value,
  ];
  if (share === undefined) return undefined;
  if (key === 'defects' && rate && rate !== INSTANT)
    return `That is ${quote(share * rate)} units per ${period}.`;
  if (key === 'holdingCost' && unitCost && periodsPerYear)
    return `${quote(100 * share)}% a year is ${quote((share * unitCost) / periodsPerYear, 3)} per unit per ${period}.`;
  const lost = key === 'decayRate' && lossPeriods ? attempt(() => decayRate(share, lossPeriods)) : undefined;
  if (typeof lost !== 'number') return undefined;
  const clock = shelfPeriods > 1 ? `working ${period}, as stock also ages while the line rests` : period;
  return `That is a decay rate of ${quote(lost * shelfPeriods, 3)} per ${clock}.`;
}
