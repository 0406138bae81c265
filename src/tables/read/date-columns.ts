/** A table's columns of dates, whose cells are dates or numbers that count from the start. */
import type { Answer, Findings } from '../../plant/findings';
import type { DateForm, HeadedColumn } from '../layout/columns';
import { readPeriodLabel } from '../layout/dates';
import { DATE_ORDERS, DateReader, formOf, orderOfForm, type DateOrder } from './dates';
import { isPlainNumber, NUMBERED_UNITS, NumberedDates, unitOfForm } from './numbered';
import { periodOf } from './periods';
import type { Table } from './table';

export interface DateColumn extends HeadedColumn {
  label: string;
  /** Each once. */
  texts: string[];
}

/** A cell's first moment, and the last date that it covers. */
export interface CellTime {
  moment: number;
  last: number;
}

export interface DateFault {
  remedy: string;
  answers: Answer[];
  /** Every cell of the column has it, so one question is enough. */
  isOfColumn?: boolean;
}

export class DateColumns {
  private readonly calendar: DateReader;
  private readonly numbers: NumberedDates;
  private readonly told?: DateOrder;
  private readonly said = new Set<string>();

  /** `areNear`: the dates should lie near the start, as those of orders do and those of expiry need not. */
  constructor(
    private readonly table: Table,
    columns: DateColumn[],
    private readonly start: number | undefined,
    areNear: boolean,
    private readonly findings: Findings,
  ) {
    this.calendar = new DateReader(
      columns.flatMap(({ texts }) => texts),
      areNear ? start : undefined,
    );
    this.numbers = new NumberedDates(
      columns.map((column) => ({ texts: column.texts, unit: unitOfForm(formOf(column)) })),
    );
    this.told = columns.map((column) => orderOfForm(formOf(column))).find(Boolean);
  }

  read(text: string, column: DateColumn): CellTime | DateFault {
    const { calendar, numbers, start, table, findings } = this;
    const form = formOf(column);
    const numbered = numbers.read(text, unitOfForm(form));
    if (numbered) {
      const { unit, from, until } = numbered;
      if (start === undefined)
        return { remedy: 'It counts from the start, so give a start date.', answers: [], isOfColumn: true };
      if (this.isNews(`${column.index} ${unit}`))
        findings.say(`"${column.heading}" in ${table.title} counts ${numbers.spell(unit, start)}.`);
      return { moment: start + from, last: start + Math.max(Math.ceil(until) - 1, 0) };
    }

    const told = orderOfForm(form) ?? this.told;
    const moment = calendar.read(text, told);
    if (typeof moment === 'number') {
      const { guess } = calendar;
      if (!told && guess && calendar.hasTwoReadings(text) && this.isNews('order'))
        findings.say(
          `The dates of ${table.title} are read with the ${guess}, which puts them near the start.`,
          ...this.answers(
            column,
            DATE_ORDERS.filter((order) => order !== guess),
          ),
        );
      return { moment, last: Math.floor(moment) };
    }
    const label = /\p{L}/u.test(text) ? readPeriodLabel(text) : undefined;
    const period = label?.unit === 'week' ? periodOf(label) : undefined;
    if (period) {
      if (this.isNews(`${column.index} period`))
        findings.say(
          `"${column.heading}" in ${table.title} has weeks such as ${text}, which begin on their Monday.`,
        );
      return { moment: period.from, last: period.until - 1 };
    }
    if (calendar.hasTwoReadings(text))
      return { remedy: moment, answers: this.answers(column, DATE_ORDERS), isOfColumn: true };
    if (!column.texts.every((each) => !/\d/.test(each) || isPlainNumber(each)) || !isPlainNumber(text))
      return { remedy: moment, answers: [] };
    const forms = NUMBERED_UNITS.map((unit) => `${unit} number` as const);
    return {
      remedy: `${moment} Or say that it counts days, weeks, hours or minutes from the start.`,
      answers: this.answers(column, forms),
      isOfColumn: true,
    };
  }

  private answers({ heading, label }: DateColumn, forms: readonly DateForm[]): Answer[] {
    return forms.map((form) => ({
      kind: 'column',
      table: this.table.name,
      heading,
      readAs: `${label} (${form})`,
    }));
  }

  private isNews(key: string): boolean {
    return !this.said.has(key) && Boolean(this.said.add(key));
  }
}
