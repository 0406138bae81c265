/** Leaves each row with one figure for each input: rival columns must agree, and settings fill what is left. */
import { quote } from '../../model/errors';
import { COLUMNS, type NumberKey } from '../columns';
import { deriver, NUMBERS } from '../derive';
import { named, type Findings } from '../../plant/findings';
import { valueOf, type Calendar, type TimeUnit } from '../../plant/periods';
import { factorFor } from './periods';
import { ignore, isFigure, isTimed, reread, type Source, type Value } from './source';

/** The columns that together are another way to give an input. */
const OTHER_WAYS: Partial<Record<NumberKey, NumberKey[]>> = {
  productionRate: ['unitTime'],
  holdingCost: ['interestRate', 'storageCost'],
  setupCost: ['hourlyRate'],
};
/** Figures that were rounded, or worked out with 52 weeks for 365 days, still agree. */
const TOLERANCE = 0.01;

interface Context {
  sources: Source[];
  names: string[];
  period?: TimeUnit;
  calendar: Calendar;
}

export const isGiven = (value: Value): boolean =>
  value !== undefined && !(isFigure(value) && value.number === 0);

/** The input that a column gives, by itself or with others. */
export const inputOf = ({ key }: Source): NumberKey =>
  (Object.keys(OTHER_WAYS) as NumberKey[]).find((input) => OTHER_WAYS[input]?.includes(key)) ?? key;

/** Half of the last digit shown, as a share of the figure. */
function roundingOf(value: Value): number {
  if (!isFigure(value) || value.isShare || value.history) return 0;
  const decimals = String(value.number).split('.')[1]?.length ?? 0;
  return Math.min(0.05, 0.5 / 10 ** decimals / value.number);
}

export function compareAlternatives(context: Context, findings: Findings): void {
  const { sources } = context;
  const columns = sources.filter(({ setting }) => setting === undefined);

  for (const key of new Set(columns.map((source) => source.key))) {
    // Packs of different kinds are no rivals.
    const own = key === 'packUnits' ? [] : columns.filter((source) => source.key === key);
    own.sort((one, other) => Number(!!one.history) - Number(!!other.history));
    own.forEach((first, index) =>
      own.slice(index + 1).forEach((second) => compare(key, [first], [second], context, findings)),
    );
  }
  for (const [input, keys] of Object.entries(OTHER_WAYS) as [NumberKey, NumberKey[]][]) {
    const other = columns.filter(({ key }) => keys.includes(key));
    for (const first of other.length > 0 ? columns.filter(({ key }) => key === input) : [])
      compare(input, [first], other, context, findings);
  }

  const settings = sources.filter((source) => !columns.includes(source));
  for (const setting of settings) {
    // An interest rate adds to a storage cost, so neither stands in the other's way.
    const isDirect = inputOf(setting) === setting.key;
    const ahead = sources.filter(
      (source) =>
        source !== setting &&
        (source.key === setting.key
          ? source.pack === setting.pack
          : isDirect
            ? inputOf(source) === setting.key && columns.includes(source)
            : source.key === inputOf(setting)),
    );
    setting.values = setting.values.map((value, row) =>
      ahead.some(({ values }) => values[row]) ? undefined : value,
    );
    const count = setting.values.filter(Boolean).length;
    if (count === 0)
      findings.say(`The setting ${named(setting)} is not used, since every row has a figure of its own.`);
    else
      findings.say(
        `${setting.heading} is set to ${setting.setting} for ${count === setting.values.length ? 'every row' : `the ${count === 1 ? 'row that has' : `${count} rows that have`} none`}.`,
      );
  }
}

/** Where a row has both, `first` is kept. */
function compare(
  input: NumberKey,
  first: Source[],
  second: Source[],
  { sources, names, period, calendar }: Context,
  findings: Findings,
): void {
  const isAlternative = ({ key }: Source): boolean =>
    key === input || (OTHER_WAYS[input]?.includes(key) ?? false);
  const helpers = sources.filter((source) => !isAlternative(source) && source.key !== 'efficiency');
  const worth = (way: Source[], row: number): number =>
    deriver(NUMBERS, (key, isShare) => {
      const value = [...way, ...helpers]
        .filter((source) => source.key === key)
        .map(({ values }) => values[row])
        .find(isGiven);
      if (!isFigure(value) || Boolean(value.isShare) !== isShare) return undefined;
      return (
        value.number *
        valueOf(factorFor(key, isTimed(key, isShare) ? value.unit : undefined, period, calendar), calendar)
      );
    })(input) ?? 0;

  let [shared, clash] = [0, ''];
  names.forEach((name, row) => {
    const [one, other] = [first, second].map((way) => way.map(({ values }) => values[row]).find(isGiven));
    if (!one || !other) {
      // A 0 beside a figure is a cell that nobody filled in.
      if (one ?? other) for (const source of one ? second : first) source.values[row] = undefined;
      return;
    }
    const [a, b] = [worth(first, row), worth(second, row)];
    if (a > 0 && b > 0) shared++;
    const agree =
      !(a > 0 && b > 0) ||
      a === b ||
      Math.abs(a - b) <= (TOLERANCE + roundingOf(one) + roundingOf(other)) * Math.min(a, b);
    if (!agree && !clash)
      clash = `for ${quote(name)} they come to ${quote(a, 4)} and ${quote(b, 4)}${period && COLUMNS[input].time?.kind === 'rate' ? ` per ${period}` : ''}`;
    if (isFigure(one) && isFigure(other) && first[0])
      first[0].values[row] = { ...one, history: one.history ?? other.history };
    for (const source of second) source.values[row] = undefined;
  });

  const [one, other] = [first, second].map((way) => way.map(named).join(' with '));
  const { label } = COLUMNS[input];
  if (!clash) {
    if (shared > 0) findings.say(`${one} and ${other} both give ${label}, and agree.`);
  } else if (second[0]?.key === 'hourlyRate') {
    findings.say(
      `${one} is used, although the setup time at ${other} gives another cost: ${clash}.`,
      ...first.map(ignore),
    );
  } else {
    const mayAdd = input === 'holdingCost' && second.length === 1;
    const asParts = mayAdd
      ? first
          .filter(({ values }) => values.some(isFigure))
          .map((source) => reread(source, { key: source.form === 'amount' ? 'storageCost' : 'interestRate' }))
      : [];
    findings.ask(
      `${one} and ${other} both look like ${label}, but ${clash}. Leave one out${mayAdd ? ', or read it as a part to add' : ''}.`,
      ...[...second, ...first].map(ignore),
      ...asParts,
    );
  }
}
