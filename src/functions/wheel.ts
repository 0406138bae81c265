import { EpqError, NoAnswerError, quote } from '../model/errors';
import { inSlices } from '../planning/slices';
import { planWheels, wheelTable } from '../planning/wheel';
import { readChangeovers } from '../tables/changeovers/changeovers';
import { plantOf } from '../tables/merge/plant';
import type { Result } from './broadcast';
import { isEmpty, readModelCell, readNumber, singleCell, type Matrix } from './cells';
import { gridOf, readTableArguments, withNotices } from './table';

const MAX_TURN = { label: 'max_turn', unit: 'working days, or leave it out' };

function readSwitch(cell: unknown): boolean {
  if (isEmpty(cell) || cell === 0 || cell === false) return false;
  if (cell === 1 || cell === true) return true;
  throw new EpqError(`simple is ${quote(cell)}. Enter TRUE or FALSE, or leave it out.`);
}

export async function wheelFor(
  [range = [], model, days, hours, settings, changeovers = [], maxTurn, simple]: Matrix[],
  signal: { aborted: boolean },
): Promise<Result> {
  const grid = gridOf(changeovers);
  const hasChangeovers = grid.rows.length > 0;
  const table = readTableArguments(range, days, hours, settings, { purpose: 'wheel', hasChangeovers });
  const chosen = readModelCell(singleCell(model, 'model'));
  const pairs = hasChangeovers ? readChangeovers([grid], table) : undefined;
  const work = planWheels(plantOf(table, { changeovers: pairs }), {
    model: chosen,
    changeoverRemarks: pairs?.remarks,
    maxDays: readNumber(singleCell(maxTurn, 'max_turn'), MAX_TURN) || undefined,
    isSimple: readSwitch(singleCell(simple, 'simple')),
  });
  const plan = await inSlices(work, { signal });
  if (plan.lines.every(({ wheel }) => wheel instanceof EpqError))
    throw new NoAnswerError(
      plan.notices
        .slice(0, plan.lines.length)
        .map(({ text }) => text)
        .join('\n'),
    );
  return withNotices(wheelTable(plan), table, plan.notices);
}
