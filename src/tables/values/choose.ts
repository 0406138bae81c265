/** Which of the columns that we know are needed, so that nobody is asked about one that changes nothing. */
import { COLUMNS, type NumberKey } from '../columns';
import { named, type Findings } from '../../plant/findings';
import { STANDING, standingOf } from '../headings/standing';
import { sumsHistory } from './history';
import { applyPrecedence } from './precedence';
import { hasFigure, isFigure, reread, type Source } from './source';

/** Columns that mean nothing without one of these. */
const PARTNERS: Partial<Record<NumberKey, NumberKey[]>> = {
  hourlyRate: ['setupTime'],
  unitsPerCycle: ['unitTime'],
  efficiency: ['productionRate', 'unitTime'],
  priceUnit: ['unitCost'],
  remainingLife: ['shelfLife'],
  defectCost: ['defects'],
};

export function needsUnitCost(sources: Source[]): boolean {
  return sources.some(
    (source) =>
      ['holdingCost', 'interestRate', 'storageCost'].includes(source.key) &&
      hasFigure(source, ({ isShare }) => isShare),
  );
}

/** Goods lost are most often counted, or lost in making. Read as a rate of decay, they would wreck the batch. */
function isUncertainDecay(source: Source): boolean {
  if (source.key !== 'decayRate' || source.setting !== undefined) return false;
  const standing = standingOf(source);
  if (standing <= STANDING.label) return false;
  const isNamedRate =
    standing === STANDING.usualName && (source.unit ?? /rate|decay|deter/i.test(source.heading));
  return (
    source.trait === 'waste' ||
    (!isNamedRate && hasFigure(source, ({ number, isShare }) => !isShare && number >= 1))
  );
}

/**
 * Without `byPrecedence`, all columns for an input stay, and have to agree. `hasLots` says that a schedule has
 * stock by lot, whose expiry dates need no Shelf life.
 */
export function chooseSources(
  all: Source[],
  byPrecedence: boolean,
  hasLots: boolean,
  findings: Findings,
): Source[] {
  const uncertain = all.filter(isUncertainDecay);
  for (const source of uncertain.filter((each) => hasFigure(each)))
    findings.say(
      `${named(source)} is not used: it may be a count of goods lost, scrap in making, or the rate at which stock decays.`,
      reread(source, { key: 'defects', unit: source.form === 'amount' ? source.unit : undefined }),
      reread(source, {
        form: source.form === 'amount' ? 'percent' : source.form,
        unit: source.unit ?? 'year',
      }),
    );
  const perLoss = all.filter(
    (source) => source.key === 'shortageCost' && hasFigure(source, ({ unit }) => !unit),
  );
  for (const source of perLoss)
    findings.say(
      `${named(source)} is not used: it names no period, so it may be the cost of a lost sale, and not of a unit that waits.`,
      reread(source, { unit: 'day' }),
    );
  let sources = all.filter((source) => !uncertain.includes(source) && !perLoss.includes(source));
  const having = (...keys: NumberKey[]): Source[] => sources.filter(({ key }) => keys.includes(key));
  /** Drops the worse ones where a better one has figures. What the user has named stays. */
  const prefer = (keys: NumberKey[], isWorse: (source: Source) => boolean): void => {
    const alternatives = having(...keys).filter(({ setting }) => setting === undefined);
    if (alternatives.some((source) => !isWorse(source) && source.values.some(isFigure)))
      sources = sources.filter(
        (source) => !(alternatives.includes(source) && isWorse(source) && source.readAs === undefined),
      );
  };

  // A column of words under a name that only helps, such as "Efficiency: High", is something else.
  sources = sources.filter(
    ({ key, values }) =>
      !(key in PARTNERS || key === 'packUnits' || key === 'unitTime') || values.some(isFigure),
  );
  // A cycle of hours is a machine's only where the table says what it makes in one.
  if (having('unitsPerCycle').length === 0) sources = sources.filter(({ trait }) => trait !== 'longCycle');
  // In some systems "price_unit" is the price of a unit.
  if (having('unitCost').length === 0)
    sources = sources.map((source) =>
      source.key === 'priceUnit' && /_/.test(source.heading)
        ? { ...source, key: 'unitCost', trait: 'price' }
        : source,
    );

  prefer(['demandRate'], (source) => hasFigure(source, ({ money }) => money));
  // What the user calls the demand comes before sales that may be money.
  if (having('demandRate').some(({ readAs }) => readAs))
    prefer(['demandRate'], ({ trait }) => trait === 'sales');
  const history = having('demandRate').find((source) => source.history);
  if (history)
    prefer(['demandRate'], (source) => !source.unit && !source.history && sumsHistory(source, history));
  prefer(['unitCost'], ({ trait }) => trait === 'price');
  if (byPrecedence) sources = applyPrecedence(sources, findings, STANDING.usualName);
  prefer(['productionRate', 'unitTime'], ({ trait }) => trait !== 'net');
  for (const key of new Set(sources.map((source) => source.key)))
    prefer([key], ({ trait }) => trait === 'weak');
  if (byPrecedence) sources = applyPrecedence(sources, findings);

  if (!needsUnitCost(sources) && !having('decayRate').some((source) => hasFigure(source))) {
    const isPlain = (source: Source): boolean =>
      source.trait !== 'price' && !source.unknown && !hasFigure(source, ({ measure }) => measure);
    const kept = having('unitCost').find(isPlain);
    sources = sources.filter(
      (source) => source.key !== 'unitCost' || source === kept || source.setting !== undefined,
    );
  }
  const net = having('productionRate').find(({ trait }) => trait === 'net');
  const [efficiency] = having('efficiency');
  if (net && efficiency) {
    findings.say(
      `${named(efficiency)} is not applied, since ${named(net)} has its losses taken off already.`,
    );
    sources = sources.filter(({ key }) => key !== 'efficiency');
  }
  sources = sources.filter((source) => {
    const partners = PARTNERS[source.key];
    if (!partners || having(...partners).length > 0) return true;
    // A share is one of the Shelf life, and means nothing without it.
    if (hasLots && source.key === 'remainingLife' && !hasFigure(source, ({ isShare }) => isShare))
      return true;
    if (source.setting !== undefined || source.key === 'remainingLife')
      findings.say(
        `${named(source)} is not used, since there is no ${partners.map((key) => COLUMNS[key].label).join(' or ')}.`,
      );
    return false;
  });
  // With nothing to add it to, storage is the whole cost of holding.
  const isAlone = having('interestRate').length === 0;
  return sources.map((source) =>
    source.key === 'storageCost' && isAlone ? { ...source, key: 'holdingCost' } : source,
  );
}
