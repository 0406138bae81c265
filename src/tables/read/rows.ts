/** The cells of a role's table as names, quantities and dates. A bad one gets a question that says where it is. */
import { quote } from '../../model/errors';
import { holdsNumbers, type NumberKey } from '../columns';
import { Findings, named, someOf } from '../../plant/findings';
import { textOf } from '../grid';
import { readCellUnit } from '../headings/headings';
import type { HeadedColumn } from '../layout/columns';
import type { Layout, Row } from '../layout/layout';
import { filledRows } from '../layout/rows';
import type { Measure } from '../../plant/measures';
import type { DecimalMark } from '../numbers';
import type { Origin } from '../../plant/plant';
import { CellReader } from '../values/cells';
import { decimalMarkOf, readColumn, type Cells } from '../values/read';
import { isFigure, type Source } from '../values/source';
import { cellSays } from '../words/dictionary';
import { ASIDE, rankOf, type RoleColumns } from './columns';
import { DateReader } from './dates';
import type { Headings, Table } from './table';

export interface Amount {
  quantity: number;
  /** What the table counts it in, if it says. */
  measure?: Measure;
}

const UNIT = {
  label: 'Unit of measure',
  words:
    'uom, unit, um, sales unit, base unit of measure, einheit, me, mengeneinheit, unidad, unidad de medida, unité, unidade',
};

/** One bad cell often means a column of them. */
const MOST_QUESTIONS = 5;

export class RowReader<Key extends string = string> {
  readonly layout: Layout;
  readonly rows: Row[];
  readonly findings = new Findings();
  /** The first and last date that was read. */
  dates?: [number, number];
  private readonly cells: Cells;
  private readonly used = new Set<number>();
  private readonly numbers = new Map<number, CellReader>();
  private readonly units = new Map<string, ReturnType<typeof readCellUnit>>();
  private readonly unitAt?: number;
  private calendar?: DateReader;

  constructor(
    readonly table: Table,
    private readonly declared: RoleColumns<Key>,
    readonly headings: Headings<Key>,
    private readonly mark?: DecimalMark,
  ) {
    const { grid } = table;
    this.unitAt = headings.all.find((column) => rankOf(UNIT, column) < Infinity)?.index;
    this.layout = table.layoutUnder(headings);
    const filled = filledRows(grid, {
      ...this.layout,
      columns: headings.all.map((each) => ({ ...each, key: undefined })),
    });
    for (const row of filled.filter(({ isOverlong }) => isOverlong))
      this.ask(
        `${this.layout.nameOf(row)} has more cells than there are headings. Put quotes round any value that contains the separator.`,
      );
    this.rows = filled.filter(
      ({ isOverlong, cells }) => !isOverlong && !isTotal(cells.map(textOf).find(Boolean)),
    );
    const figures = headings.all.map((column) => ({ ...column, key: 'onHand' as const }));
    const isFigureColumn = ({ index }: HeadedColumn): boolean =>
      !this.matched().some(([key, column]) => column.index === index && !this.declared[key].isFigure);
    this.mark ??= decimalMarkOf({
      grid,
      rows: this.rows,
      layout: { ...this.layout, columns: figures.filter(isFigureColumn) },
    });
    this.cells = { grid, layout: this.layout, rows: this.rows, mark: this.mark };
    for (const [, { index }] of this.matched()) this.used.add(index);
    for (const remark of grid.remarks ?? []) this.findings.say(remark);
  }

  has(key: Key): boolean {
    return this.headings.columns[key] !== undefined;
  }

  /** Keeps a column from being named as not used. `meaning` is shown for one that is none of the matched ones. */
  use(index: number, meaning?: string): void {
    this.used.add(index);
    if (meaning) this.table.foundAs.set(index, meaning);
  }

  /** Where the Item column names no item and another does, as a description may, that one is read. */
  findItems(this: RowReader<Key | 'item'>, isItem: (name: string) => boolean): void {
    const { all, columns } = this.headings;
    const { item } = columns;
    const namesIn = ({ index }: HeadedColumn): string[] => [
      ...new Set(this.rows.map(({ cells }) => textOf(cells[index]))),
    ];
    if (!item || item.readAs || namesIn(item).some(isItem)) return;
    const other = all.find((column) => {
      if (column.history || column.readAs || this.used.has(column.index)) return false;
      const names = namesIn(column);
      return (
        2 * names.filter(isItem).length > names.length && names.some((name) => /\p{L}|\d{4}/u.test(name))
      );
    });
    if (!other) return;
    columns.item = other;
    this.use(other.index);
    this.findings.say(
      `The items of ${this.table.title} are read from "${other.heading}", since "${item.heading}" names none of the item table’s.`,
    );
  }

  /** An amount that names no unit is in the one that its row gives, under a heading such as UoM. */
  inRowUnit(row: Row, amount: Amount): Amount {
    const { unitAt } = this;
    if (amount.measure || unitAt === undefined) return amount;
    const text = textOf(row.cells[unitAt]);
    if (!this.units.has(text)) this.units.set(text, readCellUnit('onHand', text));
    const unit = this.units.get(text);
    if (!unit?.measure) return amount;
    this.use(unitAt);
    return { quantity: amount.quantity * unit.scale, measure: unit.measure };
  }

  originOf({ at }: Row): Origin {
    return { table: this.table.name, row: this.table.grid.top + at };
  }

  text(row: Row, key: Key): string {
    return textOf(row.cells[this.headings.columns[key]?.index ?? -1]).replaceAll('\0', '');
  }

  ask(text: string): undefined {
    if (this.findings.questions.length < MOST_QUESTIONS) this.findings.ask(text);
    return undefined;
  }

  askForColumn(key: Key, role: string): void {
    const { label } = this.declared[key];
    const taken = this.matched().map(([, column]) => column);
    const free = this.headings.all.filter((column) => !taken.includes(column) && !column.history);
    this.findings.ask(
      `${this.table.title} is read as ${role}, and has no column for ${label}. Say which it is, or have the table ignored.`,
      ...free.slice(0, 3).map(({ heading }) => ({ kind: 'column', heading, readAs: label }) as const),
    );
  }

  refuse(row: Row, key: Key, remedy: string): undefined {
    const text = this.text(row, key);
    const place = this.layout.locate(row, this.headings.columns[key]?.index ?? 0);
    return this.ask(`${this.declared[key].label} in ${place} is ${text ? quote(text) : 'empty'}. ${remedy}`);
  }

  /** A name that the row cannot do without. */
  name(row: Row, key: Key): string | undefined {
    return this.text(row, key) || this.refuse(row, key, 'Fill it in, or delete the row.');
  }

  /** Nothing for an empty cell. */
  amount(row: Row, key: Key, mayBeNegative = false): Amount | undefined {
    const column = this.headings.columns[key];
    return (
      column &&
      this.amountAt(
        row,
        column.index,
        this.declared[key].label,
        column.readAs ?? column.heading,
        mayBeNegative,
      )
    );
  }

  /** An amount that the row cannot do without. */
  neededAmount(row: Row, key: Key, remedy: string): Amount | undefined {
    const asked = this.findings.questions.length;
    return (
      this.amount(row, key) ??
      (this.findings.questions.length > asked ? undefined : this.refuse(row, key, remedy))
    );
  }

  /** `heading` may name the unit. */
  amountAt(
    row: Row,
    index: number,
    label: string,
    heading: string,
    mayBeNegative = false,
  ): Amount | undefined {
    let reader = this.numbers.get(index);
    if (!reader) {
      const counting =
        readCellUnit('onHand', ASIDE.exec(heading)?.[1] ?? '') ?? this.table.reader.meaningOf(heading);
      const { scale, money } = counting;
      const measure = counting.measure ?? ('pack' in counting ? (counting.pack as Measure) : undefined);
      const column = {
        key: 'onHand',
        heading,
        index,
        form: 'amount',
        rank: 0,
        scale,
        measure,
        money,
      } as const;
      this.numbers.set(index, (reader = new CellReader(column, this.mark, label)));
      this.used.add(index);
    }
    const place = (): string => this.layout.locate(row, index);
    const value = reader.read(row.cells[index], place);
    if (!isFigure(value)) return value && this.ask(value.problem);
    if (value.money) return this.ask(`${label} in ${place()} is in money. Give it in units.`);
    if (value.number < 0 && !mayBeNegative)
      return this.ask(`${label} in ${place()} is ${quote(value.number)}. It cannot be negative: correct it.`);
    return { quantity: value.number, measure: value.measure };
  }

  /** With the time of day as its fraction. Nothing for an empty cell. */
  moment(row: Row, key: Key): number | undefined {
    const text = this.text(row, key);
    if (isNoDate(text)) return undefined;
    this.calendar ??= new DateReader(
      this.matched().flatMap(([each]) =>
        this.declared[each].isDate ? this.rows.map((one) => this.text(one, each)) : [],
      ),
    );
    const moment = this.calendar.read(text);
    if (typeof moment === 'string') return this.refuse(row, key, moment);
    this.cover(Math.floor(moment));
    return moment;
  }

  date(row: Row, key: Key): number | undefined {
    const moment = this.moment(row, key);
    return moment === undefined ? undefined : Math.floor(moment);
  }

  /** A date that the row cannot do without. */
  neededDate(row: Row, key: Key): number | undefined {
    return isNoDate(this.text(row, key))
      ? this.refuse(row, key, 'Enter a date, as 2027-01-31.')
      : this.date(row, key);
  }

  cover(date: number): void {
    const [first, last] = this.dates ?? [date, date];
    this.dates = [Math.min(first, date), Math.max(last, date)];
  }

  /** The columns that an item table would read as one of these, read as it would. */
  figures(keys: readonly NumberKey[]): Source[] {
    return this.headings.all.flatMap(({ key, ...column }) => {
      if (!holdsNumbers(key) || !keys.includes(key) || column.history || this.used.has(column.index))
        return [];
      this.used.add(column.index);
      return readColumn(this.cells, { ...column, key }, this.findings);
    });
  }

  sayUnused(): void {
    const unused = this.headings.all.filter(
      ({ index, readAs, history }) =>
        readAs === undefined && !(history?.indexes ?? [index]).some((each) => this.used.has(each)),
    );
    if (unused.length > 0)
      this.findings.say(`Columns of ${this.table.title} not used: ${someOf(unused.map(named))}.`);
  }

  private matched(): [Key, HeadedColumn][] {
    return Object.entries(this.headings.columns) as [Key, HeadedColumn][];
  }
}

function isNoDate(text: string): boolean {
  return (
    !/^[\d#]/.test(text) && (/^[-–—]*$/.test(text) || cellSays('nothing', text) || cellSays('noLimit', text))
  );
}

function isTotal(label = ''): boolean {
  return /^\D{3,20}$/.test(label) && cellSays('total', label.replace(/^grand/i, ''));
}
