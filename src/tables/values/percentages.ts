import { quote } from '../../model/errors';
import { named, type Findings } from '../../plant/findings';
import { fromPercent } from '../numbers';
import { isFigure, reread, type Source, type Value } from './source';

/** Settles whether a column's plain numbers are amounts, shares or points, and turns the last two into shares. */
export function settlePercentages(
  source: Source,
  seesFormats: boolean,
  place: (row: number) => string,
  findings: Findings,
): void {
  const { form, values, key } = source;
  if (form === 'amount') return;
  const plain = values.map((value) => (isFigure(value) && !value.isShare ? value.number : 0));
  const largest = plain.reduce((most, number) => Math.max(most, number), 0);
  const found = (): string => `${named(source)} has ${quote(largest)} in ${place(plain.indexOf(largest))}`;
  // No line yields 1%, or runs at that, and nobody promises it.
  const isHigh = form === 'yield' || ['efficiency', 'serviceLevel', 'fillRate'].includes(key);
  let isPoints = form === 'points';
  let caveat: string | undefined;

  if (form === 'rate' && largest >= 1) {
    findings.ask(
      `${found()}, which may be an amount or a percentage.`,
      reread(source, { form: 'points' }),
      reread(source, { form: 'amount' }),
    );
  } else if (isHigh && form !== 'points' && form !== 'share') isPoints = largest > 1.5;
  else if (form === 'percent' && largest >= 1) isPoints = true;
  else if (
    form === 'percent' &&
    largest > 0 &&
    seesFormats &&
    !source.trait &&
    /%|perc|pct|proz|porc|pourc/i.test(source.readAs ?? source.heading)
  ) {
    findings.ask(
      `${found()}, which may mean ${quote(largest)}% or ${quote(100 * largest)}%.`,
      reread(source, { form: 'share' }),
      reread(source, { form: 'points' }),
    );
  } else if (form === 'percent' || form === 'rate') {
    // A function sees no formats, and a cell that shows 2% reaches it as 0.02.
    caveat = `${named(source)} is read with 0.01 as 1%.`;
  }

  const smallestWhole = plain.reduce(
    (least, number) => (number >= 1 ? Math.min(least, number) : least),
    Infinity,
  );
  let isSaid = false;
  source.values = values.map((value): Value => {
    if (!isFigure(value)) return value;
    const { number } = value;
    const isOdd = isPoints && form !== 'points' && !value.isShare && number > 0 && number <= 1;
    let share = isPoints && !value.isShare ? fromPercent(number) : number;
    let concern = value.isShare ? undefined : caveat;
    if (isOdd && isHigh)
      [share, concern] = [
        number,
        `${named(source)} has ${quote(number)} beside percentages, and it is read as ${quote(100 * number)}%.`,
      ];
    else if (isOdd && 100 * number >= smallestWhole / 2 && 100 * number <= 2 * largest)
      concern = `${named(source)} has ${quote(number)} beside ${quote(largest)}. It is read as ${quote(number)}%, but may mean ${quote(100 * number)}%.`;
    if (concern && concern !== caveat && !isSaid)
      findings.say(`${concern} See each row’s Note for others like it.`);
    isSaid ||= concern !== undefined && concern !== caveat;
    // A yield of 0 is a cell that nobody filled in.
    if (form === 'yield' && share === 0) return undefined;
    return {
      ...value,
      number: form === 'yield' ? Number((1 - share).toFixed(15)) : share,
      isShare: true,
      caveat: number ? concern : undefined,
    };
  });
}
