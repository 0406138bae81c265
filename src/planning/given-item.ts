import { reserveFor } from '../model/buffer';
import { EpqError, quote } from '../model/errors';
import { asGiven, type GivenItem } from '../model/given';
import { isInstant, type InputKey } from '../model/inputs';
import { nameKey } from '../model/names';
import { someOf } from '../plant/findings';
import type { ItemTable } from '../tables/item-table';
import { timeScaleOf } from '../plant/periods';
import type { RowInputs } from './inputs';
import type { PlanRow } from './plan';

/** Without the noise of converting a figure there and back. */
const tidy = (value: number): number => Number(value.toPrecision(14));

/** A row of a table as one item, with its percentages still percentages. Its best batch is the plan's. */
export function givenItemOf(
  { period, calendar }: Pick<ItemTable, 'period' | 'calendar'>,
  inputs: RowInputs,
): GivenItem {
  const { item, limits, buffer, unitCost, inPercent, hasDecayCost } = inputs;
  const scale = timeScaleOf(period ?? 'period', calendar);
  const figures = { ...asGiven(item).figures, unitCost };
  const percentages: InputKey[] = inPercent.decayRate ? ['decayRate'] : [];
  if (isInstant(item) || inPercent.defects) percentages.push('defects');
  if (!isInstant(item) && inPercent.defects) figures.defects = tidy(item.defects / item.productionRate);
  if (inPercent.holdingCost && scale.periodsPerYear) {
    percentages.push('holdingCost');
    figures.holdingCost = tidy((item.holdingCost * scale.periodsPerYear) / unitCost);
  }
  return {
    ...scale,
    model: item.model,
    figures,
    percentages,
    decayCostFollows: !hasDecayCost && unitCost > 0,
    limits: { ...limits, shelfLife: tidy((limits.shelfLife ?? 0) * (scale.shelfPeriods ?? 1)) },
    reserve: limits.maxStock || limits.shelfLife ? reserveFor(item, limits, buffer) : 0,
  };
}

/** The one row with this name, on this line if one is given. A table of one item needs no name. */
export function rowNamed(rows: PlanRow[], name?: string, line?: string): PlanRow {
  const matches = (wanted: string | undefined, text: string): boolean =>
    wanted === undefined || nameKey(wanted) === nameKey(text);
  const listed = (texts: string[]): string => someOf([...new Set(texts)].map((text) => quote(text)));
  const names = rows.map(({ item }) => item.name);
  const named = rows.filter(({ item }) => matches(name, item.name));
  if (named.length === 0)
    throw new EpqError(`There is no item ${quote(name)}. The items are ${listed(names)}.`);
  if (name === undefined && new Set(names.map(nameKey)).size > 1)
    throw new EpqError(`Say which item with --item: ${listed(names)}.`);

  const [row, other] = named.filter(({ item }) => matches(line, item.line));
  const [item, lines] = [quote(named[0]?.item.name), named.map((each) => each.item.line)];
  if (!row)
    throw new EpqError(`${item} has no row for the line ${quote(line)}. Its lines are ${listed(lines)}.`);
  if (!other) return row;
  throw new EpqError(
    line === undefined && new Set(lines).size > 1
      ? `${item} has a row for each of the lines ${listed(lines)}. Say which with --line.`
      : `${item} has more than one row. Give each row a name of its own.`,
  );
}
