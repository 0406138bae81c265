import type { Block } from '../../excel/insert-block';
import { hasLimits, inTermsOf, UNIT_COST, type GivenInput, type GivenKey } from '../../model/given';
import { INPUTS, INSTANT, PAPER_INPUTS, unitIn, type InputKey, type Period } from '../../model/inputs';
import { LIMIT_LABELS } from '../../model/limits';
import { address } from '../../sheets/address';
import type { DecimalMark } from '../../tables/numbers';
import { counted } from '../words';
import { shelfTime, yearParts } from './fields';
import type { Plan } from './form';

export interface BlockSource {
  plan: Plan;
  period: Period;
  /** Formula text for each linked input. */
  links: Partial<Record<InputKey, string>>;
}

/** A yellow cell. */
interface Row {
  key: GivenKey | 'periodsPerYear' | 'lossPeriods' | 'model';
  label: string;
  unit: string;
  /** The figure, or its formula once every row has its cell. */
  content: string | number | ((cellOf: CellOf) => string);
}

type CellOf = (key: Row['key']) => string;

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

/** The sentences that tell why the functions' batch may not be the pane's. None for an item without limits. */
export function limitsCaveat({ given, limitedBy, cycle }: Plan): string[] {
  if (!hasLimits(given)) return [];
  return [
    'These functions know no limits.',
    limitedBy
      ? `${LIMIT_LABELS[limitedBy]} makes the pane’s batch ${counted(cycle.batch, 'unit')}.`
      : 'Check a new batch against yours.',
  ];
}

/** The inputs as they were given, each followed by what converts it. */
function rowsOf({ plan: { given }, links, period }: BlockSource): Row[] {
  const { figures, percentages, lossPeriods, periodsPerYear, model } = given;
  const isYearly = percentages.includes('holdingCost');

  function contentOf({ key, isPercentage }: GivenInput): Row['content'] {
    const link = key !== 'unitCost' && links[key];
    if (link) return `=${link}`;
    if (key === 'decayCost' && given.decayCostFollows) return (cellOf) => `=${cellOf('unitCost')}`;
    if (figures[key] === INSTANT) return (cellOf) => `=${cellOf('demandRate')}*${AS_GOOD_AS_INSTANT}`;
    // Excel takes this as if it were typed, and so formats the cell as a percentage.
    return isPercentage ? `${tidy(100 * figures[key])}%` : figures[key];
  }
  const rowOf = (input: GivenInput): Row => ({
    key: input.key,
    label: input.label,
    content: contentOf(input),
    unit: figures[input.key] === INSTANT ? 'stands for instant delivery' : unitIn(period, input.unit),
  });

  const rows: Row[] = [];
  for (const input of INPUTS) {
    const { key, exactOnly } = input;
    if (!(
      PAPER_INPUTS.includes(input) ||
      figures[key] !== 0 ||
      links[key] ||
      (exactOnly && model === 'exact')
    ))
      continue;
    rows.push(rowOf(inTermsOf(given, input)));
    if (key === 'holdingCost' && isYearly) rows.push(rowOf(UNIT_COST));
    if (key === 'decayRate' && lossPeriods)
      rows.push({
        key: 'lossPeriods',
        label: 'Lost in',
        content: lossPeriods,
        unit: shelfTime(period, given),
      });
  }
  if (periodsPerYear && yearParts(period).length > 0 && (isYearly || lossPeriods))
    rows.push({
      key: 'periodsPerYear',
      label: `Working ${period}s`,
      content: periodsPerYear,
      unit: 'per year',
    });
  return [...rows, { key: 'model', label: 'Model', content: model, unit: '"paper" or "exact"' }];
}

/** The model's figure for an input, from the yellow cells. */
function argumentOf(key: InputKey, { given }: Plan, cellOf: CellOf): string {
  const { percentages, lossPeriods, periodsPerYear = 1, shelfPeriods = 1 } = given;
  const [cell, year] = [cellOf(key), cellOf('periodsPerYear')];
  if (key === 'decayRate' && lossPeriods)
    return `-LN(1-${cell})/${cellOf('lossPeriods')}${year && `*${Math.round(shelfPeriods * periodsPerYear)}/${year}`}`;
  if (!percentages.includes(key)) return cell;
  if (key === 'defects') return `${cell}*${cellOf('productionRate')}`;
  return key === 'holdingCost' ? `${cell}*${cellOf('unitCost')}/${year || periodsPerYear}` : cell;
}

/** The inputs with the four functions beside them, for a block whose first cell is at `top` and `left`. */
export function formulaBlock(source: BlockSource, top: number, left: number): Block {
  const { plan, period } = source;
  const rows = rowsOf(source);
  const cellOf: CellOf = (key) => {
    const index = rows.findIndex((row) => row.key === key);
    return index < 0 ? '' : address(top + 1 + index, left + COLUMN.value);
  };
  const modelInputs = INPUTS.map(({ key }) => argumentOf(key, plan, cellOf));

  const cells = Array.from({ length: rows.length + 1 }, () =>
    Array<string | number>(COLUMN.resultUnit + 1).fill(''),
  );
  function put(row: number, columns: number[], contents: (string | number)[]): void {
    const line = cells[row] ?? [];
    columns.forEach((column, index) => (line[column] = contents[index] ?? ''));
  }
  const caveat = limitsCaveat(plan);
  put(
    0,
    [COLUMN.label, COLUMN.resultLabel],
    ['Inputs', caveat.length > 0 ? 'Best plan without limits' : 'Best plan'],
  );
  rows.forEach(({ label, content, unit }, index) =>
    put(
      index + 1,
      [COLUMN.label, COLUMN.value, COLUMN.unit],
      [label, typeof content === 'function' ? content(cellOf) : content, unit],
    ),
  );
  caveat.forEach((sentence, index) => put(RESULTS.length + 2 + index, [COLUMN.resultLabel], [sentence]));
  RESULTS.forEach(({ name, label, unit, takesPeak }, index) => {
    const given = [
      ...modelInputs.slice(0, PAPER_INPUTS.length),
      ...(takesPeak ? [''] : []),
      cellOf('model'),
      ...modelInputs.slice(PAPER_INPUTS.length),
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
    if (typeof cell === 'string' && !/^=|%$/.test(text)) return text.replaceAll('"', '');
    return mark === ',' ? text.replaceAll(',', ';').replace(/(\d)\./g, '$1,') : text;
  };
  return cells.map((row) => row.map(spell).join('\t')).join('\n');
}
