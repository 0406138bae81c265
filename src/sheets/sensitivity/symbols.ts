import { INPUT } from '../../model/inputs';
import { formula } from '../builder';
import { Table } from '../table';
import type { Context } from './context';

/** For a reader who has the paper: its symbols, and the figures in its units. Each keeps the name that the functions use. */
export function addSymbols({ workings, inputs, base }: Context): void {
  workings.paragraph(
    'The figures as the model takes them, with the symbols of Uddin, Ukil, Khan and Uddin (2021). ' +
      'The paper’s printed Table 2 does not follow from its own equations, and this sheet follows the equations.',
  );
  const modelInputs = inputs.flatMap(({ key, name }) =>
    key === 'unitCost' ? [] : { ...INPUT[key], typedIn: name },
  );
  const rows = [
    ...modelInputs.map((input) => ({ ...input, cell: base.line[input.key] })),
    { label: 'Run time', symbol: 't1', cell: base.best.runTime },
    { label: 'Cycle time', symbol: 'T1', cell: base.best.cycleTime },
    { label: 'Peak stock', symbol: 'Q*', cell: base.best.peakStock },
    { label: 'Total cost', symbol: 'TC', cell: base.best.totalCost },
  ];
  const table = new Table(workings, rows.length);
  table.column('Figure', (index) => rows[index]?.label);
  table.column('Symbol', (index) => rows[index]?.symbol);
  const value = table.column('Value', (index) => formula(rows[index]?.cell ?? ''));
  table.styleAsWorkings();
  modelInputs.forEach(({ name, typedIn }, index) => {
    if (name !== typedIn) workings.sheet.spec.names.push({ name, range: table.range(value, index, index) });
  });
}
