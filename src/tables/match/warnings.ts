/** What a planner must hear before the result: what is not sure, and what looks as if it limits the plan. */
import { someOf, type Findings } from '../../plant/findings';
import { meaningText, type RoleName, type TableReading } from '../reading';
import { READERS } from '../records';
import { IGNORE, type Purpose } from '../settings';
import type { Assigned } from './assigned';
import { looksLikeLimit } from './relevance';

/** All that a plan and a wheel read. */
const FOR_A_PLAN: (RoleName | undefined)[] = ['items', 'forecast', 'routes', 'lines', 'changeovers'];
const COLUMNS_NAMED = 5;
const TABLES_NAMED = 30;

const isPlanned = (name: RoleName): boolean => name === 'items' || (name !== 'counts' && name in READERS);

export function warnOf(read: [Assigned, TableReading][], purpose: Purpose, findings: Findings): void {
  const [limits, unknown]: [string[], string[]] = [[], []];
  for (const [{ table, kind, role, isTold }, { columns, isSure, why, runnersUp }] of read) {
    if (purpose !== 'schedule' && !FOR_A_PLAN.includes(role?.name)) continue;
    const unused = columns.filter(
      ({ meaning, isTold }) =>
        !isTold &&
        (!meaning ||
          Object.values(kind?.columns ?? {}).some(({ label, isUnused }) => isUnused && label === meaning)),
    );
    const limiting =
      purpose === 'schedule' && (role ?? !(kind ?? isTold ?? isSure))
        ? unused.filter(({ heading, examples }) => examples.length > 0 && looksLikeLimit(heading))
        : [];
    if (limiting.length > 0)
      limits.push(`${someOf(limiting.map(({ heading }) => `"${heading}"`))} in ${table.title}`);
    else if (!kind && !isSure && looksLikeLimit(table.name)) limits.push(table.title);

    if (kind?.unchecked)
      findings.warn(
        `${table.title} is read as ${kind.title}${role ? '' : ', and is set aside'}. ${kind.unchecked}`,
      );
    const doubts =
      isSure && role ? columns.filter((column) => !column.isSure && !limiting.includes(column)) : [];
    if (!isSure && !kind && runnersUp.length === 0) unknown.push(table.title);
    else if (!isSure)
      findings.warn(
        `Not sure: ${table.title} is ${kind ? `read as ${kind.title}` : 'not used'}. ${why}`,
        ...[
          ...runnersUp.filter(isPlanned).slice(0, 1),
          ...(role && !['items', 'orders', 'forecast'].includes(role.name) ? [IGNORE] : []),
        ].map((other) => ({ kind: 'table', table: table.name, role: other }) as const),
      );
    else if (doubts.length > 0) {
      const parts = doubts.map(
        (column) =>
          `"${column.heading}" is ${column.meaning ? `read as ${meaningText(column)}` : 'not used'}`,
      );
      findings.warn(`Not sure of ${table.title}: ${someOf(parts, COLUMNS_NAMED)}.`);
    }
  }
  if (unknown.length > 0)
    findings.warn(
      `Not sure: ${someOf(unknown, TABLES_NAMED)} ${unknown.length > 1 ? 'are' : 'is'} not used, since the headings fit no role.`,
    );
  if (limits.length > 0)
    findings.warn(
      `These look as if they limit the plan, and are not used, so check it against them: ${limits.join('; ')}.`,
    );
}
