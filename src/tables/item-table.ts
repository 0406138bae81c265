import { Findings, type Notice } from '../plant/findings';
import type { Grid } from './grid';
import type { ItemTable } from './items';
import { inputsOfPlanSheet } from './layout/own-sheet';
import { sortPairs, type Settings } from './settings';
import { settle, type Found, type Settling } from './settle';
import { chooseTextColumns } from './texts';
import type { Extra } from './values/extras';
import { findCells, readSources } from './values/gather';

export type { ItemTable, TableItem } from './items';

/** Turns a user's table into items. A bad row gets a problem of its own, and only what the result needs is asked. */
export function readItemTable(grid: Grid, settings: Settings = {}): ItemTable {
  return settleItems(findItems(grid, settings));
}

export function settleItems(found: Found): ItemTable {
  const whole = settle(found);
  if (isSettled(whole.table)) return whole.table;
  const table = withoutTroublesomeExtras(found, whole);
  if (isSettled(table)) return table;
  // A column that was beaten may tell what the winner leaves open, such as its period.
  const compared = settle(found, [], false).table;
  return isSettled(compared) ? compared : table;
}

function isSettled({ questions }: ItemTable): boolean {
  return questions.length === 0;
}

export function findItems(grid: Grid, settings: Settings): Found {
  const findings = new Findings();
  for (const remark of grid.remarks ?? []) findings.say(remark);
  const own = inputsOfPlanSheet(grid);
  if (own)
    findings.say('This is a plan sheet, so only its inputs are read, and its calendar where none is given.');
  const { columns: renames, values } = sortPairs(settings);
  const cells = findCells(own?.grid ?? grid, renames, settings, findings);
  return {
    cells,
    texts: chooseTextColumns(cells, settings.hasChangeovers ?? false, findings),
    sources: readSources(cells, values, findings),
    settings: {
      ...settings,
      values,
      daysPerYear: settings.daysPerYear ?? own?.calendar.daysPerYear,
      hoursPerDay: settings.hoursPerDay ?? own?.calendar.hoursPerDay,
    },
    findings,
  };
}

/** Starts with no extras, and takes back each that raises no question. The others' questions become remarks. */
function withoutTroublesomeExtras(found: Found, first: Settling): ItemTable {
  const whole = first.table;
  const without = (left: Extra[]): Settling =>
    settle(
      found,
      left.flatMap(({ indexes }) => indexes),
    );
  const extras: Extra[] = [];
  let bare = first;
  // Leaving one out can bring in another that it had beaten.
  while (bare.extras.length > 0) {
    extras.push(...bare.extras);
    bare = without(extras);
  }
  let [left, table] = [extras, bare.table];
  if (!isSettled(table)) {
    const needed = whole.questions.filter(({ text }) => table.questions.some((other) => other.text === text));
    return needed.length === table.questions.length ? { ...whole, questions: needed } : whole;
  }

  const reasons: Notice[] = [];
  for (const extra of extras) {
    const others = left.filter((other) => other !== extra);
    const tried = others.length > 0 ? without(others).table : whole;
    if (isSettled(tried)) [left, table] = [others, tried];
    else
      reasons.push(
        ...tried.questions.map(({ text, answers }) => ({ text: `${extra.loss}: ${text}`, answers })),
      );
  }
  const isSafetyUnknown = left.some(({ isSafety }) => isSafety);
  return {
    ...table,
    items: isSafetyUnknown ? table.items.map((item) => ({ ...item, isSafetyUnknown })) : table.items,
    remarks: [...reasons, ...table.remarks],
  };
}
