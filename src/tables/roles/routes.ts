import type { HeadedColumn } from '../layout/columns';
import { DATE_WORDS, ITEM, LINE } from '../read/columns';
import { hasKey, type Headings, type Table } from '../read/table';
import { choiceColumns, stepColumn } from '../routes/choices';
import { findMatrix } from '../routes/matrix';
import { sidesIn } from '../words/dictionary';
import { OF_MAKING, type Role } from './role';

export type RouteKey = 'item' | 'line' | 'able' | 'from';

const ROWS_TRIED = 200;

export const choicesIn = ({ all, at }: Headings, { grid }: Table): HeadedColumn[] =>
  choiceColumns(all, grid.rows.slice(at + 1, at + ROWS_TRIED));

export function isList(headings: Headings<RouteKey>, table: Table): boolean {
  const { item, line } = headings.columns;
  return Boolean(item && (line ?? choicesIn(headings, table)[0]));
}

/** Item, Line, and what differs there; or a matrix of items and lines. */
export const routes: Role<RouteKey> = {
  name: 'routes',
  title: 'routes',
  hints:
    'route, routing, capability, capabilities, eligibility, compatibility, arbeitsplan, arbeitspläne, ruta, gamme, roteiro',
  columns: {
    item: ITEM,
    line: LINE,
    from: {
      label: 'Valid from',
      isDate: true,
      words: `effective from, effective date, planning date, gültig ab, válido desde, valable du, ${DATE_WORDS}`,
    },
    able: {
      label: 'Able',
      words:
        'capable, is capable, can make, can run, can produce, eligible, is eligible, allowed, is allowed, enabled, enable, qualified, approved, compatible, feasible, possible, active, is active, möglich, geeignet, freigegeben, erlaubt, aktiv, apto, capaz, permitido, habilitado, apte, autorisé, actif',
    },
  },
  needs: [],
  hasOwnLayout: true,
  // Routes from an origin to a destination are those of lorries.
  isOther(table) {
    const { texts, columns } = table.headingsFor(this.columns);
    const has = (pattern: RegExp): boolean => texts.some((text) => pattern.test(text));
    return !columns.line && has(/^(orig[ie][nm]|source|quelle|start)/i) && has(/^(destin|ziel)/i);
  },
  score(headings, table, context) {
    const isOfItems = hasKey(headings, [
      'demandRate',
      'onHand',
      'holdingCost',
      'shelfLife',
      'safetyStock',
      'date',
    ]);
    const isNamed = table.isNamed(this.hints);
    if (!isList(headings, table)) return !isOfItems && findMatrix(table, context, isNamed) ? 9 : 0;
    if (isOfItems || headings.all.some(({ history }) => history)) return 0;
    // A list of changeovers also has items, lines and setup times.
    const ofItems = headings.texts.filter((text) => !/date|valid|datum/i.test(text)).flatMap(sidesIn);
    if (ofItems.includes('from') && ofItems.includes('to') && !isNamed) return 0;
    // What a line is making now is not all that it can make.
    if (/current|running|aktuell|actual|actuel|atual/i.test(headings.columns.item?.heading ?? '')) return 0;
    const isBare = headings.all.every(
      ({ key, heading }) => key === 'item' || key === 'line' || /id$/i.test(heading),
    );
    const isSure = headings.columns.able ?? stepColumn(headings.all) ?? choicesIn(headings, table)[0];
    return isSure || hasKey(headings, OF_MAKING) || isBare || isNamed ? 4 : 0;
  },
};
