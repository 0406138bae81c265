/** Why a column of the item table has its meaning. That table’s reader settles them by itself. */
import { COLUMNS, holdsNumbers, SCHEDULE_ONLY, type ColumnKey } from '../columns';
import type { ItemTable } from '../items';
import type { Table } from '../read/table';
import { inOurWords, meaningsOf } from '../roles/meanings';
import { isIgnore } from '../settings';
import type { Proposal } from './beside-items';

import { split, TOLD, type Meant } from './column-reasons';
/** These keep their meaning where the plan has no use for them. */
const KEPT: (ColumnKey | undefined)[] = ['family', 'line', 'onHand', 'unitName', ...SCHEDULE_ONLY];

/** What the reader of an item table made of it, which may have found its headings elsewhere. */
export interface AsItems {
  columns: ItemTable['columns'];
  examplesOf(index: number): string[];
  proposals: Proposal[];
}

export function ofItemColumn(
  column: ItemTable['columns'][number],
  { columns, proposals }: AsItems,
  table: Table,
): Meant | undefined {
  const { key, named, heading, readAs, history, unknown, trait, perhaps } = column;
  const proposal = proposals.find((each) => each.heading === heading && each.readAs === readAs);
  const verdict = proposal ? { isSure: true, why: proposal.why } : readAs === undefined ? undefined : TOLD;
  if (readAs !== undefined && isIgnore(readAs))
    return (
      proposal && {
        meaning: '',
        ...verdict!,
        isSure: table.misnamed.some((each) => each.heading === heading && holdsNumbers(each.key)),
      }
    );
  if (!key && named === 'item')
    return { meaning: 'Description', isSure: true, why: 'Another column names the items.' };
  const hasRival = columns.some((other) => other !== column && other.key === named);
  const shown = key ?? (readAs !== undefined || (!hasRival && KEPT.includes(named)) ? named : undefined);
  if (!shown) return undefined;
  if (shown === 'demandRate' && (history ?? !named))
    return { meaning: 'Forecast', isSure: true, why: 'Its headings are periods.' };
  const words = holdsNumbers(shown)
    ? inOurWords({ ...column, key: shown })
    : { meaning: COLUMNS[shown].label };
  const told = verdict === TOLD ? split(readAs ?? '') : undefined;
  const isListed = meaningsOf('items').some(({ meaning }) => meaning === told?.meaning);
  if (verdict) return { ...words, ...(isListed && { meaning: told?.meaning ?? '' }), ...verdict };
  if (!named)
    return {
      ...words,
      isSure: table.sharedWith(column, 'item') !== undefined,
      why: 'No heading says so, and it is the first column of words.',
    };
  const isLoose =
    Boolean(unknown ?? perhaps) || trait === 'weak' || trait === 'sales' || trait === 'shrinkage';
  return {
    ...words,
    isSure: !isLoose,
    why: isLoose
      ? 'Its heading can mean that.'
      : `Its heading says so.${key ? '' : ' This plan has no use for it.'}`,
  };
}
