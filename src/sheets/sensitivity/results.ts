import { costSplit, decayed } from '../../formulas/cycle';
import { address } from '../address';
import { formula } from '../builder';
import type { Formula } from '../spec';
import type { Context } from './context';
import { addList, type Entry } from './list';
import type { Today } from './today';

export function addResults({ report, base, limits, period, time }: Context, today?: Today): void {
  const { line, problem, best } = base;
  const result = (text: string): Formula => formula(`IF(${problem}="",${text},"")`);
  const explained = (help: string, periods: string): Formula =>
    formula(`"${help}"&IF(N(${periods})>0,": "&${time.inWords(periods)},"")&"."`);
  const money = `money per ${period}`;
  const totals = [
    {
      label: 'Batch',
      name: 'batch',
      content: result(best.batch),
      unit: 'units per run',
      help: 'How much to start each run, defects included.',
    },
    {
      label: 'Run time',
      name: 'run_time',
      content: result(best.runTime),
      unit: `${period}s`,
      help: explained('How long the line runs', best.runTime),
    },
    {
      label: 'Cycle time',
      name: 'cycle_time',
      content: result(best.cycleTime),
      unit: `${period}s`,
      help: explained('From start to start', best.cycleTime),
    },
    {
      label: 'Peak stock',
      name: 'peak_stock',
      content: result(best.peakStock),
      unit: 'units',
      help: 'The stock when the line stops. It is not the amount to make.',
    },
    {
      label: 'Units decayed',
      content: result(decayed(line, best)),
      unit: 'units per cycle',
      help: 'Lost to decay between one start and the next.',
    },
    {
      label: 'Total cost',
      name: 'total_cost',
      content: result(best.totalCost),
      unit: money,
      help: `The sum of the parts below. No other ${limits ? 'allowed ' : ''}batch costs less.`,
    },
  ];
  const parts = costSplit(line, best).map(({ label, formula }) => ({
    label,
    content: result(formula),
    unit: money,
  }));

  const savings = today ? savingsOf(today, period) : [];

  const { sheet } = report;
  const { top, range } = addList(report, 'Best plan', [...totals, ...parts, ...savings]);
  sheet.figures(range);
  for (const row of [top, top + totals.length - 1]) sheet.style(address(row, 1, row, 2), { bold: true });
  const firstPart = top + totals.length;
  sheet.style(address(firstPart, 1, firstPart + parts.length - 1, 1), { align: 'left', indent: 2 });
  if (today) sheet.style(address(report.next - 1, 1, report.next - 1, 2), { bold: true });
}

function savingsOf({ cost, saving, yearlySaving }: Today, period: Context['period']): Entry[] {
  const unit = `money per ${period}`;
  const yearly = {
    label: 'Saving a year',
    name: 'yearly_saving',
    content: formula(yearlySaving),
    unit: 'money per year',
    help: formula(`IF(AND(${saving}<>"",${yearlySaving}=""),"It needs the working time, under Inputs.","")`),
  };
  return [
    { label: 'Cost of today’s batch', name: 'current_cost', content: formula(cost), unit },
    {
      label: 'Saving',
      name: 'saving',
      content: formula(saving),
      unit,
      help: 'The cost of today’s batch less the best one’s.',
    },
    ...(period === 'period' || period === 'year' ? [] : [yearly]),
  ];
}
