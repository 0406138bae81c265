/** A column that names an input outright beats a synonym, a derived value or a history. */
import { COLUMNS, type NumberKey } from '../columns';
import { named, type Findings } from '../../plant/findings';
import { STANDING, standingOf } from '../headings/standing';
import { isPack, measureRatio } from '../../plant/measures';
import { inputOf, isGiven } from './alternatives';
import { hasFigure, ignore, isFigure, reread, type Figure, type Source } from './source';

/** Worse than any heading that gives the input itself. */
const INDIRECT = STANDING.otherWords + 1;

function placeOf(source: Source): number {
  const standing = standingOf(source);
  if (standing === STANDING.chosen) return standing;
  if (source.history) return INDIRECT;
  // A cost per pallet needs a conversion that its rival does not.
  if (inputOf(source) !== source.key) return INDIRECT + standing + Number(isPack(source.measure));
  // Sales with cents are likely money.
  if (source.trait === 'sales' && hasFigure(source, ({ number }) => !Number.isInteger(number)))
    return STANDING.otherWords;
  return standing;
}

/** An interest rate adds to a storage cost, and packs of different kinds are no rivals. */
function areAlternatives(one: Source, other: Source): boolean {
  const input: NumberKey = inputOf(one);
  return (
    input !== 'packUnits' &&
    input === inputOf(other) &&
    (one.key === other.key || one.key === input || other.key === input)
  );
}

/**
 * Leaves each column only the rows that no surer one fills, and drops it if there are none.
 * Only a column that stands at `least` or better beats another.
 */
export function applyPrecedence(sources: Source[], findings: Findings, least = Infinity): Source[] {
  const places = new Map(
    sources.filter(({ setting }) => setting === undefined).map((source) => [source, placeOf(source)]),
  );
  const beaten = new Set<Source>();
  const ranked = [...places].sort((one, other) => one[1] - other[1]);
  for (const [source, place] of ranked) {
    const surer = ranked
      .filter(
        ([other, its]) => its < place && its <= least && !beaten.has(other) && areAlternatives(source, other),
      )
      .map(([other]) => other)
      .filter(({ values }) => values.some(isFigure));
    const [winner] = surer;
    if (!winner) continue;
    const hadValues = source.values.some(Boolean);
    source.isSpare = true;
    source.values = source.values.map((value, row) => {
      const other = surer.find(({ values }) => isGiven(values[row]));
      if (!other) return value;
      // The history still tells how demand varies.
      const figure = other.values[row];
      if (isFigure(figure) && isFigure(value) && value.history && isSameMeasure(figure, value))
        other.values[row] = { ...figure, history: figure.history ?? value.history };
      return undefined;
    });
    const { label } = COLUMNS[inputOf(source)];
    if (source.values.some(isGiven)) {
      findings.say(`${named(source)} gives ${label} only in rows where ${named(winner)} has none.`);
      continue;
    }
    beaten.add(source);
    const asPart =
      source.key === 'interestRate' && winner.form === 'amount'
        ? [reread(winner, { key: 'storageCost' })]
        : [];
    if (hadValues)
      findings.say(
        `${named(source)} is not used, since ${named(winner)} gives ${label} more directly.`,
        ignore(winner),
        ...asPart,
      );
  }
  return sources.filter((source) => !beaten.has(source));
}

function isSameMeasure(one: Figure, other: Figure): boolean {
  return !one.measure || !other.measure || measureRatio(one.measure, other.measure) === 1;
}
