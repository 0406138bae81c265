/** Changeovers that apply to no planned item have probably been misread, or go by other names. */
import { nameKey } from '../../model/names';
import type { Findings } from '../../plant/findings';
import type { ChangeoverTable } from '../changeovers/changeovers';
import { entryOf } from '../fields';
import type { ItemTable } from '../items';
import type { MergedItem } from './plant';

export function checkApplied(
  { pairs }: ChangeoverTable,
  items: MergedItem[],
  table: ItemTable,
  findings: Findings,
): void {
  const wanting = table.fields.filter(({ key }) => key === 'demandRate' || key === 'safetyStock');
  const planned = items.filter(
    ({ rows: [row = 0], forecast, orders }) =>
      orders.length > 0 ||
      forecast.some(({ quantity }) => quantity > 0) ||
      wanting.some((field) => entryOf(field, row)),
  );
  const names = new Set(
    planned.flatMap(({ name, rows: [row = 0] }) => [name, table.items[row]?.family ?? name].map(nameKey)),
  );
  const applies = pairs.some(({ from, to }) => names.has(nameKey(from)) && names.has(nameKey(to)));
  if (pairs.length > 0 && planned.length > 0 && !applies)
    findings.warn('The changeovers apply to no planned item: none is between two items that are in demand.');
}
