/** What is still open of each order: less what was delivered, and nothing of one that is closed or cancelled. */
import { someOf } from '../../plant/findings';
import { textOf } from '../grid';
import { wordsOf } from '../holidays/words';
import type { HeadedColumn } from '../layout/columns';
import type { Row } from '../layout/layout';
import type { Amount, RowReader } from '../read/rows';
import type { Records } from '../records/records';
import { areMarks, endingIn, type Ending } from './endings';
import { headingOf } from './series';
import { isEnded, isPastDue, OPEN } from './words';

const ORDER_KEYS = [
  'item',
  'due',
  'otherDue',
  'open',
  'quantity',
  'delivered',
  'cancelled',
  'reference',
] as const;
export type OrderKey = (typeof ORDER_KEYS)[number];
const NO_QUANTITY = 'Enter what is still open, or 0.';

class OpenQuantities {
  private readonly endings: Ending[] = [];
  /** Columns of what has gone already. */
  private readonly gone: { index: number; heading: string }[];
  private readonly leftOut = new Map<string, number>();
  /** The rows whose quantity is below 0. */
  private readonly negative: string[] = [];

  constructor(private readonly reader: RowReader<OrderKey>) {
    const { all, columns } = reader.headings;
    this.gone = [columns.delivered, columns.cancelled].filter((column) => column !== undefined);
    // "Open" may head a flag as well as a quantity.
    const isFlag =
      columns.open &&
      columns.quantity &&
      areMarks(reader.entriesAt(columns.open.index)) &&
      !areMarks(reader.entriesAt(columns.quantity.index)) &&
      !/qty|quant|menge|cantidad/i.test(headingOf(columns.open));
    if (isFlag && OPEN.test(wordsOf(headingOf(columns.open!)))) delete columns.open;
    const taken = ORDER_KEYS.map((key) => columns[key]?.index);
    for (const column of all.filter(({ index }) => !taken.includes(index))) this.consider(column);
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
    const isRest = key === 'open' || (reader.has('open') && this.gone.length === 0);
    const ordered = reader.neededAmount(row, isRest ? 'open' : key, NO_QUANTITY, true);
    if (ordered && ordered.quantity < 0) return this.leaveNegative(row, isRest);
    if (!ordered || isRest) return ordered;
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
    if (this.negative.length > 0)
      this.reader.findings.say(
        `Orders of ${this.reader.table.title} with a negative rest are over-shipped, and are left out: ${someOf(this.negative)}.`,
      );
  }

  /** A rest below 0 was over-shipped, but a quantity below 0 may be meant to come off another order. */
  private leaveNegative(row: Row, isRest: boolean): undefined {
    const { reader } = this;
    const { heading = '', readAs } = reader.headings.columns.quantity ?? {};
    if (isRest || readAs !== undefined) return void this.negative.push(`row ${reader.originOf(row).row}`);
    return reader.refuse(
      row,
      'quantity',
      'It cannot be negative: correct it. If the column is what is left to ship, say so, and such rows are left out.',
      { kind: 'column', table: reader.table.name, heading, readAs: 'Open quantity' },
    );
  }

  /** Beside a status or a flag, a column may hold the quantity under Shipped. */
  private consider(column: HeadedColumn): void {
    const { reader } = this;
    const [{ index }, heading] = [column, headingOf(column)];
    const words = wordsOf(heading);
    const ending = endingIn(reader, column);
    if (ending) {
      reader.use(index, ending.meaning);
      this.endings.push(ending);
    } else if (
      isEnded(heading) &&
      /^\S+$/.test(words) &&
      !/quot|draft|angebot|devis|invoiced|billed/.test(words) &&
      reader.entriesAt(index).every((entry) => /^[\d\s,]+(?:\.\d+)?$/.test(entry))
    ) {
      reader.use(index, 'Delivered quantity');
      this.gone.push({ index, heading });
    }
  }
}

export function ordersIn(reader: RowReader<OrderKey>): Records['orders'] {
  const quantities = new OpenQuantities(reader);
  const { due: first, otherDue: second } = reader.headings.columns;
  if (first && second)
    reader.findings.say(
      `The orders of ${reader.table.title} are due on their "${first.heading}", or where that is empty, on their "${second.heading}".`,
    );
  const orders = reader.rows.flatMap((row) => {
    const amount = quantities.of(row);
    if (!amount?.quantity) return [];
    const item = reader.name(row, 'item');
    const key = !reader.text(row, 'due') && reader.text(row, 'otherDue') ? 'otherDue' : 'due';
    const due = isPastDue(reader.text(row, key)) ? -Infinity : reader.neededDate(row, key);
    const reference = reader.text(row, 'reference') || undefined;
    // Its quantity still counts in the totals while its date is asked about.
    return item
      ? [
          {
            ...reader.originOf(row),
            ...reader.inRowUnit(row, amount),
            item,
            due: due ?? -Infinity,
            reference,
          },
        ]
      : [];
  });
  quantities.sayLeftOut();
  return orders;
}
