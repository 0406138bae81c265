/** The master schedule: a block of rows for each item, and a column for each period. */
import { absolute, address, onSheet } from '../address';
import { formula, SheetBuilder } from '../builder';
import { COLOR, STYLE, WIDEST, widthFor } from '../look';
import type { Content, SheetSpec } from '../spec';
import { MOST_COVER, SHEET, type Context } from './context';
import { addHeading, CAUTION, titleFor } from './heading';
import { onHandOf, type PlannedDemand } from './workings/marks';
import { STATE, type ByPeriod } from './workings/outcomes';
import type { TypedStock } from './workings/plant';
import type { Results } from './workings/workings';

const HEADING_ROW = 4;
const NOW = 2;
const FIRST = 3;
const PRINTED_PERIODS = 27;
const LEAST_WIDTH = 110;
/** How many rows fit on a page for each character of its width. */
const ROWS_BY_WIDTH = 0.225;
const MOST_BREAKS = 1000;

const LABELS = {
  state: '',
  forecast: 'Forecast',
  orders: 'Orders',
  demand: 'Demand',
  made: 'Production',
  arrived: 'Arrivals',
  expired: 'Expired',
  decayed: 'Decayed',
  waiting: 'Awaiting release',
  closing: 'Closing stock',
  safety: 'Safety stock',
  cover: 'Days of cover',
} as const;
type Row = keyof typeof LABELS;

export class WeeksSheet {
  readonly typed: TypedStock;
  private readonly rows: Row[];
  private readonly titles: string[];

  constructor(private readonly context: Context) {
    const { has, names, plan } = context;
    this.titles = names.map((name, item) =>
      [name, plan.facts[item]!.description].filter(Boolean).join(' · '),
    );
    const needs: Partial<Record<Row, boolean>> = {
      arrived: has.arrivals,
      expired: has.expiry,
      decayed: has.decay,
      waiting: has.release,
    };
    this.rows = (Object.keys(LABELS) as Row[]).filter((row) => needs[row] ?? true);
    const cell = (item: number, row: Row, column: number): string =>
      onSheet(SHEET.weeks, absolute(address(this.rowOf(item, row), column)));
    this.typed = {
      onHand: (item) => cell(item, 'closing', NOW),
      safetyStock: (item) => cell(item, 'safety', NOW),
      forecast: (item, period) => cell(item, 'forecast', FIRST + period),
      orders: (item, period) => cell(item, 'orders', FIRST + period),
    };
  }

  private rowOf(item: number, row: Row): number {
    return HEADING_ROW + 1 + item * this.rows.length + this.rows.indexOf(row);
  }

  finish({ byPeriod, verdict }: Results, planned: PlannedDemand[][]): SheetSpec {
    const { context } = this;
    const { periods, names, plan } = context;
    const count = periods.spans.length;
    const largest = plan.evaluation.items.reduce((most, { made }) => Math.max(most, made.last), 1);
    const least = Math.max(periods.name === 'day' ? 10 : 8, Math.floor(LEAST_WIDTH / (count + 1)) - 2);
    const width = widthFor([Math.round(largest).toLocaleString('en-US')], least, Math.max(least, 16));
    const printed = NOW + Math.min(count, PRINTED_PERIODS);
    const widths = [
      widthFor(this.titles, 18, WIDEST.code + WIDEST.item),
      ...Array<number>(count + 1).fill(width),
    ];
    const sheet = new SheetBuilder(SHEET.weeks, widths, Math.min(printed, NOW + 13));
    addHeading(sheet, titleFor(`Demand and stock by ${periods.name}`, context), verdict);
    const how = [
      `Type over a yellow cell to try other demand or stock. Orders use up the forecast, and Demand is what counts. “${STATE.out}” means that the item runs out at some time in that ${periods.name}`,
      `, and “${STATE.under}” that it dips under its safety stock.`,
      count > PRINTED_PERIODS ? ` The first ${PRINTED_PERIODS} weeks are printed.` : '',
    ];
    sheet.banner(3, how.join(''), STYLE.caption, 30);
    ['Item', 'Now', ...periods.spans.map(({ label }) => label)].forEach((heading, index) =>
      sheet.set(HEADING_ROW, index + 1, heading),
    );
    const [right, bottom] = [NOW + count, this.rowOf(names.length - 1, 'cover')];
    sheet.style(address(HEADING_ROW, 1, HEADING_ROW, right), STYLE.heading);
    sheet.style(address(HEADING_ROW, 1), STYLE.left);
    sheet.spec.rowHeights[HEADING_ROW] = 22;
    sheet.style(address(HEADING_ROW + 1, NOW, bottom, right), {
      numberFormat: context.amountFormat,
      align: 'right',
    });
    sheet.style(address(HEADING_ROW + 1, 1, bottom, 1), STYLE.note);
    planned.forEach((own, item) => this.addItem(sheet, item, own, byPeriod));
    this.addHighlights(sheet, right, bottom);

    const pageWidth = widths.slice(0, printed).reduce((sum, each) => sum + each + 0.7, 0);
    const perPage = Math.max(1, Math.floor((pageWidth * ROWS_BY_WIDTH - 1) / this.rows.length));
    const onFirst = Math.max(1, Math.floor((pageWidth * ROWS_BY_WIDTH - 8) / this.rows.length));
    const breaksBefore = names
      .flatMap((_, item) =>
        item >= onFirst && (item - onFirst) % perPage === 0 ? this.rowOf(item, 'state') : [],
      )
      .slice(0, MOST_BREAKS);
    sheet.spec.freeze = { rows: HEADING_ROW, columns: 1 };
    sheet.spec.print = {
      area: address(1, 1, bottom, printed),
      landscape: true,
      headingRow: HEADING_ROW,
      breaksBefore,
    };
    return sheet.spec;
  }

  private addItem(sheet: SheetBuilder, item: number, planned: PlannedDemand[], byPeriod: ByPeriod): void {
    const { problem, units, plan, amountFormat } = this.context;
    const right = NOW + planned.length;
    const across = (row: Row, from = 1, until = row): string =>
      address(this.rowOf(item, row), from, this.rowOf(item, until), right);
    for (const row of this.rows) {
      const contentOf = (period: number): Content =>
        row === 'forecast' || row === 'orders'
          ? planned[period]![row]
          : formula(byPeriod.cell(row, item * planned.length + period));
      sheet.set(this.rowOf(item, row), 1, row === 'state' ? this.titles[item] : LABELS[row]);
      planned.forEach((_, period) => sheet.set(this.rowOf(item, row), FIRST + period, contentOf(period)));
    }
    const dashed = `${amountFormat};-${amountFormat};"–"`;
    sheet.style(across('forecast', FIRST, this.rows[this.rows.indexOf('closing') - 1]), {
      numberFormat: dashed,
    });
    sheet.style(across('state'), { bold: true, fill: COLOR.tint, color: COLOR.accent });
    sheet.style(address(this.rowOf(item, 'state'), 1), { indent: 0 });
    if (plan.facts[item]!.measure)
      sheet.put(this.rowOf(item, 'state'), NOW, units[item]!, { bold: false, size: 9, color: COLOR.muted });
    sheet.style(across('forecast', FIRST, 'orders'), STYLE.editable);
    sheet.style(across('closing'), { bold: true });
    sheet.style(across('cover'), { color: COLOR.muted, numberFormat: `[>=${MOST_COVER}]0"+";0.0` });
    const own = problem.items[item]!;
    sheet.put(this.rowOf(item, 'closing'), NOW, onHandOf(own), STYLE.editable);
    sheet.put(this.rowOf(item, 'safety'), NOW, own.safetyStock, STYLE.editable);
    sheet.spec.validations.push({
      range: across('forecast', FIRST, 'orders'),
      title: 'Demand',
      message: 'Enter a number, 0 or more.',
      rule: { atLeast: 0 },
    });
  }

  private addHighlights(sheet: SheetBuilder, right: number, bottom: number): void {
    const [top, closing] = [this.rowOf(0, 'state'), this.rowOf(0, 'closing')];
    const state = address(top, FIRST);
    const isClosing = `$A${closing}="${LABELS.closing}"`;
    const [all, stocks] = [address(top, FIRST, bottom, right), address(closing, FIRST, bottom, right)];
    sheet.spec.highlights.push(
      { range: all, when: `=${state}="${STATE.out}"`, style: { color: COLOR.white, fill: COLOR.warning } },
      { range: all, when: `=${state}="${STATE.under}"`, style: { color: COLOR.orange, ...CAUTION } },
      { range: stocks, when: `=AND(${isClosing},${state}="${STATE.out}")`, style: STYLE.warning },
      { range: stocks, when: `=AND(${isClosing},${state}="${STATE.under}")`, style: CAUTION },
    );
  }
}
