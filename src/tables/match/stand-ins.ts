/** Tables of a role that no plan uses may stand in for one that the plant lacks. The rest of them are set aside. */
import { findPeriods, isForecast, type PeriodColumns } from '../read/periods';
import { hasKey, type Table } from '../read/table';
import { READERS } from '../records';
import { ROLE } from '../roles';
import { isEachOnce, itemColumn, lines } from '../roles/lines';
import { OF_A_LINE, type Look } from '../roles/role';
import { setAside, type Assigned } from './assigned';
import { DEMAND } from './items';
import { fitOf } from './weigh';

/**
 * Sales by period are a history, whose mean is a demand. And where nothing else gives demand, purchase orders are
 * those of customers. Returns whether a table took on such a role.
 */
export function findDemand(all: Assigned[], main: Assigned | undefined, context: Look['context']): boolean {
  const hasOwn =
    all.some(({ role }) => DEMAND.includes(role?.name)) ||
    Boolean(main?.table.headings.all.some(({ key, history }) => history ?? key === 'demandRate'));
  const acrossOf = ({ table: { headings } }: Assigned): PeriodColumns | undefined =>
    findPeriods(headings.texts, headings.all);
  const sales = all.filter((each) => {
    const across = each.kind === ROLE.sales ? acrossOf(each) : undefined;
    return each.kind === ROLE.sales && (!hasOwn || (across && !isForecast(across, context.settings.start)));
  });
  for (const each of sales) {
    const across = acrossOf(each);
    const kind =
      across && isForecast(across, context.settings.start) && !each.isTold ? ROLE.forecast : each.kind;
    Object.assign(each, { kind, role: ROLE.forecast, why: `${each.why} It gives each item’s demand.` });
  }

  const unsupplied = all.filter(
    ({ kind, table, isTold }) =>
      kind === ROLE.purchases &&
      !isTold &&
      !table.match(kind.columns).chosen.some(({ key }) => key === 'supplier') &&
      fitOf(ROLE.orders, table, context),
  );
  const hasDemand = hasOwn || sales.length > 0;
  const why =
    'It is named like purchases, but nothing else gives demand, so it is taken as what customers have ordered.';
  for (const each of unsupplied) {
    const { table } = each;
    if (!hasDemand)
      Object.assign(each, {
        kind: ROLE.orders,
        role: ROLE.orders,
        runnersUp: ['purchases'],
        why,
        isSure: false,
      });
    else if (
      table.headings.all.some((column) => main && table.sharedWith(column, 'item') === main.table.name)
    )
      each.isSure = false;
  }
  return sales.length > 0 || (!hasDemand && unsupplied.length > 0);
}

/** Bare names would only share the items out among lines that may not make them. */
function saysNothing(table: Table, context: Look['context']): boolean {
  const headings = table.headingsFor(lines.columns);
  const [only, other] = table.match(lines.columns).chosen;
  const hasMore = other ?? itemColumn(headings, table, context) ?? hasKey(headings, OF_A_LINE);
  return hasMore === false && only?.isShared !== true;
}

/** Counts serve where there is no other stock. One shift for each line says on which days it works. */
export function setSpareAside(all: Assigned[], main: Assigned | undefined, context: Look['context']): void {
  const hasStock = all.some(
    (each) =>
      each.role === ROLE.stock ||
      ((each === main || each.role === ROLE.forecast) && hasKey(each.table.headings, ['onHand'])),
  );
  const hasLines = all.some(({ role }) => role === ROLE.lines);
  for (const each of all) {
    const { role, table } = each;
    if (role === ROLE.lines && !each.isTold && saysNothing(table, context)) {
      setAside(each, 'No other table has them, and it is not used.');
      each.isSure = false;
    }
    if (!role || role === ROLE.items || (READERS[role.name] && !(role === ROLE.counts && hasStock))) continue;
    const { line, days } =
      role === ROLE.shifts && !hasLines ? table.headingsFor(ROLE.lines.columns).columns : {};
    if (line && days && isEachOnce(table, line) && fitOf(ROLE.lines, table, context))
      Object.assign(each, { role: ROLE.lines, why: `${each.why} It gives each line’s working week.` });
    else setAside(each);
  }
}
