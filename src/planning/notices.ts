/** What the user should know beside the figures. The pane, the sheet, EPQ.PLAN and the command all show these. */
import { quote } from '../model/errors';
import { FREE_DEFECTS } from '../model/inputs';
import { nameKey } from '../model/names';
import { COLUMNS } from '../tables/columns';
import { entryOf } from '../tables/fields';
import { named, plain, someOf, type Answer, type Notice } from '../plant/findings';
import { headingFor } from '../tables/headings/headings';
import type { ItemTable } from '../tables/item-table';
import { unevenAmong } from './figure-remarks';
import { NOISE, type PlanRow } from './plan';
import { lineLoads } from './results';

/** The sheet and the columns that were used, each with how it was read where its heading is not ours. */
export function whatWasRead({ sheet, columns }: ItemTable): Notice {
  const used = columns.flatMap(({ key, ...column }) => {
    const ours = key && (COLUMNS[key].holds === 'text' ? COLUMNS[key].label : headingFor({ ...column, key }));
    const squeeze = (text: string): string => text.toLowerCase().replace(/[()]/g, '');
    return ours ? named(column) + (squeeze(ours) === squeeze(column.heading) ? '' : ` as ${ours}`) : [];
  });
  return plain(
    `Read${sheet === undefined ? '' : ` from the sheet ${quote(sheet)}`}: ${used.join(', ') || 'no column'}.`,
  );
}

export function unusedColumns({ columns }: ItemTable): Notice[] {
  const unused = columns.filter(({ key }) => !key).map(named);
  return unused.length > 0 ? [plain(`Columns not used: ${unused.join(', ')}.`)] : [];
}

/** About the figures, which a live sheet works out for itself. */
export function planWarnings(rows: PlanRow[]): Notice[] {
  const unplanned = rows.filter(({ plan }) => !plan).length;
  const odd = rows.filter(({ plan }) => plan?.isOdd).map(({ item }) => quote(item.name));
  const overloaded = lineLoads(rows)
    .filter(({ load }) => load > 1 + NOISE)
    .map(({ name, load }) => `${name} (${Number((100 * load).toFixed(1))}%)`);
  return [
    unplanned > 0 && `${unplanned} of ${rows.length} items could not be planned: see their Note.`,
    overloaded.length > 0 && `Loaded over 100%: ${someOf(overloaded, 5)}.`,
    odd.length > 0 &&
      `A cycle of under two hours or over two years is hard to believe, and may come from a wrong unit: ${someOf(odd, 5)}.`,
  ].flatMap((text) => (text ? plain(text) : []));
}

const COLLISION =
  'sized one by one, so their runs would collide and not all of this can be had. A wheel is a plan that the line can run.';

/** Runs keep out of each other's way only if all of a line's items have the same cycle. */
export function collisions(rows: PlanRow[]): Notice[] {
  const cycles = new Map<string, number>();
  for (const { item, plan } of rows) {
    if (!plan || plan.cycle.runTime === 0) continue;
    const [key, { cycleTime }] = [nameKey(item.line), plan.cycle];
    if (Math.abs((cycles.get(key) ?? cycleTime) - cycleTime) > NOISE * cycleTime)
      return [
        plain(
          `${item.line ? 'Items that share a line are' : 'If these items share a line, they are'} ${COLLISION}`,
        ),
      ];
    cycles.set(key, cycleTime);
  }
  return [];
}

export function unevenDemand({ items }: Pick<ItemTable, 'items'>): Notice[] {
  return unevenAmong(items.map(({ name, history }) => ({ name, history: history?.figures })));
}

/** Only the pane and the sheets say this, since a released formula's Note must stay as it is. */
export function freeDefects({ fields }: ItemTable): Notice[] {
  const has = (key: string): boolean =>
    fields.some((field) => field.key === key && field.entries.some((_, row) => entryOf(field, row)));
  return has('defects') && !has('defectCost')
    ? [
        {
          text: `${FREE_DEFECTS} To price them, give the table a Defect cost.`,
          answers: [{ kind: 'value', heading: 'Defect cost' }],
        },
      ]
    : [];
}

export function assumptions(table: ItemTable): Notice[] {
  return [...table.remarks, whatWasRead(table), ...unusedColumns(table)];
}

/** How one way in spells a setting, such as a flag. */
export interface Wording {
  lead: string;
  spell(answer: Answer): string;
}

export function inWords({ text, answers }: Notice, { lead, spell }: Wording): string {
  return answers.length > 0 ? `${text} ${lead} ${answers.map(spell).join(' or ')}` : text;
}

/** Why there is no plan, with all that helps to answer. */
export function questionsInWords(table: ItemTable, wording: Wording): string[] {
  return [...table.questions, ...assumptions(table)].map((notice) => inWords(notice, wording));
}

/** The table with the columns that a wheel ignores marked as not used. */
export function asWheelReads(table: ItemTable): ItemTable {
  const columns = table.columns.map((column) =>
    column.key === 'batchMultiple' || column.key === 'onHand' ? { ...column, key: undefined } : column,
  );
  return { ...table, columns };
}
