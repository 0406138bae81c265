/** EPQ.LOTS, EPQ.LOTSCOST, EPQ.DISCOUNT and EPQ.BACKORDER. */
import { BACKORDER_COST, bestBackorderCycle } from '../model/backorder';
import { OFFER_INPUTS, priceBreaks, readKind, type Offer, type PriceBreak } from '../model/discount';
import { EpqError, quote } from '../model/errors';
import { INSTANT, INSTANT_WORD } from '../model/inputs';
import {
  cheapestLots,
  checkPeriods,
  costOfLots,
  labelIn,
  LOT_INPUTS,
  type ByPeriod,
  type Horizon,
  type LotInput,
} from '../model/lots';
import { SIGNATURES } from '../signatures/signatures';
import type { Result } from './broadcast';
import { isEmpty, readItem, readNumber, singleCell, type Matrix } from './cells';

/** Desktop Excel sends an empty cell as 0. */
const isBlank = (cell: unknown): boolean => isEmpty(cell) || cell === 0;

function rowOrColumn(range: Matrix = [], name: string): readonly unknown[] {
  const width = range[0]?.length ?? 0;
  if (range.length === 1 || width === 1) return range.flat();
  throw new EpqError(`${name} has ${range.length} rows and ${width} columns. Select one row or one column.`);
}

function oneValue(range: Matrix | undefined, name: string): unknown {
  const cells = range?.flat() ?? [];
  if (cells.length === 1) return cells[0];
  throw new EpqError(`${name} is a range of several cells. Give one value, which holds for all periods.`);
}

function readPeriods(cells: readonly unknown[], key: LotInput): number[] {
  return cells.map((cell, index) => readNumber(cell, { ...LOT_INPUTS[key], label: labelIn(key, index) }));
}

function readByPeriod(range: Matrix | undefined, name: string, key: LotInput): ByPeriod {
  const cells = rowOrColumn(range, name);
  return cells.length === 1 ? readNumber(cells[0], LOT_INPUTS[key]) : readPeriods(cells, key);
}

/** Unlike an empty demand, an empty cost is more likely forgotten than nothing. */
function readRequired(range: Matrix | undefined, name: string, key: LotInput): ByPeriod {
  const cells = rowOrColumn(range, name);
  const empty = cells.findIndex(isEmpty);
  if (empty < 0) return readByPeriod(range, name, key);
  const label = labelIn(key, cells.length > 1 ? empty : undefined);
  throw new EpqError(`${label} is empty. Enter a number: ${LOT_INPUTS[key].unit}.`);
}

/** A cost that is 0 throughout may be empty cells, and would decide the lots. Text cannot be an empty cell. */
function checkNotFree(range: Matrix = [], key: LotInput): void {
  if (!range.flat().every(isBlank)) return;
  const { label, unit } = LOT_INPUTS[key];
  throw new EpqError(
    `${label} is 0 or empty. Enter a number above 0: ${unit}. If there really is none, write "0" in the formula, with the quotes.`,
  );
}

function readHorizon([demands, setup, holding, decayCost, decayRate, onHand, unitCost]: Matrix[]): Horizon {
  const cells = rowOrColumn(demands, 'demands');
  checkPeriods(cells.length);
  return {
    demands: readPeriods(cells, 'demands'),
    setupCost: readRequired(setup, 'setup_cost', 'setupCost'),
    holdingCost: readRequired(holding, 'holding_cost', 'holdingCost'),
    decayCost: readNumber(oneValue(decayCost, 'decay_cost'), LOT_INPUTS.decayCost),
    decayRate: readNumber(oneValue(decayRate, 'decay_rate'), LOT_INPUTS.decayRate),
    onHand: readNumber(oneValue(onHand, 'on_hand'), LOT_INPUTS.onHand),
    unitCost: readByPeriod(unitCost, 'unit_cost', 'unitCost'),
  };
}

export function lotsFor(ranges: Matrix[]): Result {
  const [demands, setup, holding] = ranges;
  const horizon = readHorizon(ranges);
  checkNotFree(setup, 'setupCost');
  // Decay alone is a cost of keeping stock.
  if (horizon.decayRate === 0) checkNotFree(holding, 'holdingCost');
  const lots = cheapestLots(horizon);
  return demands?.length === 1 ? [lots] : lots.map((lot) => [lot]);
}

export function lotsCost([lots, ...ranges]: Matrix[]): Result {
  const horizon = readHorizon(ranges);
  return [[costOfLots(readPeriods(rowOrColumn(lots, 'lots'), 'lots'), horizon)]];
}

/** A price list may be selected with spare cells after it, where both the break and the price are blank. */
function readBands(breaks: Matrix | undefined, prices: Matrix | undefined): Pick<Offer, 'breaks' | 'prices'> {
  const cells = { breaks: rowOrColumn(breaks, 'breaks'), prices: rowOrColumn(prices, 'prices') };
  let count = Math.max(cells.breaks.length, cells.prices.length);
  while (count > 1 && isBlank(cells.breaks[count - 1]) && isBlank(cells.prices[count - 1])) count--;
  const read = (key: 'breaks' | 'prices'): number[] => {
    const { label, unit } = OFFER_INPUTS[key];
    return cells[key]
      .slice(0, count)
      .map((cell, index) => readNumber(cell, { label: `${label} ${index + 1}`, unit }));
  };
  return { breaks: read('breaks'), prices: read('prices') };
}

function noteOn({ from, batch, isBest }: PriceBreak, holdingRate: number): string {
  if (batch === undefined) return 'No batch: it is cheaper to order enough for the next price.';
  const notes = [
    isBest && 'Best.',
    batch === from && 'The least order at this price.',
    isBest && holdingRate > 1 && `The holding rate is read as ${quote(100 * holdingRate)}% per period.`,
  ];
  return notes.filter(Boolean).join(' ');
}

export function discountTable([breaks, prices, setup, demand, holding, kind]: Matrix[]): Result {
  const kindCell = singleCell(kind, 'kind');
  const offer = {
    ...readBands(breaks, prices),
    setupCost: readNumber(singleCell(setup, 'setup_cost'), OFFER_INPUTS.setupCost),
    demandRate: readNumber(singleCell(demand, 'demand_rate'), OFFER_INPUTS.demandRate),
    holdingRate: readNumber(singleCell(holding, 'holding_rate'), OFFER_INPUTS.holdingRate),
    kind: isBlank(kindCell) ? 'all' : readKind(kindCell),
  };
  return [
    ['From', 'Price', 'Batch', 'Total cost', 'Note'],
    ...priceBreaks(offer).map((row) => [
      row.from,
      row.price,
      row.batch ?? '',
      row.totalCost ?? '',
      noteOn(row, offer.holdingRate),
    ]),
  ];
}

export function backorderTable(ranges: Matrix[]): Result {
  const cells = SIGNATURES.BACKORDER.parameters.map(({ name }, index) => {
    const cell = singleCell(ranges[index], name);
    const isWord = typeof cell === 'string' && cell.trim().toLowerCase() === INSTANT_WORD;
    return name === 'production_rate' && isWord ? INSTANT : cell;
  });
  const cycle = bestBackorderCycle(readItem(cells, 1), readNumber(cells[0], BACKORDER_COST));
  return [
    ['Batch', 'Peak stock', 'Peak backlog', 'Cycle time', 'Total cost'],
    [cycle.batch, cycle.peakStock, cycle.peakBacklog, cycle.cycleTime, cycle.totalCost],
  ];
}
