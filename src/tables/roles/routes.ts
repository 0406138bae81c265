import type { HeadedColumn } from '../layout/columns';
import { DATE_WORDS, ITEM, LINE } from '../read/columns';
import { hasKey, type Headings, type Table } from '../read/table';
import { choiceColumns, stepColumn } from '../routes/choices';
import { findMatrix } from '../routes/matrix';
import { sidesIn } from '../words/dictionary';
import { OF_A_LINE, OF_MAKING, RULES_OUT, type Role } from './role';
import { STEP, TOOL } from './shared';

export type RouteKey = 'item' | 'line' | 'able' | 'from';

const ROWS_TRIED = 200;

export const choicesIn = ({ all, at }: Headings, { grid }: Table): HeadedColumn[] =>
  choiceColumns(all, grid.rows.slice(at + 1, at + ROWS_TRIED));

export function isList(headings: Headings<RouteKey>, table: Table): boolean {
  const { item, line } = headings.columns;
  return Boolean(item && (line ?? choicesIn(headings, table)[0]));
}

export const routes: Role<RouteKey | 'step' | 'tool'> = {
  name: 'routes',
  title: 'routes',
  about: 'Which line can make which item, and what differs there: as a list, or as a matrix.',
  hints:
    'route, routing, operation, capability, capabilities, eligibility, compatibility, arbeitsplan, arbeitspläne, ruta, gamme, roteiro',
  columns: {
    item: {
      ...ITEM,
      lastWords: `${ITEM.lastWords}, order id, order no, job, job id, router id, routing id, route id, router, routing`,
    },
    line: {
      ...LINE,
      lastWords: 'machine type, required machine type, machine group, line group, resource type',
    },
    step: STEP,
    tool: TOOL,
    from: {
      label: 'Valid from',
      isDate: true,
      words: `effective from, effective date, planning date, gültig ab, válido desde, valable du, ${DATE_WORDS}`,
    },
    able: {
      label: 'Able',
      isFlag: true,
      words:
        'capable, is capable, can make, can run, can produce, eligible, is eligible, allowed, is allowed, enabled, enable, qualified, approved, compatible, feasible, possible, active, is active, möglich, geeignet, freigegeben, erlaubt, aktiv, apto, capaz, permitido, habilitado, apte, autorisé, actif',
    },
  },
  needs: [],
  hasOwnLayout: true,
  figures: OF_A_LINE,
  against: ['demandRate', 'onHand', 'holdingCost', 'shelfLife', 'safetyStock', 'date'],
  signs: [
    {
      weight: 9,
      why: 'has items against lines',
      holds: ({ headings, table, context, isNamed }) =>
        !isList(headings, table) && findMatrix(table, context, isNamed),
    },
    {
      weight: 4,
      why: 'has a row for each item and line',
      holds({ headings, table, columns, isNamed }) {
        const isBare = headings.all.every(
          ({ key, heading }) => key === 'item' || key === 'line' || /id$/i.test(heading),
        );
        const isMarked = columns.able ?? stepColumn(headings.all) ?? choicesIn(headings, table)[0];
        return isList(headings, table) && (isMarked || hasKey(headings, OF_MAKING) || isBare || isNamed);
      },
    },
  ],
  doubts: [
    {
      weight: RULES_OUT,
      why: 'goes from an origin to a destination',
      holds: ({ columns, headings: { texts } }) =>
        !columns.line &&
        [/^(orig[ie][nm]|source|quelle|start)/i, /^(destin|ziel)/i].every((pattern) =>
          texts.some((text) => pattern.test(text)),
        ),
    },
    {
      weight: RULES_OUT,
      why: 'has demand',
      holds: ({ headings, table }) => isList(headings, table) && headings.all.some(({ history }) => history),
    },
    {
      weight: RULES_OUT,
      why: 'has a From and a To, as changeovers do',
      holds({ headings, table, isNamed }) {
        const sides = headings.texts.filter((text) => !/date|valid|datum/i.test(text)).flatMap(sidesIn);
        return isList(headings, table) && sides.includes('from') && sides.includes('to') && !isNamed;
      },
    },
    {
      weight: RULES_OUT,
      why: 'says what each line is making now, which is not all that it can make',
      holds: ({ columns }) =>
        /current|running|initial|aktuell|actual|actuel|atual/i.test(columns.item?.heading ?? ''),
    },
    {
      weight: RULES_OUT,
      why: 'has orders, and no steps',
      holds: ({ columns }) =>
        /order|job/i.test(columns.item?.heading ?? '') && !columns.item?.key && !columns.step,
    },
  ],
};
