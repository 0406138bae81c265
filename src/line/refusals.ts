/** Why a line has no plan, in words that name what to change. */
import { EpqError, NoAnswerError, quote } from '../model/errors';
import { LIMIT_LABELS } from '../model/limits';
import type { Bound } from './bound';
import type { Product } from './product';
import type { LineData } from './line-data';

const MOST_ITEMS = 300;
const MOST_LINES = 50;
const MOST_DAYS = 3000;
const MOST_NAMED = 4;

const percent = (share: number): string => `${Number((100 * share).toFixed(1))}%`;

export function checkItemCount(count: number): void {
  if (count === 0) throw new EpqError('There is no item to make on the line.');
  if (count > MOST_ITEMS)
    throw new EpqError(
      `The line has ${count.toLocaleString('en-US')} items, and the limit is ${MOST_ITEMS}. Say in a Line column which line makes each item, or plan families as one item.`,
    );
}

export function checkLineCount(count: number): void {
  if (count > MOST_LINES)
    throw new EpqError(
      `The table has ${count.toLocaleString('en-US')} lines, and the limit is ${MOST_LINES}. Take a part of it at a time.`,
    );
}

export function checkDays(days: number): void {
  if (!(Number.isInteger(days) && days > 0 && days <= MOST_DAYS))
    throw new EpqError(
      `The days to schedule are ${quote(days)}. Enter a whole number of working days, and at most ${MOST_DAYS.toLocaleString('en-US')}, which is the limit.`,
    );
}

function largest<Each>(all: Each[], sizes: number[], describe: (each: Each, size: number) => string): string {
  const names = all
    .map((each, index) => ({ each, size: sizes[index]! }))
    .filter(({ size }) => size > 0)
    .sort((one, other) => other.size - one.size)
    .slice(0, MOST_NAMED)
    .map(({ each, size }) => describe(each, size));
  return [...new Set(names)].join(', ');
}

/** The refusal, if items that take these shares of a line leave no time for setups. */
export function overloadedBy(items: { name: string; share: number }[]): NoAnswerError | undefined {
  const shares = items.map(({ share }) => share);
  const load = shares.reduce((sum, share) => sum + share, 0);
  if (load < 1 - 1e-9) return undefined;
  const heaviest = largest(items, shares, ({ name }, share) => `${name} (${percent(share)})`);
  return new NoAnswerError(
    `The line is overloaded: demand takes ${percent(load)} of its time before any setup. Most goes to ${heaviest}. Add working time, or move an item to another line.`,
  );
}

/** Throws unless the line has time to spare for setups. */
export function checkLoad(products: Product[]): void {
  const refusal = overloadedBy(products.map(({ source, share }) => ({ name: source.name, share })));
  if (refusal) throw refusal;
}

function capOf({ source, cap }: Product): string {
  return `${source.limits[cap] ? LIMIT_LABELS[cap] : 'Decay rate'} of ${source.name}`;
}

export function checkWorthBatching(line: LineData): void {
  const { products, setupTimes, setupCosts } = line;
  if (
    !products.some(({ shortest }) => shortest > 0) &&
    !setupTimes.some(Boolean) &&
    !setupCosts.some(Boolean)
  )
    throw new NoAnswerError(
      'No item has a setup cost, a setup time or a Min batch, so shorter runs are always better. Give one of them.',
    );
}

/** Throws where limits leave no wheel, whatever its sequence. */
export function checkRoomForWheel({ products, maxTurn }: LineData, { loads }: Bound): void {
  const slow = products.find(({ shortest }) => shortest > maxTurn * (1 + 1e-9));
  if (slow)
    throw new NoAnswerError(
      `The Min batch of ${slow.source.name}, ${quote(slow.source.limits.minBatch)}, lasts longer than the longest turn. Relax one of them.`,
    );
  const load = loads.reduce((sum, each) => sum + each, 0);
  if (load < 1 + 1e-6) return;
  const extra = products.map(({ share }, index) => loads[index]! - share);
  const causes = largest(products, extra, (product) =>
    product.longest < maxTurn ? capOf(product) : 'the longest turn',
  );
  throw new NoAnswerError(
    `The limits force runs so short that, with their setups, they take ${percent(load)} of the line’s time. Shorten the setups, or relax one of these: ${causes}.`,
  );
}

/** Names the limits that the best candidate broke or pressed against. `gaps` has each item's shortest and longest there. */
export function limitsInConflict(
  { products, maxTurn }: LineData,
  gaps: [number, number][],
  turn: number,
  remedy: string,
): NoAnswerError {
  const near = (ratio: number): number => Math.max(0, ratio - 0.98);
  const names = [
    largest(
      products,
      products.map(({ longest }, index) => near(gaps[index]![1] / longest)),
      capOf,
    ),
    largest(
      products,
      products.map(({ shortest }, index) => near(shortest / gaps[index]![0])),
      ({ source }) => `${LIMIT_LABELS.minBatch} of ${source.name}`,
    ),
    near(turn / maxTurn) > 0 ? 'the longest turn' : '',
  ];
  return new NoAnswerError(
    `No wheel was found that keeps these limits together: ${names.filter(Boolean).join(', ')}. ${remedy}`,
  );
}
