/** What a planner must hear before the result: what is not sure, and what looks as if it limits the plan. */
import { someOf, type Findings } from '../../plant/findings';
import { meaningText, type ColumnReading, type RoleName, type TableReading } from '../reading';
import { READERS } from '../records';
import { IGNORE, type Purpose } from '../settings';
import type { Assigned } from './assigned';
import { looksLikeLimit } from './relevance';

/** All that a plan and a wheel read. */
const FOR_A_PLAN: (RoleName | undefined)[] = ['items', 'forecast', 'routes', 'lines', 'changeovers'];
const COLUMNS_NAMED = 5;

const isPlanned = (name: RoleName): boolean => name === 'items' || (name !== 'counts' && name in READERS);

type Read = [Assigned, TableReading];

const spellColumns = ({ table }: Assigned, columns: ColumnReading[]): string =>
  `${someOf(
    columns.map(({ heading }) => `"${heading}"`),
    COLUMNS_NAMED,
  )} in ${table.title}`;

function limitsIn([{ kind, role, isTold }, { columns, isSure }]: Read): ColumnReading[] {
  const isUnused = (meaning: string): boolean =>
    !meaning ||
    Object.values(kind?.columns ?? {}).some((column) => column.isUnused && column.label === meaning);
  return (role ?? !(kind ?? isTold ?? isSure))
    ? columns.filter(
        (column) =>
          !column.isTold &&
          isUnused(column.meaning) &&
          column.examples.length > 0 &&
          looksLikeLimit(column.heading),
      )
    : [];
}

function warnOfLimits(read: Read[], findings: Findings): void {
  const limits = read.flatMap((one) => {
    const [[each, { isSure }], columns] = [one, limitsIn(one)];
    if (columns.length > 0) return spellColumns(each, columns);
    return !each.kind && !isSure && looksLikeLimit(each.table.name) ? each.table.title : [];
  });
  if (limits.length > 0)
    findings.warn(
      `These look as if they limit the plan, and are not used, so check it against them: ${limits.join('; ')}.`,
    );
  for (const [{ table, kind, role }] of read)
    if (kind?.unchecked)
      findings.warn(
        `${table.title} is read as ${kind.title}${role ? '' : ', and is set aside'}. ${kind.unchecked}`,
      );
}

const isUnknown = ([{ kind }, { isSure, runnersUp }]: Read): boolean =>
  !isSure && !kind && runnersUp.length === 0;

function warnOfGuesses(
  [{ table, kind, role }, { columns, isSure, why, runnersUp }]: Read,
  findings: Findings,
): void {
  if (!isSure) {
    const canDoWithout = role && !['items', 'orders', 'forecast'].includes(role.name);
    return findings.warn(
      `Not sure: ${table.title} is ${kind ? `read as ${kind.title}` : 'not used'}. ${why}`,
      ...[...runnersUp.filter(isPlanned).slice(0, 1), ...(canDoWithout ? [IGNORE] : [])].map(
        (other) => ({ kind: 'table', table: table.name, role: other }) as const,
      ),
    );
  }
  const guesses = columns
    .filter((column) => role && !column.isSure && column.meaning)
    .map((column) => `"${column.heading}" is read as ${meaningText(column)}`);
  if (guesses.length > 0) findings.warn(`Not sure of ${table.title}: ${someOf(guesses, COLUMNS_NAMED)}.`);
}

/** The limits come first, then the guesses, and all else that is not used shares one line. */
export function warnOf(all: Read[], purpose: Purpose, findings: Findings): void {
  const isSchedule = purpose === 'schedule';
  const read = all.filter(([{ role }]) => isSchedule || FOR_A_PLAN.includes(role?.name));
  if (isSchedule) warnOfLimits(read, findings);
  for (const one of read.filter((each) => !isUnknown(each))) warnOfGuesses(one, findings);
  const unused = read.flatMap((one) => {
    const [[each, { columns, isSure }], limits] = [one, isSchedule ? limitsIn(one) : []];
    if (isUnknown(one)) return each.table.title;
    const doubts = columns.filter((column) => !column.isSure && !column.meaning && !limits.includes(column));
    return isSure && each.role && doubts.length > 0 ? spellColumns(each, doubts) : [];
  });
  if (unused.length > 0)
    findings.warn(`Not sure whether these matter, and they are not used: ${unused.join('; ')}.`);
}
