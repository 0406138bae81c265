import { parseA1Ref } from '@borgar/fx';
import type { Argument, Guard } from './argument';

/** The running totals take a square of cells, so a longer plan would slow its reader's workbook. */
export const MOST_LIVE_PERIODS = 400;

type Given = Partial<Record<string, Argument>>;

/** Rows and columns of a number or a plain range. Nothing where the text does not tell them. */
function shapeOf(term = '0'): [number, number] | undefined {
  if (/^\(?[\d.]+(E[+-]?\d+)?%?\)?$/i.test(term)) return [1, 1];
  const ref = parseA1Ref(term);
  if (!ref || !('range' in ref) || !ref.range) return undefined;
  const { top, left, bottom, right } = ref.range;
  if (top == null || left == null || bottom == null || right == null) return undefined;
  return [bottom - top + 1, right - left + 1];
}

/** The number of periods, if the lots and demands are like ranges, and the rest fit them. */
export function periodsIn(given: Given): number | undefined {
  const [rows, columns] = shapeOf(given.demands?.term) ?? [1, 1];
  const is = (name: string, height: number, width: number): boolean =>
    shapeOf(given[name]?.term)?.join() === `${height},${width}`;
  const fits =
    (rows === 1) !== (columns === 1) &&
    is('lots', rows, columns) &&
    ['setup_cost', 'holding_cost', 'unit_cost'].every((name) => is(name, 1, 1) || is(name, rows, columns)) &&
    ['decay_cost', 'decay_rate', 'on_hand'].every((name) => is(name, 1, 1));
  return fits ? rows * columns : undefined;
}

/** Setups, units and what is left in each period, for arguments that `periodsIn` accepts. */
export function lotsCost(given: Given, guard: Guard): string {
  const accept = (name: string): string => {
    const term = given[name]?.term ?? '0';
    if (shapeOf(term)?.join() === '1,1') return guard.accept(given[name], '>=0');
    guard.demand(`(SUMPRODUCT(1-(1*${term}>=0))=0)`);
    return term;
  };
  const required = (name: string): string => {
    const term = given[name]?.term ?? '""';
    if (!given[name]?.isNumeric) guard.demand(`(SUMPRODUCT(1*(${term}=""))=0)`);
    return accept(name);
  };
  const unlessZero = (term: string, text: string): string => (Number(term) === 0 ? '' : text);
  const [lots, demands] = [accept('lots'), accept('demands')];
  const [setup, holding, unit] = [required('setup_cost'), required('holding_cost'), accept('unit_cost')];
  const [decayCost, rate, onHand] = [accept('decay_cost'), accept('decay_rate'), accept('on_hand')];

  const isColumn = shapeOf(demands)?.[1] === 1;
  const period = `${isColumn ? 'ROW' : 'COLUMN'}(${demands})`;
  // How much of one period's net arrivals is still there in each later one.
  const kept =
    `(${period}>=TRANSPOSE(${period}))*` +
    (unlessZero(rate, `EXP(-${rate}*ABS(${period}-TRANSPOSE(${period})))`) || '1');
  const opening = unlessZero(
    onHand,
    `+${onHand}${unlessZero(rate, `*EXP(-${rate}*(${period}-MIN(${period})))`)}`,
  );
  const leftAfter = (net: string): string =>
    (isColumn ? `MMULT(${kept},${net})` : `MMULT(${net},${kept})`) + opening;
  const left = leftAfter(`${lots}-${demands}`);
  // This forgives rounding, and over the most periods still forgives less than `costOfLots` does.
  guard.demand(`(SUMPRODUCT(1*(${leftAfter(`${lots}-${demands}*(1-2E-14)`)}<0))=0)`);

  const decay = unlessZero(rate, unlessZero(decayCost, `+${decayCost}*(1-EXP(-${rate}))`));
  const carrying = decay ? `(${holding}${decay})` : holding;
  return `SUMPRODUCT(${setup}*(1*${lots}>0)${unlessZero(unit, `+${unit}*${lots}`)}+${carrying}*(${left}))`;
}
