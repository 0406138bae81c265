/** What a result must begin with, because it may rest on a wrong reading. */
import type { Notice } from '../../plant/findings';
import type { Reading } from '../../tables/reading';
import type { Purpose } from '../../tables/settings';
import type { OpenedTable } from './protocol';

/** The reader's warnings, and one for an order book that the user left out, perhaps weeks ago. `seen` are uncorrected. */
export function warningsOf({ tables, remarks }: Reading, seen: OpenedTable[], purpose: Purpose): Notice[] {
  const lacksOrders = purpose === 'schedule' && !tables.some(({ role }) => role === 'orders');
  const isLeftOut = ({ name, role }: OpenedTable): boolean =>
    role === 'orders' && tables.some((table) => table.name === name && !table.role && table.isTold);
  return [
    ...(lacksOrders ? seen.filter(isLeftOut) : []).map(({ name }): Notice => ({
      text: `"${name}" is not used, so the schedule has no orders.`,
      answers: [{ kind: 'table', table: name, role: 'orders' }],
      isWarning: true,
    })),
    ...remarks.filter(({ isWarning }) => isWarning),
  ];
}

/** Each once. */
export function ledBy(warnings: Notice[], notices: Notice[]): Notice[] {
  const all = [...warnings, ...notices.filter(({ isWarning }) => isWarning), ...notices];
  return [...new Map(all.map((notice) => [notice.text, notice])).values()];
}
