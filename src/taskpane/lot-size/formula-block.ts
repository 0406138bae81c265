import type { Block } from '../../excel/insert-block';
import {
  INPUTS,
  INSTANT,
  isInstant,
  PAPER_INPUTS,
  unitIn,
  type Input,
  type InputKey,
} from '../../model/inputs';
import { address } from '../../sheets/address';
import type { DecimalMark } from '../../tables/numbers';
import type { CurrentPlan } from './current-plan';

/** Counted from 0. The columns between let labels and units run on, so that no width has to change. */
const COLUMN = { label: 0, value: 2, unit: 3, resultLabel: 6, result: 8, resultUnit: 9 };

const RESULTS = [
  { name: 'EPQ.BATCH', label: 'Batch', unit: 'units per run', takesPeak: true },
  { name: 'EPQ.QSTAR', label: 'Peak stock', unit: 'units', takesPeak: false },
  { name: 'EPQ.TC', label: 'Total cost', unit: 'money per period', takesPeak: true },
  { name: 'EPQ.T1', label: 'Cycle time', unit: 'periods', takesPeak: true },
];

/** The functions take a finite rate. At this many times the demand, the run takes no time that would show. */
const AS_GOOD_AS_INSTANT = 1e12;

const tidy = (value: number): number => Number(value.toPrecision(15));

/** The inputs with the four functions beside them, for a block whose first cell is at `top` and `left`. */
export function formulaBlock(
  { plan, links, period, defectsAsShare }: CurrentPlan,
  top: number,
  left: number,
): Block {
  const { item, lossPeriods, holding } = plan;
  const options = INPUTS.slice(PAPER_INPUTS.length);
  const inputs = INPUTS.filter(
    (input) =>
      PAPER_INPUTS.includes(input) ||
      item[input.key] !== 0 ||
      links[input.key] ||
      (input.exactOnly && item.model === 'exact'),
  );
  const cellAt = (index: number): string => address(top + 1 + index, left + COLUMN.value);
  const cellOf = (key: InputKey): string => {
    const index = inputs.findIndex((input) => input.key === key);
    return index < 0 ? '' : cellAt(index);
  };

  function contentOf({ key }: Input): string | number {
    const link = links[key];
    if (key === 'defects' && defectsAsShare)
      return `=${link ?? tidy(item.defects / (isInstant(item) ? 1 : item.productionRate))}*${cellOf('productionRate')}`;
    if (key === 'decayRate' && lossPeriods)
      return `=EPQ.DECAYRATE(${link ?? tidy(-Math.expm1(-item.decayRate * lossPeriods))},${lossPeriods})`;
    if (link) return `=${link}`;
    if (key === 'holdingCost' && holding)
      return `=${holding.share}*${holding.unitCost}/${holding.periodsPerYear}`;
    return item[key] === INSTANT ? `=${cellOf('demandRate')}*${AS_GOOD_AS_INSTANT}` : item[key];
  }

  const rows = [
    ...inputs.map((input) => [
      input.label,
      contentOf(input),
      item[input.key] === INSTANT ? 'stands for instant delivery' : unitIn(period, input.unit),
    ]),
    ['Model', item.model, '"paper" or "exact"'],
  ];
  const cells = Array.from({ length: rows.length + 1 }, () =>
    Array<string | number>(COLUMN.resultUnit + 1).fill(''),
  );
  function put(row: number, columns: number[], contents: (string | number)[]): void {
    const line = cells[row] ?? [];
    columns.forEach((column, index) => (line[column] = contents[index] ?? ''));
  }
  put(0, [COLUMN.label, COLUMN.resultLabel], ['Inputs', 'Best plan']);
  rows.forEach((row, index) => put(index + 1, [COLUMN.label, COLUMN.value, COLUMN.unit], row));
  RESULTS.forEach(({ name, label, unit, takesPeak }, index) => {
    const given = [
      ...PAPER_INPUTS.map(({ key }) => cellOf(key)),
      ...(takesPeak ? [''] : []),
      cellAt(inputs.length),
      ...options.map(({ key }) => cellOf(key)),
    ];
    const formula = `=${name}(${given.join(',').replace(/,+$/, '')})`;
    put(
      index + 1,
      [COLUMN.resultLabel, COLUMN.result, COLUMN.resultUnit],
      [label, formula, unitIn(period, unit)],
    );
  });
  return { cells, inputColumn: COLUMN.value };
}

/** Excel reads pasted text as typed, so where the decimal mark is a comma, arguments are parted by semicolons. */
export function asPasted({ cells }: Block, mark: DecimalMark): string {
  const spell = (cell: string | number): string => {
    const text = String(cell);
    // A leading quotation mark would be taken as the start of a quoted field.
    if (typeof cell === 'string' && !text.startsWith('=')) return text.replaceAll('"', '');
    return mark === ',' ? text.replaceAll(',', ';').replace(/(\d)\./g, '$1,') : text;
  };
  return cells.map((row) => row.map(spell).join('\t')).join('\n');
}
