import { ITEM, LINE } from '../read/columns';
import { hasKey } from '../read/table';
import { OF_A_LINE, OF_MAKING, type Role } from './role';

/** Item, Line, and what differs there. */
export const routes: Role<'item' | 'line'> = {
  name: 'routes',
  title: 'routes',
  hints: 'route, routing, capability, capabilities, arbeitsplan, arbeitspläne, ruta, gamme, roteiro',
  columns: { item: ITEM, line: LINE },
  needs: ['item', 'line'],
  score(headings, table) {
    const isOfItems = hasKey(headings, [
      'demandRate',
      'onHand',
      'holdingCost',
      'shelfLife',
      'safetyStock',
      'date',
    ]);
    if (isOfItems || headings.all.some(({ history }) => history)) return 0;
    return hasKey(headings, OF_MAKING) || headings.all.length === 2 || table.isNamed(this.hints) ? 4 : 0;
  },
  read(reader) {
    const sources = reader.figures(OF_A_LINE);
    return {
      routes: reader.rows.flatMap((row, at) => {
        const [item, line] = [reader.name(row, 'item'), reader.name(row, 'line')];
        return item && line ? [{ ...reader.originOf(row), item, line, figures: { sources, at } }] : [];
      }),
    };
  },
};
