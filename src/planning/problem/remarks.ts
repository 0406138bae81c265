/** What was taken for granted about the items and their changeovers. */
import { spellDate } from '../../calendar/dates';
import { routeOn, type Problem } from '../../schedule/problem';
import { someOf, type Findings } from '../../plant/findings';
import { applyAmong, pairsOn } from '../../plant/changeovers';
import type { Plant } from '../../plant/plant';
import { amountOf } from '../schedule-report/words';
import { multiplesOf, type BuiltItem } from './items';

export function explainItems(items: BuiltItem[], { calendar, horizon }: Problem, findings: Findings): void {
  const about = (
    holds: (item: BuiltItem) => unknown,
    text: (names: string, first: BuiltItem) => string,
  ): void => {
    const found = items.filter(holds);
    if (found[0]) findings.say(text(someOf(found.map(({ source }) => source.name)), found[0]));
  };
  about(
    ({ source, main }) => source.stock.length === 0 && main.figures.onHand === undefined,
    (names) => `On hand is empty, and taken as 0, for ${names}.`,
  );
  about(
    (item) => multiplesOf(item).length > 1,
    (names, { item }) =>
      `Where an item’s lines differ in their Batch multiple, its batches are multiples of them all, such as ${item.batchMultiple} for ${item.name}. That holds for ${names}.`,
  );
  const expired = items.flatMap(({ item, expired: quantity, facts }) =>
    quantity > 0 ? `${amountOf(quantity, facts)} of ${item.name}` : [],
  );
  if (expired.length > 0)
    findings.say(
      `Stock that has expired, or has too little life left to sell, is not counted: ${someOf(expired)}.`,
    );
  if (!calendar)
    return about(
      ({ source }) => source.stock.some((lot) => (lot.expiry ?? lot.availableFrom) !== undefined),
      (names) =>
        `Without a start date, no lot expires and stock on its way is left out, for ${names}. Give one.`,
    );

  const lastDate = calendar.dateOf(horizon - 1);
  const endOf = ({ source }: BuiltItem): number => source.forecast.at(-1)?.until ?? Infinity;
  for (const end of new Set(items.map(endOf).filter((date) => date <= lastDate)))
    for (const hasOwnRate of [true, false])
      about(
        (item) => endOf(item) === end && item.hasOwnRate === hasOwnRate,
        (names) =>
          `The forecast ends on ${spellDate(end - 1)}. After that, ${hasOwnRate ? 'the Demand rate' : 'the rate of its last period'} goes on, for ${names}.`,
      );
  about(
    ({ source, hasOwnRate }) => !hasOwnRate && (source.forecast[0]?.from ?? -Infinity) > calendar.dateOf(0),
    (names, { source }) =>
      `The forecast begins only on ${spellDate(source.forecast[0]!.from)}, so until then only orders count, for ${names}.`,
  );
  about(
    ({ source, hasOwnRate }) => !hasOwnRate && source.forecast.length === 0 && source.orders.length > 0,
    (names) => `Made to order, since they have orders and no forecast or Demand rate: ${names}.`,
  );
  about(
    ({ facts }) => facts.dueDates.some((date) => date < calendar.pattern.start),
    (names) => `Orders that are past due are due at once, for ${names}.`,
  );
}

export function explainChangeovers(
  { changeovers = [] }: Plant,
  items: BuiltItem[],
  { lines }: Problem,
  findings: Findings,
): void {
  const applies = lines.some(({ name }, line) =>
    applyAmong(
      items.flatMap(({ item, main: { family } }) => (routeOn(item, line) ? { name: item.name, family } : [])),
      pairsOn(name, changeovers),
    ),
  );
  if (applies || changeovers.length === 0) return;
  const names = new Set(changeovers.flatMap(({ from, to }) => [from, to]));
  findings.warn(
    `None of the changeovers applies to the items that are planned on a line, so each item takes its own setup. They name ${someOf([...names], 5)}.`,
  );
}
