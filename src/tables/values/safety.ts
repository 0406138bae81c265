/** Which of the columns for safety stock can be used, and the deviation that a history gives. */
import { COLUMNS, type NumberKey } from '../columns';
import { named, type Findings } from '../../plant/findings';
import { hasFigure, isFigure, type Figure, type History, type Source, type Value } from './source';

const LEVELS: NumberKey[] = ['serviceLevel', 'fillRate'];
const DEVIATIONS: NumberKey[] = ['demandSd', 'leadTimeSd'];
/** With fewer figures than this, a deviation is easily off by a third. */
const SHORTEST_HISTORY = 12;
/** Demand that is 0 more often than this, or that deviates by more than its mean, is far from normal. */
const MOST_ZEROS = 0.25;

export function hasLevel(sources: Source[]): boolean {
  return sources.some(({ key }) => LEVELS.includes(key));
}

/** Drops those that lack a partner, so that nobody is asked about a column that changes nothing. */
export function chooseSafetySources(all: Source[], findings: Findings): Source[] {
  const having = (...keys: NumberKey[]): Source | undefined =>
    all.find((source) => keys.includes(source.key) && hasFigure(source));
  const without = (...keys: NumberKey[]): Source[] => all.filter(({ key }) => !keys.includes(key));
  const [level, ready] = [having(...LEVELS), having('safetyStock', 'safetyTime')];
  const varies =
    having(...DEVIATIONS) ??
    all.find((source) => source.history ?? hasFigure(source, ({ history }) => history));
  if (level && varies && having('leadTime')) {
    if (ready) findings.say(`Where a row has ${named(ready)}, that is used in place of ${named(level)}.`);
    return all;
  }
  const hint = level ?? having(...DEVIATIONS);
  const lacking = [
    !level && 'Service level (%)',
    !varies && 'Demand SD per week',
    !having('leadTime') && 'Lead time (days)',
  ].filter((heading) => heading !== false);
  if (hint && (!ready || hint.setting !== undefined))
    findings.say(
      `${named(hint)} is not used: to work out safety stock, the table also needs ${lacking.map((heading) => heading.replace(/ (\(.*|per .*)/, '')).join(' and ')}.`,
      ...lacking.slice(0, 1).map((heading) => ({ kind: 'value', heading }) as const),
    );
  return without(
    ...LEVELS,
    ...DEVIATIONS,
    ...(ready ? [] : (['leadTime', 'safetyStock', 'safetyTime'] as const)),
  );
}

/** Adds a deviation for each row that has a history and none of its own. */
export function withHistoryDeviation(sources: Source[], findings: Findings): Source[] {
  const demands = sources.filter(({ key }) => key === 'demandRate');
  const own = sources.filter(({ key }) => key === 'demandSd');
  if (!hasLevel(sources)) return sources;
  const values = (demands[0]?.values ?? []).map((_, row): Value => {
    const history = demands.map(({ values }) => values[row]).find(isFigure)?.history;
    return history && !own.some(({ values }) => values[row]) ? deviationOf(history) : undefined;
  });
  if (!values.some(Boolean)) return sources;
  const { label } = COLUMNS.demandSd;
  findings.say(
    `${label} is the sample standard deviation of each item’s history. A trend or a season counts as variation.`,
  );
  return [
    ...sources,
    { key: 'demandSd', heading: label, index: -1, form: 'amount', rank: 0, scale: 1, values },
  ];
}

function deviationOf({ figures, unit, perUnit }: History): Figure {
  const { length } = figures;
  const mean = figures.reduce((sum, figure) => sum + figure, 0) / length;
  const deviation = Math.sqrt(
    figures.reduce((sum, figure) => sum + (figure - mean) ** 2, 0) / Math.max(1, length - 1),
  );
  const isLumpy = deviation > mean || figures.filter((figure) => figure === 0).length > MOST_ZEROS * length;
  const caveats = [
    length < SHORTEST_HISTORY && `A history of ${length} figures is too short to trust the safety stock.`,
    isLumpy && 'Demand is too lumpy for a normal curve, so the safety stock is only rough.',
  ];
  return {
    number: deviation * Math.sqrt(perUnit),
    unit,
    caveat: caveats.filter(Boolean).join(' ') || undefined,
  };
}
