import { EpqError } from '../model/errors';
import { collisions, planWarnings, unevenDemand } from '../planning/notices';
import { planItems } from '../planning/plan';
import { hasSafety, resultTable } from '../planning/results';
import { planSheet } from '../sheets/plan/sheet';
import { modelFlag, type Command } from './command';
import { checkOut, saveSheet } from './output';
import { readItems } from './plant';
import { printNotices, TABLE_FLAGS } from './table';
import { printTable } from './terminal';

export const planCommand: Command = {
  name: 'plan',
  operand: 'FILE',
  takesSeveral: true,
  summary: 'Find the best batch for each item of a table',
  details: 'FILE is a workbook or a text file. The plan is printed, or written as a live sheet with --out.',
  example: 'examples/items.csv --days-per-year 240 --hours-per-day 8',
  flags: TABLE_FLAGS,
  async run(given) {
    checkOut(given);
    const model = modelFlag(given);
    const { table } = await readItems(given, 'plan');
    const rows = planItems(table, model);
    const isPlanned = rows.some(({ plan }) => plan);
    if (given.flags.out === undefined) printTable(resultTable(rows, hasSafety(table)), table);
    else if (isPlanned) await saveSheet(planSheet(table, model, rows), given);
    printNotices(table, [...planWarnings(rows), ...collisions(rows), ...unevenDemand(table)]);
    if (!isPlanned) throw new EpqError(`No item could be planned. ${rows[0]?.item.name}: ${rows[0]?.note}`);
  },
};
