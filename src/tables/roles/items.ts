import { COLUMN_KEYS, holdsNumbers } from '../columns';
import { ITEM, LINE, UNIT, type RoleColumn, type RoleColumns } from '../read/columns';
import type { Role } from './role';
import { STEP, TOOL } from './shared';
import { stock } from './stock';

const found = (column: RoleColumn): RoleColumn => ({ ...column, isFound: true });
const { net, reserved, blocked, inspected, onOrder, inTransit, availableFrom } = stock.columns;

const COLUMNS: RoleColumns = {
  item: ITEM,
  description: { label: 'Description', isFound: true },
  line: found(LINE),
  family: { label: 'Family', key: 'family', isFound: true },
  unit: UNIT,
  date: { label: 'Date', isFound: true },
  step: STEP,
  ...Object.fromEntries(
    Object.entries({ net, reserved, blocked, inspected, onOrder, inTransit, availableFrom }).map(
      ([key, column]) => [key, found(column)],
    ),
  ),
  pastDue: { label: 'Past due', isFigure: true, isFound: true },
  phantom: { label: 'Phantom', isFlag: true, isUnused: true, words: 'is phantom' },
  tool: TOOL,
};

/** Which table lists the items depends on what the others are, so `match/items.ts` weighs that. */
export const items: Role = {
  name: 'items',
  title: 'items',
  about: 'A row for each item, or for each item and line. A plant can do without.',
  hints:
    'item, product, sku, material, part, master, artikel, stammdaten, artículo, producto, article, produit, produto, itens',
  columns: COLUMNS,
  needs: [],
  figures: COLUMN_KEYS.filter(holdsNumbers),
  hasOwnLayout: true,
  signs: [],
};
