/** The flags that give one item's figures, in the planner's terms. */
import { EpqError, quote } from '../model/errors';
import { retyped, UNIT_COST, type GivenItem, type GivenKey } from '../model/given';
import { INPUTS, INSTANT, INSTANT_WORD, isInstant, type InputKey } from '../model/inputs';
import { LIMIT_LABELS, type LimitKey } from '../model/limits';
import type { InputRanges } from '../model/ranges';
import { checkPositive } from '../model/rules';
import { REFUSALS } from '../tables/row-figures';
import type { SensitivityRequest } from '../sheets/sensitivity/request';
import { CALENDAR_KEYS, CALENDAR_SETTINGS, type Calendar } from '../plant/periods';
import { flagName, numberFlag, type Flag, type Given } from './command';

const FIGURES = [...INPUTS, UNIT_COST];

const ALSO: Partial<Record<GivenKey, string>> = {
  productionRate: `, or "${INSTANT_WORD}"`,
  defects: ', or a share of production such as 2%',
  holdingCost: ', or a share of --unit-cost a year such as 22%, with --period',
  decayCost: ' (default: the unit cost)',
};

const LIMIT_HELP: Record<LimitKey, string> = {
  shelfLife: 'the periods that a unit may wait, days off included',
  minBatch: 'the fewest units that may be started',
  maxBatch: 'the most units that may be started',
  batchMultiple: 'a batch is a whole number of these',
  maxStock: 'the most units that there is room for',
};
const LIMIT_KEYS = Object.keys(LIMIT_HELP) as LimitKey[];
const limitFlag = (key: LimitKey): string => LIMIT_LABELS[key].toLowerCase().replace(' ', '-');

export const ITEM_FLAGS: Flag[] = [
  { name: 'name', help: 'the item’s name, for the title' },
  ...FIGURES.map((input) => ({ name: flagName(input), help: input.unit + (ALSO[input.key] ?? '') })),
  {
    name: 'loss-time',
    help: 'makes --decay-rate the share that is lost in this many periods, days off included',
  },
  ...LIMIT_KEYS.map((key) => ({ name: limitFlag(key), help: LIMIT_HELP[key] })),
  { name: 'current-batch', help: 'the batch that is run today, to show what the best one saves' },
  { name: 'range', help: 'an input’s low and high, such as demand-rate=1:4; may be repeated', repeats: true },
];

export function calendarFlags(flags: Given): Calendar {
  const calendar: Calendar = {};
  for (const key of CALENDAR_KEYS) {
    const [name, { most }] = [flagName(CALENDAR_SETTINGS[key]), CALENDAR_SETTINGS[key]];
    const value = (calendar[key] = numberFlag(flags, name));
    if (value !== undefined && !(value > 0 && value <= most))
      throw new EpqError(`--${name} is ${quote(value)}. Give a number above 0 and at most ${most}.`);
  }
  return calendar;
}

function takesPercent(key: GivenKey): boolean {
  return key === 'holdingCost' || INPUTS.some((input) => input.key === key && input.takesPercent);
}

/** The item with each figure that a flag gives in place of its own. */
export function withItemFlags<Start extends Omit<SensitivityRequest, 'changes'>>(
  start: Start,
  flags: Given,
): Start {
  const typed: Partial<Record<GivenKey, number>> = {};
  const percentages = new Set<InputKey>(start.given.percentages);
  for (const input of FIGURES) {
    const { key } = input;
    const text = flags.flags[flagName(input)];
    if (text === undefined) continue;
    const isInstantWord = key === 'productionRate' && text.toLowerCase() === INSTANT_WORD;
    typed[key] = isInstantWord ? INSTANT : numberFlag(flags, flagName(input), takesPercent(key));
    if (key !== 'unitCost') percentages[text.includes('%') ? 'add' : 'delete'](key);
  }
  const limits = { ...start.given.limits };
  for (const key of LIMIT_KEYS) limits[key] = numberFlag(flags, limitFlag(key)) ?? limits[key];

  const { figures, decayCostFollows } = retyped(start.given, typed);
  if (typed.unitCost !== undefined) checkPositive('--unit-cost', typed.unitCost, UNIT_COST.unit);
  if (isInstant(figures) && figures.defects > 0 && !percentages.has('defects'))
    throw new EpqError(REFUSALS.instantDefects);
  if (isInstant(figures)) percentages.add('defects');
  const given: GivenItem = {
    ...start.given,
    figures,
    percentages: [...percentages],
    decayCostFollows: decayCostFollows && figures.unitCost > 0,
    lossPeriods: lossTimeFlag(flags),
    limits,
  };
  if (percentages.has('holdingCost')) checkHoldingBasis({ ...start, given }, flags);

  const currentBatch = numberFlag(flags, 'current-batch');
  if (currentBatch !== undefined) checkPositive('--current-batch', currentBatch, 'units started per run');
  return {
    ...start,
    given,
    name: flags.flags.name ?? start.name,
    currentBatch: currentBatch ?? start.currentBatch,
  };
}

function lossTimeFlag(flags: Given): number | undefined {
  const time = numberFlag(flags, 'loss-time');
  if (time === undefined) return undefined;
  if (flags.flags['decay-rate'] === undefined)
    throw new EpqError('--loss-time needs --decay-rate: the share that is lost in that time, such as 3%.');
  checkPositive('--loss-time', time, 'how long it takes to lose that share');
  return time;
}

function checkHoldingBasis(
  { given, period, calendar = {} }: Omit<SensitivityRequest, 'changes'>,
  { flags }: Given,
): void {
  const lacking = [
    ...(given.figures.unitCost > 0 ? [] : ['--unit-cost']),
    ...(period === 'period' ? ['--period'] : []),
    ...(period === 'period' || given.periodsPerYear
      ? []
      : CALENDAR_KEYS.filter((key) => !calendar[key] && (key === 'daysPerYear' || period !== 'day')).map(
          (key) => `--${flagName(CALENDAR_SETTINGS[key])}`,
        )),
  ];
  if (lacking.length === 0) return;
  throw new EpqError(
    `--holding-cost is ${quote(flags['holding-cost'])}, a share of the unit cost a year. Give ${lacking.join(' and ')} too.`,
  );
}

/** Each end is read as the input's own flag would be, and is brought to the input's terms. One may be left out. */
export function rangeFlags(flags: Given, given: GivenItem): InputRanges {
  const ranges: InputRanges = {};
  for (const text of flags.lists.range ?? []) {
    const [, name = '', low = '', high = ''] =
      /^([^=]+)=([^:]*):([^:]*)$/.exec(text)?.map((part) => part.trim()) ?? [];
    if (!low && !high)
      throw new EpqError(
        `--range is ${quote(text)}. Give an input, its low and its high, such as demand-rate=1:4.`,
      );
    const input = FIGURES.find((each) => flagName(each) === name.toLowerCase().replace(/[_ ]/g, '-'));
    if (!input)
      throw new EpqError(`--range names ${quote(name)}. Use one of: ${FIGURES.map(flagName).join(', ')}.`);
    const { key } = input;
    const flag = `range ${flagName(input)}`;
    if (ranges[key]) throw new EpqError(`--${flag} is given twice. Give it once.`);
    if (takesPercent(key) && Number(low) > 0 && high.includes('%'))
      throw new EpqError(`--range is ${quote(text)}. Put a percent sign on both ends, or on neither.`);

    const isShare = key !== 'unitCost' && given.percentages.includes(key);
    const read = (end: string): number | undefined => {
      const value = numberFlag({ ...flags, flags: { [flag]: end || undefined } }, flag, takesPercent(key));
      if (!value || end.includes('%') === isShare) return value;
      if (key === 'holdingCost')
        throw new EpqError(
          `--range is ${quote(text)}. Give it ${isShare ? 'in percent' : 'in money'}, as the holding cost is.`,
        );
      if (key !== 'defects') return value;
      if (isInstant(given.figures)) throw new EpqError(REFUSALS.instantDefects);
      return isShare ? value / given.figures.productionRate : value * given.figures.productionRate;
    };
    ranges[key] = { low: read(low), high: read(high) };
  }
  return ranges;
}
