/** Finds each record's item by its name. Whatever finds none is named, with its quantity. */
import { quote } from '../../model/errors';
import { nameKey } from '../../model/names';
import { someOf, type Answer, type Findings } from '../../plant/findings';
import { headingFor } from '../headings/headings';
import type { ItemTable } from '../items';
import { isPack, plural, type Measure } from '../../plant/measures';
import type { MergedItem } from './plant';
import type { OfItem } from '../records/records';
import { IGNORE } from '../settings';
import { groupBy } from './group';
import { ratioTo } from './units';

export interface Partnered<Each> {
  record: Each;
  item: MergedItem;
  /** What brings its quantities to the item's own unit. */
  ratio: number;
}

const MOST_QUESTIONS = 5;

export const spellAmount = (amount: number): string =>
  amount.toLocaleString('en-US', { maximumFractionDigits: 2 });

function waysToConvert(theirs?: Measure, ours?: Measure): Answer[] {
  const [pack, measure] = isPack(theirs) ? [theirs, ours] : [ours, theirs];
  return isPack(pack) ? [{ kind: 'value', heading: headingFor({ key: 'packUnits', pack, measure }) }] : [];
}

export class Partners {
  private readonly byName: Map<string, MergedItem[]>;

  constructor(
    items: MergedItem[],
    private readonly table: ItemTable,
    private readonly findingsOf: (table: string) => Findings,
  ) {
    this.byName = groupBy(items, ({ name }) => nameKey(name));
  }

  /** Returns each record with every item of its name, which are several where rows are planned apart. */
  named<Each extends OfItem>(
    records: Each[],
    quantityOf?: (record: Each) => number,
    isDemand = quantityOf !== undefined,
  ): [Each, MergedItem[]][] {
    const pairs = records.map((record): [Each, MergedItem[]] => [
      record,
      this.byName.get(nameKey(record.item)) ?? [],
    ]);
    const strangers = pairs.filter(([, items]) => items.length === 0).map(([record]) => record);
    for (const [table, own] of groupBy(strangers, (record) => record.table)) {
      const totals = [...groupBy(own, ({ item }) => nameKey(item)).values()]
        .map((rows) => ({
          name: rows[0]?.item,
          total: rows.reduce((sum, row) => sum + (quantityOf?.(row) ?? 0), 0),
        }))
        .sort((one, other) => other.total - one.total);
      const names = totals.map(
        ({ name, total }) => quote(name) + (quantityOf ? ` (${spellAmount(total)})` : ''),
      );
      const all =
        quantityOf && totals.length > 1
          ? `, ${spellAmount(totals.reduce((sum, { total }) => sum + total, 0))} in all`
          : '';
      const text = `These items of "${table}" are not in the item table, and are left out${all}: ${someOf(names)}.`;
      if (quantityOf && !pairs.some(([record, items]) => record.table === table && items.length > 0))
        this.findingsOf(table).ask(
          `No item of "${table}" is in the item table: ${someOf(names)}. Spell them as it does, or have the table ignored.`,
          { kind: 'table', table, role: IGNORE },
        );
      else this.findingsOf(table)[isDemand ? 'warn' : 'say'](text);
    }
    return pairs.filter(([, items]) => items.length > 0);
  }

  /** `choose` picks among items of one name. */
  of<Each extends OfItem>(
    records: Each[],
    quantityOf: (record: Each) => number,
    choose: (record: Each, items: MergedItem[]) => MergedItem[] = (_, items) => items,
    isDemand = true,
  ): Partnered<Each>[] {
    const listedTwice = new Set<MergedItem>();
    return this.named(records, quantityOf, isDemand).flatMap(([record, items]) => {
      const [item, alternative] = items.length > 1 ? choose(record, items) : items;
      const place = `Row ${record.row} of "${record.table}"`;
      if (!item)
        return this.ask(
          record,
          `${place} is for ${quote(record.item)}, on a line that none of its rows in the item table names. Name one of theirs.`,
        );
      if (alternative && !listedTwice.has(item)) {
        listedTwice.add(item);
        if (listedTwice.size <= MOST_QUESTIONS)
          this.findingsOf(record.table).warn(
            `The item table lists ${quote(item.name)} more than once, so all that "${record.table}" has of it goes to the first of those rows. Keep one row for each line, with the same demand and stock.`,
          );
      }
      const own = this.table.items[item.rows[0] ?? 0]?.measure;
      const ratio = ratioTo(record.measure, own, item);
      const [theirs, ours] = [record.measure, own].map((measure) => plural(measure ?? 'unit'));
      if (ratio === undefined)
        return this.ask(
          record,
          `${place} counts ${quote(record.item)} in ${theirs}, and the item table in ${ours}. Convert it, or give the item table a column such as "Units per case".`,
          ...waysToConvert(record.measure, own),
        );
      if (ratio !== 1)
        this.findingsOf(record.table).say(`"${record.table}" is converted from ${theirs} to ${ours}.`);
      return [{ record, item, ratio }];
    });
  }

  ask({ table }: OfItem, text: string, ...answers: Answer[]): [] {
    const findings = this.findingsOf(table);
    if (findings.questions.length < MOST_QUESTIONS) findings.ask(text, ...answers);
    return [];
  }
}
