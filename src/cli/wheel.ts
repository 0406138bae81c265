import { EpqError } from '../model/errors';
import { finish } from '../model/work';
import { asWheelReads } from '../planning/notices';
import { planWheels, wheelTable } from '../planning/wheel';
import { wheelSheet } from '../sheets/wheel/sheet';
import { plantOf } from '../tables/merge/plant';
import { modelFlag, numberFlag, type Command } from './command';
import { CHANGEOVER_FLAGS, changeoversFlag } from './lines';
import { checkOut, saveSheet } from './output';
import { readItems } from './plant';
import { printNotices, TABLE_FLAGS } from './table';
import { printTable } from './terminal';

export const wheelCommand: Command = {
  name: 'wheel',
  operand: 'FILE',
  takesSeveral: true,
  summary: 'Find a repeating sequence of runs for each line',
  details:
    'FILE is an item table. The runs never collide. They are printed, or written as a sheet with --out.',
  example: 'examples/items.csv --days-per-year 240 --hours-per-day 8',
  flags: [
    ...CHANGEOVER_FLAGS,
    { name: 'max-turn', help: 'the most working days after which the wheel must repeat' },
    { name: 'simple', help: 'run each item once, twice or four times in a turn', isSwitch: true },
    ...TABLE_FLAGS,
  ],
  async run(given) {
    checkOut(given);
    const model = modelFlag(given);
    const { table, plant: reading } = await readItems(given, 'wheel');
    const changeovers = reading ? undefined : await changeoversFlag(given, table);
    const plan = finish(
      planWheels(reading?.plant ?? plantOf(table, { changeovers }), {
        model,
        changeoverRemarks: changeovers?.remarks,
        maxDays: numberFlag(given, 'max-turn'),
        isSimple: given.flags.simple !== undefined,
      }),
    );
    const isPlanned = plan.lines.some(({ wheel }) => !(wheel instanceof EpqError));
    if (isPlanned && given.flags.out === undefined) printTable(wheelTable(plan), table);
    else if (isPlanned) await saveSheet(wheelSheet(table, plan, model), given);
    printNotices(asWheelReads(table), plan.notices);
    if (!isPlanned) throw new EpqError('No line has a wheel, for the reasons above.');
  },
};
