/** The columns that a batch can do without. One that cannot be read is passed over with the reason, and holds up nothing. */
import { quote } from '../../model/errors';
import { COLUMNS, type NumberKey } from '../columns';
import { named, type Findings } from '../../plant/findings';
import { hasUsualNames, STANDING, standingOf } from '../headings/standing';
import type { Purpose } from '../settings';
import { needsUnitCost } from './choose';
import { inputOf, isGiven } from './alternatives';
import { hasLevel } from './safety';
import { isFigure, type Source, type Value } from './source';

const READY: NumberKey[] = ['safetyStock', 'safetyTime'];
const LEVELS: NumberKey[] = ['serviceLevel', 'fillRate'];
const WORKED_OUT: NumberKey[] = [...LEVELS, 'demandSd', 'leadTimeSd'];
const SAFETY: NumberKey[] = [...READY, 'leadTime', ...WORKED_OUT];
/** Parts of a needed input, and what says how to read the others. */
const NEVER_EXTRA: NumberKey[] = ['unitsPerCycle', 'onHand', 'packUnits', 'daysPerYear', 'hoursPerDay'];

const [NO_SAFETY, NO_REORDER] = ['There is no safety stock', 'There is no reorder point'];

/** Columns that stand or fall together, by their places in the table. */
export interface Extra {
  indexes: number[];
  /** What is lost without them, to stand before the reason. */
  loss: string;
  isSafety: boolean;
}

export const MOST_EFFICIENCY = 1.5;
export const EFFICIENCY_REFUSAL = 'OEE is above 150%. Enter the share of its speed that the line achieves.';

export function levelRefusal(label: string): string {
  return `${label} is 100% or more, which no amount of stock can promise. Enter less, such as 99.9%.`;
}

/** Returns what tells whether a column is an extra. What the user has set or named is none, but for safety stock. */
function extraTest(sources: Source[], purpose: Purpose = 'plan'): (source: Source) => boolean {
  const needed = sources.filter(
    ({ key, isSpare, history, setting }) =>
      COLUMNS[key].required && !isSpare && !history && setting === undefined,
  );
  // In a table headed in German, say, no name is among the usual ones, and none is the more doubtful for it.
  const isPlain = needed.length === 0 || needed.some((source) => standingOf(source) < STANDING.otherWords);
  return (source) => {
    const { key, setting, readAs, isSpare, values } = source;
    if (setting !== undefined) return false;
    // A schedule has to keep its safety stock.
    if (SAFETY.includes(key)) return purpose !== 'schedule' || (key === 'leadTime' && !hasLevel(sources));
    if (readAs !== undefined) return false;
    if (isSpare ?? key === 'currentBatch') return true;
    if (key === 'interestRate') return sources.some((other) => other.key === 'storageCost');
    if (COLUMNS[inputOf(source)].required || NEVER_EXTRA.includes(key)) return false;
    if (key === 'unitCost' && needsUnitCost(sources)) return false;
    if (key === 'setupTime' && !sources.some((other) => other.key === 'setupCost')) return false;
    const isLoose = !hasUsualNames(key) || standingOf(source) > STANDING.usualName;
    return isLoose && (isPlain || !values.some(isFigure));
  };
}

export function extrasOf(sources: Source[], purpose?: Purpose): Extra[] {
  const extras = sources.filter(({ index }) => index >= 0).filter(extraTest(sources, purpose));
  const safety = (keys: NumberKey[], loss: string): Extra => ({
    indexes: extras.filter(({ key }) => keys.includes(key)).map(({ index }) => index),
    loss,
    isSafety: loss === NO_SAFETY,
  });
  return [
    ...extras
      .filter(({ key }) => !SAFETY.includes(key))
      .map((source) => ({ indexes: [source.index], loss: `${named(source)} is not used`, isSafety: false })),
    safety(READY, NO_SAFETY),
    safety(['leadTime'], sources.some(({ key }) => READY.includes(key)) ? NO_REORDER : NO_SAFETY),
    safety(WORKED_OUT, NO_SAFETY),
  ].filter(({ indexes }) => indexes.length > 0);
}

function faultIn({ key }: Source, value: Value): string | undefined {
  if (!isFigure(value)) return value?.problem;
  const { label } = COLUMNS[key];
  if (value.number < 0) return `${label} is ${quote(value.number)}. It cannot be negative: correct it.`;
  if (key === 'efficiency' && value.number > MOST_EFFICIENCY) return EFFICIENCY_REFUSAL;
  return LEVELS.includes(key) && value.number >= 1 ? levelRefusal(label) : undefined;
}

export interface PassedOver {
  caveats: string[];
  isSafetyUnknown: boolean;
}

/** Empties the extras' cells that cannot be used. Returns what that means for each row that has one. */
export function passOverBadCells(
  sources: Source[],
  purpose: Purpose | undefined,
  findings: Findings,
): Map<number, PassedOver> {
  const rows = new Map<number, PassedOver>();
  const having = (keys: NumberKey[]): Source[] => sources.filter(({ key }) => keys.includes(key));
  const [ready, levels] = [having(READY), having(LEVELS)];
  for (const source of sources.filter(extraTest(sources, purpose))) {
    const { key, values } = source;
    let isSaid = false;
    values.forEach((value, row) => {
      const fault = faultIn(source, value);
      if (!fault) return;
      values[row] = undefined;
      const isUnknown = SAFETY.includes(key) && !ready.some((each) => isGiven(each.values[row]));
      // A figure worked out from the rest would be too low.
      if (isUnknown) for (const level of levels) level.values[row] = undefined;
      const loss = isUnknown ? NO_SAFETY : key === 'leadTime' ? NO_REORDER : `${named(source)} is not used`;
      const passed = rows.get(row) ?? { caveats: [], isSafetyUnknown: false };
      rows.set(row, {
        caveats: [...passed.caveats, `${loss}: ${fault}`],
        isSafetyUnknown: passed.isSafetyUnknown || isUnknown,
      });
      if (!isSaid) findings.say(`${loss} for some items: ${fault}`);
      isSaid = true;
    });
  }
  return rows;
}
