import { bestCycle, type Cycle } from '../../model/cycle';
import { decayRate } from '../../model/decay';
import { attempt, EpqError, NoAnswerError, quote } from '../../model/errors';
import {
  INPUTS,
  INSTANT,
  INSTANT_WORD,
  mapInputs,
  type Input,
  type InputKey,
  type Item,
  type Period,
} from '../../model/inputs';
import { checkInput } from '../../model/rules';
import { fromPercent, parseNumber, type DecimalMark } from '../../tables/numbers';
import { CALENDAR_SETTINGS, unitsPerPeriod, valueOf, type Calendar } from '../../tables/periods';
import type { Entries } from '../saved';
import type { LinkedCells } from './use-links';

/** What one field comes to. */
export interface Reading {
  value?: number;
  /** Whether it was given as a percentage. */
  isShare?: boolean;
  problem?: string;
  /** How the text was understood, where that is not obvious. */
  remark?: string;
  /** Plain spellings of each way to read an ambiguous text. */
  choices?: string[];
}

/** A holding cost that was given as a share of the unit cost a year. */
interface HoldingShare {
  share: number;
  unitCost: number;
  periodsPerYear: number;
}

export interface Plan {
  item: Item;
  cycle: Cycle;
  lossPeriods?: number;
  holding?: HoldingShare;
}

export interface Form {
  readings: Record<InputKey, Reading>;
  plan?: Plan;
  /** Why there is no plan, where pointing at a field would not say it. */
  problem?: string;
}

export function localDecimalMark(): DecimalMark {
  return (1.5).toLocaleString().includes(',') ? ',' : '.';
}

export function mayUseComma({ fields }: Entries, localMark = localDecimalMark()): boolean {
  return (
    localMark === ',' ||
    INPUTS.some(({ key }) => {
      const parsed = parseNumber(fields[key].text);
      return parsed.kind === 'number' && parsed.mark === ',';
    })
  );
}

export function isHoldingShare({ holdingAsPercent, fields: { holdingCost } }: Entries): boolean {
  return holdingAsPercent || (!holdingCost.linked && holdingCost.text.includes('%'));
}

/** What must be known to tell how many such periods make a year. */
export function yearParts(period: Period): (keyof Calendar)[] {
  return period === 'hour' ? ['daysPerYear', 'hoursPerDay'] : period === 'day' ? ['daysPerYear'] : [];
}

/** Each field in the model's units, before anything is planned. */
export function readFields(
  entries: Entries,
  cells: LinkedCells,
  localMark = localDecimalMark(),
): Pick<Form, 'readings'> & Pick<Plan, 'lossPeriods' | 'holding'> {
  const usesComma = mayUseComma(entries, localMark);

  const readings = mapInputs((input): Reading => {
    const { key } = input;
    const { text, linked } = entries.fields[key];
    const isYearly = key === 'holdingCost' && isHoldingShare(entries);
    const asPercent =
      isYearly ||
      (key === 'defects' && entries.defectsAsPercent) ||
      (key === 'decayRate' && entries.decayAsLoss);
    if (key === 'productionRate' && !linked && text.trim().toLowerCase() === INSTANT_WORD)
      return { value: INSTANT };
    const reading = linked
      ? readCell(input, cells[key], asPercent)
      : readText(isYearly ? { ...input, takesPercent: true } : input, text, asPercent, usesComma);
    const { value } = reading;
    const refusal = value === undefined ? undefined : attempt(() => checkInput(input, value));
    return refusal instanceof EpqError ? { problem: refusal.message } : reading;
  });
  const loss = entries.decayAsLoss
    ? readText(LOSS_PERIODS, entries.lossPeriods, false, usesComma)
    : undefined;
  if (loss) readings.decayRate = lossAsRate(readings.decayRate, loss, entries.period);
  if (readings.defects.isShare)
    readings.defects = shareAsUnits(readings.defects, readings.productionRate, entries.period);
  else if (readings.productionRate.value === INSTANT && readings.defects.value)
    readings.defects = { problem: 'With instant delivery, enter defects as a percentage, such as 2%.' };
  const { value: share, isShare } = readings.holdingCost;
  const holding = isShare && share ? attempt(() => holdingShare(share, entries, usesComma)) : undefined;
  if (holding instanceof EpqError)
    return { readings: { ...readings, holdingCost: { problem: holding.message } } };
  if (holding) {
    const value = (holding.share * holding.unitCost) / holding.periodsPerYear;
    const remark = `${quote(100 * holding.share)}% a year is ${quote(value, 3)} per unit per ${entries.period}.`;
    readings.holdingCost = { value, remark };
  }
  return { readings, lossPeriods: loss?.value, holding };
}

function holdingShare(share: number, entries: Entries, usesComma: boolean): HoldingShare {
  const { period } = entries;
  if (period === 'period')
    throw new EpqError('A percentage is per year. Under "Every rate is per", choose how long a period is.');
  function positive(label: string, text: string, most = Infinity): number {
    const { value, problem, choices } = readText({ label, unit: 'a number' }, text, false, usesComma);
    if (choices) throw new EpqError(`${label} can be read in two ways. Write ${choices.join(' or ')}.`);
    if (value !== undefined && value > 0 && value <= most) return value;
    throw new EpqError(
      problem ?? `Enter the ${label.toLowerCase()}, above 0${most < Infinity ? ` and at most ${most}` : ''}.`,
    );
  }
  const unitCost = positive('Unit cost', entries.unitCost);
  const calendar: Calendar = {};
  for (const key of yearParts(period))
    calendar[key] = positive(CALENDAR_SETTINGS[key].label, entries[key], CALENDAR_SETTINGS[key].most);
  return {
    share,
    unitCost,
    periodsPerYear: valueOf(unitsPerPeriod(period, 'working', 'year', calendar), calendar),
  };
}

/** Turns the entries into a plan, or into a problem beside each field that has one. */
export function readForm(entries: Entries, cells: LinkedCells, localMark = localDecimalMark()): Form {
  const { readings, ...given } = readFields(entries, cells, localMark);
  if (INPUTS.some(({ key }) => readings[key].value === undefined)) return { readings };

  const item = { ...mapInputs(({ key }) => readings[key].value ?? 0), model: entries.model };
  const cycle = attempt(() => bestCycle(item));
  if (!(cycle instanceof EpqError)) return { readings, plan: { item, cycle, ...given } };
  if (cycle.input) readings[cycle.input] = { problem: cycle.message };
  if (cycle instanceof NoAnswerError)
    return { readings, problem: 'The line should never stop, so there is no best batch.' };
  return { readings, problem: cycle.input ? undefined : cycle.message };
}

const LOSS_PERIODS = { label: 'The time', unit: 'a number of periods' };

function lossAsRate(lost: Reading, periods: Reading, period: Period): Reading {
  const [share, time] = [lost.value, periods.value];
  if (share === undefined) return lost;
  if (time === undefined)
    return {
      problem: periods.choices
        ? `The time can be read in two ways. Write ${periods.choices.join(' or ')}.`
        : periods.problem,
    };
  if (share >= 1) return { problem: `The loss is ${quote(100 * share)}%. Enter less than 100%.` };
  const value = attempt(() => decayRate(share, time));
  return value instanceof EpqError
    ? { problem: value.message }
    : { value, remark: `That is a decay rate of ${quote(value, 3)} per ${period}.` };
}

function shareAsUnits({ value: share = 0 }: Reading, production: Reading, period: Period): Reading {
  if (share >= 1)
    return { problem: `Defects is ${quote(100 * share)}% of production. Enter less than 100%.` };
  if (production.value === undefined) return {};
  if (production.value === INSTANT) return { value: share, isShare: true };
  const value = share * production.value;
  return { value, isShare: true, remark: `That is ${quote(value)} units per ${period}.` };
}

function readCell({ label }: Input, cell: LinkedCells[InputKey], isShare: boolean): Reading {
  if (cell === undefined) return {};
  if (cell === 'deleted')
    return {
      problem: `The cell linked to ${label.toLowerCase()} is gone. Unlink it, then type a number or link another cell.`,
    };
  const value = cell.value === '' ? 0 : cell.value;
  if (typeof value === 'number') return { value, isShare };
  return {
    problem: `${label} is linked to ${cell.address}, which holds ${quote(value)}. Put a number there.`,
  };
}

/** Where a point is the decimal mark, "1,200" is twelve hundred. Where a comma may be, the user is asked. */
export function readText(
  { label, unit, takesPercent }: Pick<Input, 'label' | 'unit' | 'takesPercent'>,
  text: string,
  asPercent: boolean,
  usesComma: boolean,
): Reading {
  if (text.trim() === '') return { value: 0 };
  const parsed = parseNumber(text);
  if (parsed.kind === 'invalid')
    return { problem: `${label} is ${quote(text)}. Enter a number, such as 12.5.` };
  if (parsed.percent && !takesPercent)
    return { problem: `${label} is ${quote(text)}. Enter ${unit}, not a percentage.` };

  let value: number;
  let remark: string | undefined;
  if (parsed.kind === 'number') value = parsed.value;
  else if (usesComma) {
    const choices = [String(parsed.grouped), plainDecimal(parsed.decimal)].map(
      (choice) => choice + (parsed.percent ? '%' : ''),
    );
    return { problem: `${quote(text)} can be read in two ways. Which do you mean?`, choices };
  } else if (parsed.separator === ',') {
    value = parsed.grouped;
    remark = `Read as ${value}.`;
  } else value = parsed.decimal;

  const isShare = parsed.percent || asPercent;
  return { value: isShare ? fromPercent(value) : value, isShare, remark };
}

/** Three decimals are what makes a number ambiguous, so such a one gets a fourth. */
export function plainDecimal(value: number): string {
  return /\.\d{3}$/.test(String(value)) ? `${value}0` : String(value);
}
