import { EpqError } from '../../model/errors';
import {
  REASONS,
  type Cells,
  type Change,
  type Listed,
  type Result,
  type Value,
} from '../../sharing/changes';
import type { Plan } from '../../sharing/planned-changes';
import { logSheet } from '../../sharing/log-sheet';
import { recordsOf, spillParts, type LogRecord } from '../../sharing/records';
import { workingsSheet } from '../../sharing/workings/sheet';
import { readBlocks } from '../blocks';
import { explain, inBatches, partOf, type Monitor } from '../session';
import { asText } from '../write-cells';
import { removeSheet, writeSheet } from '../write-sheet';
import { findSheets } from './logs';
import { blockOf, isCells, readPlaces, readSheets, writePlaces, type Step } from './places';
import { prove, type Written } from './proof';
import { scanWorkbook, type Pace } from './scan';

export interface Prepared extends Plan {
  logName: string;
  /** Replaced cells that show something else than before, and yet were not put back. */
  toCheck: Listed[];
}

/**
 * Carries out a plan that the user has seen. If the workbook's formulas have changed since, nothing is
 * done, and the result is the new plan to show.
 */
export async function prepareWorkbook(seen: Plan, monitor: Monitor, pace?: Pace): Promise<Prepared | Plan> {
  const plan = await scanWorkbook(partOf(monitor, 0, 0.2), pace);
  if (gistOf(plan) !== gistOf(seen) || plan.changes.length === 0) return plan;

  const logName = await writeSheets(plan, partOf(monitor, 0.2, 0.6));
  const prepared: Prepared = {
    changes: [],
    leftAlone: [...plan.leftAlone],
    notSearched: plan.notSearched,
    toCheck: [],
    logName,
    workings: plan.workings,
  };
  try {
    const written: Written[] = [];
    await inBatches(plan.changes, partOf(monitor, 0.6, 0.9), async (batch) => {
      written.push(...(await apply(batch, prepared, monitor)));
    });
    const { putBack, toCheck } = await prove(written, partOf(monitor, 0.9, 1));
    return {
      ...prepared,
      changes: prepared.changes.filter((change) => !putBack.has(change)),
      leftAlone: [...putBack.values(), ...prepared.leftAlone],
      toCheck,
    };
  } catch (error) {
    throw new EpqError(
      `${explain(error)} Some formulas may have been replaced. All are recorded on the sheet "${logName}", and Restore brings them back.`,
    );
  }
}

/** Without the values, which may move on while the user reads the plan. */
function gistOf({ changes }: Plan): string {
  return JSON.stringify(changes.map(({ where, original, outcome }) => [where, original, outcome]));
}

/** The workings go first, as the log refers to them. Returns the log's name. */
async function writeSheets({ changes, workings }: Plan, monitor: Monitor): Promise<string> {
  const [newest] = await findSheets(await readSheets(monitor), monitor).then(({ logs }) => logs);
  const number = (newest?.number ?? 0) + 1;
  if (!workings) return writeLog(changes, number, monitor);
  const { name } = await writeSheet(workingsSheet(workings, number), partOf(monitor, 0, 0.5), {
    activate: false,
  });
  try {
    if (name !== workings.name)
      throw new EpqError(`A sheet has just been named "${workings.name}". Try again.`);
    return await writeLog(changes, number, partOf(monitor, 0.5, 1));
  } catch (error) {
    if (await removeSheet(name)) throw error;
    throw new EpqError(
      `No formula was replaced, because the log could not be written. Delete the sheet "${name}".`,
    );
  }
}

async function writeLog(changes: Change[], number: number, monitor: Monitor): Promise<string> {
  const records: LogRecord[][] = [];
  await inBatches(changes, partOf(monitor, 0, 0.5), async (batch) => {
    for (const change of batch) records.push(recordsOf(change, records.length + 1));
    // Lets the page draw its progress.
    await new Promise((resolve) => setTimeout(resolve));
  });
  const sheet = logSheet(records.flat(), number);
  return (await writeSheet(sheet, partOf(monitor, 0.5, 1), { activate: false })).name;
}

async function apply(batch: Change[], { changes, leftAlone }: Plan, monitor: Monitor): Promise<Written[]> {
  // The user or a co-author may be typing. And in a table, Excel may have filled the column already.
  const contents = await readPlaces(
    batch.map(({ place }) => place),
    monitor,
  );
  const isUnedited = ({ place, original, content }: Change): boolean => {
    const now = contents.get(place);
    return now?.value !== '#SPILL!' && [original, content].includes(now?.formulas[0]?.[0] as string);
  };
  const refused = await writePlaces(
    batch.filter(isUnedited).map((change) => ({ change, steps: stepsFor(change) })),
  );

  const cells: Omit<Written, 'entry'>[] = [];
  for (const change of batch) {
    const { where, original, place } = change;
    if (!isUnedited(change)) leftAlone.push({ where, original, reason: REASONS.edited });
    else if (refused.some((job) => job.change === change))
      leftAlone.push({
        where,
        original,
        reason: isCells(place)
          ? 'Excel refused the change. It may be part of an array formula.'
          : 'Excel refused the change. It may be too long for a name: move the call to a cell.',
      });
    else {
      changes.push(change);
      if (isCells(place)) cells.push({ change, place });
    }
  }

  const entered = await readBlocks(
    cells.map(({ place }) => blockOf(place)),
    ['formulas'],
    monitor,
  );
  return cells.map((cell, index) => ({ ...cell, entry: entered[index]?.formulas[0]?.[0] }));
}

/** The formula goes last, so that until then the cell can be told from an edited one. */
function stepsFor({ place, content }: Change): Step[] {
  if (typeof content === 'string') return [{ place, entries: [[content]] }];
  const parts = spillParts(place as Cells, content).map(({ area, results }) => ({
    place: { ...place, area } as Cells,
    entries: results.map((row) => row.map((result) => (result === null ? null : entryFor(result)))),
  }));
  return [...parts, { place, entries: [[entryFor(content[0]?.[0] ?? '')]] }];
}

/** Empty text stays text: as an empty cell, it would count as 0 in the formulas that use it. */
function entryFor(result: Result): Value {
  if (typeof result === 'object') return result.error;
  return typeof result === 'string' ? asText(result) || "'" : result;
}
