/** What is still open of each order: less what was delivered, and nothing of one that is closed or cancelled. */
import { someOf } from '../../plant/findings';
import { textOf } from '../grid';
import { CELL, wordsOf } from '../holidays/words';
import type { Row } from '../layout/layout';
import type { Amount, RowReader } from '../read/rows';
import { headingOf } from './series';
import { isEnded, REJECTION, STATUS } from './words';

export type OrderKey =
  'item' | 'due' | 'otherDue' | 'open' | 'quantity' | 'delivered' | 'cancelled' | 'reference';

/** A column that can end an order, with the entries that do. */
interface Ending {
  index: number;
  entries: Map<string, string>;
}

const MOST_STATUSES = 30;

export class OpenQuantities {
  private readonly endings: Ending[] = [];
  /** Columns of what has gone already. */
  private readonly gone: { index: number; heading: string }[];
  private readonly leftOut = new Map<string, number>();

  constructor(private readonly reader: RowReader<OrderKey>) {
    const { all, columns } = reader.headings;
    this.gone = [columns.delivered, columns.cancelled].filter((column) => column !== undefined);
    const taken = Object.values(columns);
    for (const column of all.filter((each) => !taken.includes(each)))
      this.consider(column.index, headingOf(column));
    const { open, quantity } = columns;
    const { title } = reader.table;
    if (open && quantity) reader.findings.say(`What is open in ${title} is read from "${open.heading}".`);
    else if (quantity && !open && this.gone.length > 0)
      reader.findings.say(
        `What is open in ${title} is "${quantity.heading}" less ${this.gone.map(({ heading }) => `"${heading}"`).join(' and ')}.`,
      );
  }

  of(row: Row): Amount | undefined {
    const { reader } = this;
    for (const { index, entries } of this.endings) {
      const reason = entries.get(textOf(row.cells[index]));
      if (reason) return void this.leftOut.set(reason, (this.leftOut.get(reason) ?? 0) + 1);
    }
    const key =
      reader.has('open') && (reader.text(row, 'open') || !reader.has('quantity')) ? 'open' : 'quantity';
    // A heading over a group of orders, or a note below them.
    if (!reader.text(row, key) && !(reader.text(row, 'item') && reader.text(row, 'due'))) return undefined;
    if (key === 'open' || (reader.has('open') && this.gone.length === 0))
      return reader.neededAmount(row, 'open', 'Enter what is still open, or 0.');
    const ordered = reader.neededAmount(row, key, 'Enter what is still open, or 0.');
    if (!ordered) return undefined;
    let { quantity } = ordered;
    for (const { index, heading } of this.gone) {
      const gone = reader.amountAt(row, index, heading, heading);
      if (gone?.measure && ordered.measure && gone.measure !== ordered.measure)
        return reader.ask(
          `${reader.layout.nameOf(row)} counts in several units. Give all its quantities in one.`,
        );
      quantity -= gone?.quantity ?? 0;
    }
    return { ...ordered, quantity: quantity > 1e-9 * ordered.quantity ? quantity : 0 };
  }

  sayLeftOut(): void {
    const counts = [...this.leftOut].map(([reason, count]) => `${count.toLocaleString('en-US')} "${reason}"`);
    if (counts.length > 0)
      this.reader.findings.say(`Orders of ${this.reader.table.title} that are left out: ${someOf(counts)}.`);
  }

  /** A column may hold a status, a mark under a heading such as Cancelled, or the quantity under Shipped. */
  private consider(index: number, heading: string): void {
    const { reader } = this;
    const words = wordsOf(heading);
    if (words === 'ignore') return;
    const entries = [...new Set(reader.rows.map(({ cells }) => textOf(cells[index])))].filter(Boolean);
    const end = (ending: string[], reason?: string): void => {
      reader.use(index);
      this.endings.push({ index, entries: new Map(ending.map((entry) => [entry, reason ?? entry])) });
    };
    const isMarks = entries.every((entry) => CELL.yes.test(wordsOf(entry)) || CELL.no.test(wordsOf(entry)));
    if (REJECTION.test(words)) end(entries, heading);
    else if (isEnded(heading) && isMarks && !/\b(?:allowed|required|only)\b/.test(words))
      end(
        entries.filter((entry) => CELL.yes.test(wordsOf(entry))),
        heading,
      );
    else if (
      isEnded(heading) &&
      /^\S+$/.test(words) &&
      entries.every((entry) => /^[\d\s,]+(?:\.\d+)?$/.test(entry))
    ) {
      if (!/quot|draft|angebot|devis|invoiced|billed/.test(words)) this.gone.push({ index, heading });
    } else if (
      STATUS.test(words) &&
      !/pay|credit|invoic|billing|approv|zahl|pago|paiement|pagamento/.test(words)
    ) {
      end(entries.filter(isEnded));
      const open = entries.filter((entry) => !isEnded(entry)).map((entry) => `"${entry}"`);
      if (open.length > 0)
        reader.findings.say(
          `Orders of ${reader.table.title} count as open if their "${heading}" is ${someOf(open)}.`,
        );
    } else if (
      entries.length <= MOST_STATUSES &&
      entries.some((entry) => /^(?:open|offen|abiert[oa]|ouverte?|abert[oa])$/i.test(entry))
    )
      end(entries.filter(isEnded));
  }
}
