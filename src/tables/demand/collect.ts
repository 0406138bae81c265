/** Adds a forecast's figures up by item, and turns them into records. */
import { spellDate } from '../../calendar/dates';
import type { Answer } from '../../plant/findings';
import { checkSize } from '../grid';
import type { DateForm } from '../layout/columns';
import { timelineOf } from '../layout/dates';
import type { Period } from '../read/periods';
import type { RowReader } from '../read/rows';
import type { OfItem, Records } from '../records/records';
import { comingPeriods, isHeadedForecast, isNamedForecast, isNamedHistory } from './coming';
import { unitOfName } from './period-column';
import type { Axis, ForecastKey, Take } from './series';

interface Series {
  of: OfItem;
  kind: Parameters<Take>[2];
  /** By the place of their period. Stock is repeated, so only figures that differ are kept. */
  figures: Map<number, number[]>;
}

const sumOf = (figures: number[] = []): number => figures.reduce((sum, figure) => sum + figure, 0);

export class Collector {
  private readonly series = new Map<string, Series>();
  /** Empty periods at the end are yet to be filled in, and are no periods without demand. */
  private filled = 0;

  constructor(private readonly reader: RowReader<ForecastKey>) {}

  readonly take: Take = (row, item, kind, at, amount) => {
    const { quantity, measure } = this.reader.inRowUnit(row, amount);
    const key = `${kind}\n${item}\n${measure}`;
    let series = this.series.get(key);
    if (!series) {
      series = { of: { ...this.reader.originOf(row), item, measure }, kind, figures: new Map() };
      this.series.set(key, series);
    }
    const figures = series.figures.get(at);
    if (!figures) series.figures.set(at, [quantity]);
    else if (kind !== 'stock' || !figures.includes(quantity)) figures.push(quantity);
    if (kind === 'forecast' || kind === 'orders') this.filled = Math.max(this.filled, at + 1);
  };

  /** `isSaid`: the planner or the rows themselves say that it is a forecast. */
  recordsOf(axis: Axis, start: number | undefined, isSaid: boolean): Partial<Records> {
    const { reader, filled } = this;
    checkSize(1, this.of('forecast').length * filled);
    const periods = (axis.periods ?? this.coming(axis, start, isSaid))?.slice(0, filled);
    for (const { from, until } of periods ?? []) for (const date of [from, until - 1]) reader.cover(date);
    if (!periods || start === undefined || !periods.some(({ until }) => until > start))
      return { histories: this.histories(axis) };
    this.sayGuesses(axis, periods);
    return {
      forecasts: this.of('forecast').map(({ of, figures }) => ({
        ...of,
        periods: periods.map(({ from, until }, at) => ({ from, until, quantity: sumOf(figures.get(at)) })),
      })),
      orders: [
        ...this.of('pastDue').map(({ of, figures }) => ({
          ...of,
          due: -Infinity,
          quantity: sumOf(figures.get(0)),
        })),
        ...this.of('orders').flatMap(({ of, figures }) =>
          periods.flatMap(({ from, until }, at) =>
            until > start ? [{ ...of, due: Math.max(from, start), quantity: sumOf(figures.get(at)) }] : [],
          ),
        ),
      ].filter(({ quantity }) => quantity > 0),
      stock: this.of('stock').map(({ of, figures }) => {
        const places = [...figures.keys()].sort((one, other) => one - other);
        const at =
          places.filter((place) => (periods[place]?.from ?? Infinity) <= start).at(-1) ?? places[0] ?? 0;
        return { ...of, quantity: sumOf(figures.get(at)), isBesideDemand: true };
      }),
    };
  }

  private of(kind: Series['kind']): Series[] {
    return [...this.series.values()].filter((series) => series.kind === kind);
  }

  private asPeriods(column: Axis['column'], forms: DateForm[]): Answer[] {
    const { heading } = column ?? {};
    return heading ? forms.map((form) => ({ kind: 'column', heading, readAs: `Period (${form})` })) : [];
  }

  private coming(
    { labels, periodLabels, column }: Axis,
    start: number | undefined,
    isSaid: boolean,
  ): Period[] | undefined {
    const { table, headings, findings } = this.reader;
    const heading = column ? (headings.columns.quantity?.heading ?? '') : (periodLabels[0]?.rest ?? '');
    const coming = comingPeriods(labels, periodLabels, {
      start,
      isForecast: isSaid || isNamedForecast(table) || isHeadedForecast(heading),
      mayBeForecast: !isNamedHistory(table, heading),
      isNumbered: column?.isNumbered,
    });
    if (coming) findings.say(`The periods of ${table.title} are read as ${coming.reading}.`);
    return coming?.periods;
  }

  private sayGuesses({ labels: [label = ''], periodLabels, guess, column }: Axis, periods: Period[]): void {
    const { findings, table } = this.reader;
    if (guess)
      findings.say(
        `The dates of ${table.title} are read with the ${guess} first.`,
        ...this.asPeriods(column, [guess === 'day' ? 'month first' : 'day first']),
      );
    if (/^\d{6}$/.test(label) && periodLabels[0]?.unit === 'month' && !unitOfName(table) && !column?.unit)
      findings.say(
        `${label} in ${table.title} is read as a month. If it is a week, write it as ${label.slice(0, 4)}-W${label.slice(4)}, or put "weekly" in the table’s name.`,
      );
    const inOrder = [...periods].sort((one, other) => one.from - other.from);
    const gap = inOrder.find(
      ({ from, until }, at) => until - from > 1 && (inOrder[at + 1]?.from ?? 0) > until,
    );
    if (gap)
      findings.say(
        `${table.title} has no ${column ? 'row' : 'column'} for the period from ${spellDate(gap.until)}, so nothing is forecast for it.`,
      );
  }

  private histories({ periodLabels, periods, column }: Axis): Records['histories'] {
    const { reader, filled } = this;
    const { title, name } = reader.table;
    const { unit, perUnit, slots } = timelineOf(periodLabels);
    if (!unit || periodLabels.some((periodLabel) => periodLabel.unit !== periodLabels[0]?.unit))
      reader.ask(
        `The periods of ${title} do not show one length. Head them all as 2027-03, or all with dates.`,
        ...this.asPeriods(
          column,
          periodLabels.every(({ unit }) => unit === 'period') ? ['week number', 'day number'] : [],
        ),
      );
    reader.findings.say(
      `${title} is read as a history, and gives each item’s mean demand: ${periods ? 'none of its periods lies after a start date' : 'its periods name no year'}.`,
    );
    // A list of sales has no row for a day without any, and that day counts too.
    const isList = column !== undefined && periods !== undefined;
    const slotOf = (at: number): number => (isList ? (slots[at] ?? at) : at);
    const length = filled > 0 ? slotOf(filled - 1) + 1 : 0;
    checkSize(1, this.of('forecast').length * length);
    return this.of('forecast').map(({ of, figures: given }) => {
      const figures = Array<number>(length).fill(0);
      for (const [at, each] of given) figures[slotOf(at)] = (figures[slotOf(at)] ?? 0) + sumOf(each);
      return { ...of, figures, unit, perUnit, heading: name };
    });
  }
}
