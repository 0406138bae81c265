/** The few figures that a manager asks for, and what the cost is made of. */
import { absolute, address } from '../../address';
import type { Flow } from '../../builder';
import { COLOR } from '../../look';
import { Table } from '../../table';
import type { Context } from '../context';
import { NONE } from '../workings/lookup';
import type { Results } from '../workings/workings';
import type { Section } from './section';

const MONEY = '#,##0';

function costsOf({ problem, has }: Context, { sequence, runs, byItem }: Results): [string, string][] {
  const { items } = problem;
  const routes = items.flatMap((item) => item.routes);
  const costs: [string, string, boolean][] = [
    ['Setups', sequence.cells('setupCost'), true],
    ['Holding', byItem.cells('holdingCost'), true],
    ['Decay', byItem.cells('decayCost'), items.some(({ decayCost }) => decayCost !== 0)],
    ['Defects', runs.cells('defectCost'), routes.some(({ defectCost, defects }) => defectCost * defects > 0)],
    ['Running', runs.cells('runningCost'), routes.some(({ runningCost }) => runningCost > 0)],
    ['Shortages', byItem.cells('shortageCost'), true],
  ];
  return costs.flatMap(([name, cells, isThere]) =>
    has.costs && isThere && cells !== NONE ? [[name, `SUM(${cells})`]] : [],
  );
}

function addFigureRow(flow: Flow, figures: [label: string, text: string, numberFormat: string][]): void {
  const table = new Table(flow, 1);
  const { sheet } = flow;
  for (const [label, text, numberFormat] of figures)
    sheet.style(table.range(table.define(label, text)), { numberFormat });
  const across = (row: number): string => address(row, 1, row, sheet.width);
  const look = { fill: COLOR.tint, align: 'center', verticalAlign: 'center' } as const;
  sheet.style(across(table.headingRow), {
    ...look,
    size: 10,
    color: COLOR.muted,
    wrap: true,
    verticalAlign: 'bottom',
  });
  sheet.style(across(table.top), { ...look, size: 14, bold: true, color: COLOR.accent });
  sheet.style(address(table.headingRow, 1, table.top, 1), { align: 'left', indent: 1 });
  Object.assign(sheet.spec.rowHeights, {
    [table.headingRow]: figures.some(([label]) => label.length > 11) ? 30 : 18,
    [table.top]: 26,
  });
}

export const addKeyFigures: Section = (flow, context, results) => {
  const { duration, has, units, amountFormat } = context;
  const { byLine, byItem } = results;
  const sum = (name: 'runs' | 'available' | 'setups' | 'running'): string => `SUM(${byLine.cells(name)})`;
  const days = byItem.cells('daysOfStock');
  // Tonnes and cases cannot be added up.
  const lost = (label: string, cells: string): [string, string, string] =>
    new Set(units).size === 1
      ? [`${label} (${units[0]})`, `SUM(${cells})`, amountFormat]
      : [`Items with ${label.toLowerCase()} stock`, `COUNTIF(${cells},">0")`, '0'];
  flow.section('Key figures');
  addFigureRow(flow, [
    ['Runs', sum('runs'), '#,##0'],
    ['Load', `IF(${sum('available')}>0,(${sum('setups')}+${sum('running')})/${sum('available')},0)`, '0%'],
    [`Changeover ${duration.name}`, sum('setups'), duration.format],
    ['Average days of stock', `IF(COUNT(${days})>0,SUM(${days})/COUNT(${days}),"")`, '#,##0.0'],
    ...(has.expiry ? [lost('Expired', byItem.cells('expired'))] : []),
    ...(has.decay ? [lost('Decayed', byItem.cells('decayed'))] : []),
  ]);
  const costs = costsOf(context, results);
  if (costs.length === 0) return;
  flow.section('Cost');
  const [first, last] = [address(flow.next + 1, 2), address(flow.next + 1, costs.length + 1)];
  addFigureRow(flow, [
    ['Total cost', `SUM(${absolute(`${first}:${last}`)})`, MONEY],
    ...costs.map(([name, text]): [string, string, string] => [name, text, MONEY]),
  ]);
};
