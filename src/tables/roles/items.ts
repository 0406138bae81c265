import { scoreWith } from '../layout/layout';
import { ITEM } from '../read/columns';
import type { Role } from './role';

/** A plant has one item table. It is read with what the others add to it, in `merge/item-table.ts`. */
export const items: Role<'item'> = {
  name: 'items',
  title: 'items',
  hints:
    'item, product, sku, material, part, master, artikel, stammdaten, artículo, producto, article, produit, produto, itens',
  columns: { item: ITEM },
  needs: [],
  hasOwnLayout: true,
  score: (_, { grid, reader }) => scoreWith(grid, reader),
};
