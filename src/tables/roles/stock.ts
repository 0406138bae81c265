import { ITEM, QUANTITY_WORDS } from '../read/columns';
import { hasKey } from '../read/table';
import { OF_MAKING, type Role } from './role';

/** Item, On hand, Expiry date, and Available from for stock on its way. */
export const stock: Role<'item' | 'onHand' | 'quantity' | 'expiry' | 'availableFrom'> = {
  name: 'stock',
  title: 'stock',
  hints: 'stock, inventory, on hand, lot, bestand, bestände, lager, inventario, existencia, estoque',
  columns: {
    item: ITEM,
    expiry: {
      label: 'Expiry date',
      isDate: true,
      words:
        'expiry, expires, expires on, expiration date, expiration, exp date, best before, best before date, bbd, use by, use by date, sled, mhd, verfallsdatum, verfalldatum, ablaufdatum, haltbar bis, caducidad, fecha de caducidad, péremption, date de péremption, dlc, dluo, validade, data de validade',
    },
    availableFrom: {
      label: 'Available from',
      isDate: true,
      words:
        'available on, available date, arrives, arrival, arrival date, eta, release date, verfügbar ab, disponible desde, disponible le, disponible à partir du, disponível em, disponível a partir de',
    },
    onHand: { label: 'On hand', key: 'onHand', isFigure: true },
    quantity: { label: 'Quantity', words: QUANTITY_WORDS, isFigure: true },
  },
  needs: ['item'],
  score(headings, table) {
    const { onHand, quantity, expiry, availableFrom } = headings.columns;
    if (hasKey(headings, [...OF_MAKING, 'demandRate', 'holdingCost', 'date'])) return 0;
    return (onHand ?? (quantity && (expiry ?? availableFrom ?? table.isNamed(this.hints)))) ? 5 : 0;
  },
  read(reader) {
    const key = reader.has('onHand') ? 'onHand' : 'quantity';
    if (!reader.has(key)) reader.askForColumn('onHand', this.title);
    return {
      stock: reader.rows.flatMap((row) => {
        // Below 0, stock is demand that waits.
        const amount = reader.amount(row, key, true);
        const item = amount && reader.name(row, 'item');
        if (!amount || !item) return [];
        const [expiry, availableFrom] = [reader.date(row, 'expiry'), reader.date(row, 'availableFrom')];
        return [{ ...reader.originOf(row), ...amount, item, expiry, availableFrom }];
      }),
    };
  },
};
