/** The cells of a role's table as names, quantities and dates. A bad one gets a question that says where it is. */
import { quote } from '../../model/errors';
import { Findings, named, someOf, type Answer } from '../../plant/findings';
import type { Measure } from '../../plant/measures';
import type { Origin } from '../../plant/plant';
import { holdsNumbers, type NumberKey } from '../columns';
import { textOf } from '../grid';
import { headingFor, readCellUnit } from '../headings/headings';
import type { HeadedColumn } from '../layout/columns';
import type { Layout, Row } from '../layout/layout';
import { filledRows } from '../layout/rows';
import type { DecimalMark } from '../numbers';
import type { PlantSettings } from '../reading';
import { IGNORE } from '../settings';
import { CellReader } from '../values/cells';
import { decimalMarkOf, readColumn, type Cells } from '../values/read';
import { isFigure, type Source } from '../values/source';
import { cellSays } from '../words/dictionary';
import { countingIn, rankOf, UNIT, type RoleColumns } from './columns';
import { DateColumns, type CellTime, type DateColumn } from './date-columns';
import { groupTotalled, isTotal, soundsTotal } from './subtotals';
import type { Headings, Table } from './table';
import { isTellingName } from './profile';

export interface Amount {
  quantity: number;
  /** What the table counts it in, if it says. */
  measure?: Measure;
}

/** One bad cell often means a column of them. */
const MOST_QUESTIONS = 5;
const MOST_OFFERED = 4;

export class RowReader<Key extends string = string> {
  readonly layout: Layout;
  rows: Row[];
  readonly findings = new Findings();
  /** The first and last date that was read. */
  dates?: [number, number];
  private readonly cells: Cells;
  private readonly used = new Set<number>();
  private readonly numbers = new Map<number, CellReader>();
  private readonly units = new Map<string, ReturnType<typeof readCellUnit>>();
  private readonly unitAt?: number;
  private readonly mark?: DecimalMark;
  private calendar?: { reader: DateColumns; columns: Map<Key, DateColumn> };
  /** What has been asked of a whole column. */
  private readonly asked = new Set<string>();

  constructor(
    readonly table: Table,
    private readonly declared: RoleColumns<Key>,
    readonly headings: Headings<Key>,
    private readonly settings: Pick<PlantSettings, 'decimalMark' | 'start'>,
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
    if (this.rows[0] && isRule(this.rows[0], headings)) this.rows.shift();
    const figures = headings.all.map((column) => ({ ...column, key: 'onHand' as const }));
    const isFigureColumn = ({ index }: HeadedColumn): boolean =>
      !this.matched().some(([key, column]) => column.index === index && !this.declared[key].isFigure);
    this.mark =
      settings.decimalMark ??
      decimalMarkOf({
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

  /** Leaves out rows such as "Fig Total". A product of such a name is an item, and has its date. */
  dropSubtotals(this: RowReader<Key | 'item'>, isItem: (name: string) => boolean, dated?: Key): void {
    const names = new Set(this.rows.map((row) => this.text(row, 'item')));
    const isOfGroup = (name: string): boolean =>
      [groupTotalled(name)].some((group) => group && names.has(group));
    const totals = new Set([...names].filter((name) => isOfGroup(name) && !isItem(name)));
    const isSubtotal = (row: Row): boolean => {
      const item = this.text(row, 'item');
      if (totals.has(item)) return true;
      const isUndated = dated !== undefined && !/\d/.test(this.text(row, dated));
      if (!isUndated && item) return false;
      // A note on a row of an item may speak of a total too.
      return (
        soundsTotal(row) &&
        (!item || groupTotalled(item) !== undefined || row.cells.map(textOf).some(isTotal))
      );
    };
    const kept = this.rows.filter((row) => !isSubtotal(row));
    if (kept.length === this.rows.length) return;
    this.findings.say(`The rows of ${this.table.title} that are totals of others are left out.`);
    this.rows = this.cells.rows = kept;
  }

  /** Reads some of its rows as another role would. What that finds and uses counts for this reader too. */
  readPart<Other extends string, Result>(
    rows: Row[],
    declared: RoleColumns<Other>,
    columns: Headings<Other>['columns'],
    read: (part: RowReader<Other>) => Result,
  ): Result {
    const part = new RowReader(this.table, declared, { ...this.headings, columns }, this.settings);
    part.rows = part.cells.rows = rows;
    const result = read(part);
    this.findings.add(part.findings);
    for (const index of part.used) this.used.add(index);
    for (const date of part.dates ?? []) this.cover(date);
    return result;
  }

  /** What stands in a column, each text once. */
  entriesAt(index: number): string[] {
    const entries = new Set<string>();
    for (const { cells } of this.rows) entries.add(textOf(cells[index]));
    entries.delete('');
    return [...entries];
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
      return 2 * names.filter(isItem).length > names.length && names.some(isTellingName);
    });
    if (!other) return;
    columns.item = other;
    this.use(other.index, 'Item');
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
    this.use(unitAt, UNIT.label);
    return { quantity: amount.quantity * unit.scale, measure: unit.measure };
  }

  originOf({ at }: Row): Origin {
    return { table: this.table.name, row: this.table.grid.top + at };
  }

  text(row: Row, key: Key): string {
    return textOf(row.cells[this.headings.columns[key]?.index ?? -1]);
  }

  ask(text: string, ...answers: Answer[]): undefined {
    if (this.findings.questions.length < MOST_QUESTIONS) this.findings.ask(text, ...answers);
    return undefined;
  }

  askForColumn(key: Key, role: string): void {
    const { label } = this.declared[key];
    const { name: table, title } = this.table;
    const fitting = this.table.candidatesFor(this.declared, key).slice(0, MOST_OFFERED);
    this.findings.ask(
      `${title} is read as ${role}, and has no column for ${label}. Say which it is, or have the table ignored.`,
      ...fitting.map(({ heading }): Answer => ({ kind: 'column', table, heading, readAs: label })),
      { kind: 'table', table, role: IGNORE },
    );
  }

  refuse(row: Row, key: Key, remedy: string, ...answers: Answer[]): undefined {
    const text = this.text(row, key);
    const place = this.layout.locate(row, this.headings.columns[key]?.index ?? 0);
    return this.ask(
      `${this.declared[key].label} in ${place} is ${text ? quote(text) : 'empty'}. ${remedy}`,
      ...answers,
    );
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
  neededAmount(row: Row, key: Key, remedy: string, mayBeNegative = false): Amount | undefined {
    const asked = this.findings.questions.length;
    return (
      this.amount(row, key, mayBeNegative) ??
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
      const counting = countingIn(heading) ?? this.table.reader.meaningOf(heading);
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
      if (!this.used.has(index)) this.use(index, label);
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
    return this.time(row, key)?.moment;
  }

  /** Of a span's end: a week lasts to its last day, and hour 24 is the end of the first. */
  lastDate(row: Row, key: Key): number | undefined {
    return this.time(row, key)?.last;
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
      this.use(column.index, headingFor({ ...column, key }));
      return readColumn(this.cells, { ...column, key }, this.findings);
    });
  }

  sayUnused(): void {
    const unused = this.headings.all.filter(
      ({ index, readAs, history }) =>
        readAs === undefined &&
        !this.table.foundAs.has(index) &&
        !(history?.indexes ?? [index]).some((each) => this.used.has(each)),
    );
    if (unused.length > 0)
      this.findings.say(`Columns of ${this.table.title} not used: ${someOf(unused.map(named))}.`);
  }

  private time(row: Row, key: Key): CellTime | undefined {
    const text = this.text(row, key);
    if (isNoDate(text)) return undefined;
    const { reader, columns } = (this.calendar ??= this.dateColumns());
    const column = columns.get(key);
    const time = column && reader.read(text, column);
    if (!time || 'moment' in time) {
      if (time) this.cover(Math.floor(time.moment));
      return time;
    }
    const fault = `${key} ${time.remedy}`;
    if (time.isOfColumn && this.asked.has(fault)) return undefined;
    this.asked.add(fault);
    return this.refuse(row, key, time.remedy, ...time.answers);
  }

  private dateColumns(): { reader: DateColumns; columns: Map<Key, DateColumn> } {
    const columns = new Map(
      this.matched()
        .filter(([key]) => this.declared[key].isDate)
        .map(([key, column]) => {
          const texts = [...new Set(this.rows.map((row) => this.text(row, key)))];
          return [key, { ...column, label: this.declared[key].label, texts }];
        }),
    );
    const areNear = ![...columns.keys()].includes('expiry' as Key);
    const { table, settings, findings } = this;
    return {
      reader: new DateColumns(table, [...columns.values()], settings.start, areNear, findings),
      columns,
    };
  }

  private matched(): [Key, HeadedColumn][] {
    return Object.entries(this.headings.columns) as [Key, HeadedColumn][];
  }
}

/** Under the headings, with nothing but dashes. */
function isRule({ cells, at }: Row, headings: Headings): boolean {
  return at === headings.at + 1 && cells.every((cell) => /^[-–—=_\s]*$/.test(textOf(cell)));
}

function isNoDate(text: string): boolean {
  return (
    !/^(?:-?\d|#)/.test(text) &&
    (/^[-–—]*$/.test(text) || cellSays('nothing', text) || cellSays('noLimit', text))
  );
}
