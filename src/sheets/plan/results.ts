import { goodShare } from '../../formulas/curves';
import { costOfBatch, decayed, defineCycleAtBatch } from '../../formulas/cycle';
import { inline, number, text, unless, type Define } from '../../formulas/terms';
import type { ItemTable, TableItem } from '../../tables/item-table';
import { missingFrom, unitsPerPeriod } from '../../plant/periods';
import { believableCycles, NOISE, NOTES } from '../../planning/plan';
import { hasSafety, RESULT_HEADINGS, SAFETY_HEADINGS } from '../../planning/results';
import { FORMAT, STYLE } from '../look';
import type { Table } from '../table';
import { scaledBy } from './inputs';
import { defineSafety, NOT_A_NUMBER, type Workings } from './workings';

/** The results stand first on the sheet, but are worked out from the columns after them. */
export class ResultColumns {
  private readonly columns = new Map<string, string>();
  private readonly days?: { name: string; scale: string };

  constructor(
    private readonly table: Table,
    private readonly source: ItemTable,
  ) {
    this.days = daysOf(source);
    const [itemHeading = '', ...headings] = RESULT_HEADINGS;
    this.columns.set(
      itemHeading,
      table.column(itemHeading, (index) => source.items[index]?.name),
    );
    for (const heading of headings) {
      const inDays =
        heading === 'Cycle time' && this.days ? [this.inDays('Run time'), this.inDays('Cycle time')] : [];
      const safety = heading === 'Saving' && hasSafety(source) ? SAFETY_HEADINGS : [];
      for (const each of [heading, ...inDays, ...safety]) this.columns.set(each, table.reserve(each));
    }
  }

  has(heading: string): boolean {
    return this.columns.has(heading);
  }

  get(heading: string): string {
    const column = this.columns.get(heading);
    if (!column) throw new Error(`The plan has no column ${heading}.`);
    return column;
  }

  /** Returns the column that says why a row has no plan. */
  fill(workings: Workings): string {
    const { line, allowed, badEntry, buffer, leadTime, setupTime, currentBatch, usesUnitCost } = workings;
    const { table, source } = this;
    const { problem, safetyStock } = defineSafety(workings, table.define);
    /** Into the result of that heading if there is one, and else into a new column of workings. */
    const place: Define = (heading, formula) =>
      this.columns.has(heading) ? table.fill(this.get(heading), formula) : table.define(heading, formula);
    const define = unless(problem, place);

    const batch = define('Batch', allowed.batch);
    // The paper's steps are short enough to stand in the results that use them.
    const cycle = defineCycleAtBatch(line, batch, (heading, formula) =>
      (line.drain || this.has(heading) ? define : inline)(heading, formula),
    );
    define('Good units', `${batch}*${goodShare(line)}`);
    define('Decayed', decayed(line, cycle));
    define('Limited by', allowed.limitedBy(batch));
    const load = define('Line load', `(${setupTime}+${cycle.runTime})/${cycle.cycleTime}`);
    const ifAny = (heading: string, textOf: (item: TableItem) => string | undefined): string | undefined =>
      source.items.some(textOf)
        ? table.column(heading, (index) => (source.items[index] && textOf(source.items[index])) || undefined)
        : undefined;
    if (safetyStock) {
      // An input that could not be read leaves these empty, until the row is given one.
      const unread = ifAny('Safety stock as read', (item) => (item.isSafetyUnknown ? 'Unknown' : undefined));
      const figure = unread ? define('Safety stock if known', safetyStock) : safetyStock;
      const stock = define(
        'Safety stock',
        unread ? `IF(AND(${unread}<>"",${figure}=0),"",${figure})` : figure,
      );
      const ifKnown = (formula: string): string => (unread ? `IF(${stock}="","",${formula})` : formula);
      define('Reorder point', ifKnown(`IF(${leadTime}>0,${line.demandRate}*${leadTime}+${stock},"")`));
      define('Safety cost', ifKnown(`${line.carrying}*${stock}`));
    }
    if (this.days)
      for (const heading of ['Run time', 'Cycle time'])
        define(this.inDays(heading), this.get(heading) + this.days.scale);

    const ifCurrent: Define = (heading, formula) => define(heading, `IF(${currentBatch}>0,${formula},"")`);
    const currentCost = ifCurrent(
      'Current cost',
      costOfBatch(line, currentBatch, (heading, formula) =>
        ifCurrent(`Current: ${heading.toLowerCase()}`, formula),
      ),
    );
    const saving = ifCurrent('Saving', `${currentCost}-${cycle.totalCost}`);

    // What the reader said names the cell and its text, so it is shown for as long as it still applies.
    const asRead = ifAny('Problem as read', (item) => item.problem);
    const caveats = ifAny('Remark as read', (item) => item.caveats.join(' ')) ?? '""';
    const isUnread = `IF(${badEntry}=${text(NOT_A_NUMBER)},TRUE,IFERROR(N(${line.productionRate})+${line.demandRate}=0,FALSE))`;
    const why = asRead ? `IF(AND(${asRead}<>"",${isUnread}),${asRead},${problem})` : problem;
    const remark = (condition: string, words: string): string => `&IF(${condition},${text(` ${words}`)},"")`;
    const bounds = believableCycles(source);
    const remarks =
      caveats +
      remark(usesUnitCost, NOTES.decayCost) +
      (buffer && buffer.spread !== '0'
        ? remark(
            `AND(${buffer.serviceLevel}+${buffer.fillRate}>0,${buffer.ready}+${buffer.spread}=0)`,
            NOTES.noSpread,
          )
        : '') +
      remark(`N(${saving})<-${number(NOISE)}*ABS(${cycle.totalCost})`, NOTES.cheaperNow) +
      remark(`${load}>1+${number(NOISE)}`, NOTES.overloaded) +
      (bounds
        ? remark(`${cycle.cycleTime}<${number(bounds.least)}`, NOTES.tooShort) +
          remark(`${cycle.cycleTime}>${number(bounds.most)}`, NOTES.tooLong)
        : '');
    place('Note', `IF(${problem}="",TRIM(${remarks}),${why})`);
    return problem;
  }

  style(problem: string): void {
    const { table } = this;
    const { sheet } = table;
    sheet.figures(table.span(this.get('Batch'), this.get('Total cost')));
    sheet.figures(
      table.span(this.get('Current cost'), this.get(hasSafety(this.source) ? 'Safety cost' : 'Saving')),
    );
    sheet.style(table.range(this.get('Batch')), { bold: true });
    sheet.style(table.range(this.get('Line load')), { numberFormat: FORMAT.percent });
    for (const heading of ['Limited by', 'Note']) table.styleColumn(this.get(heading), STYLE.note);
    table.highlight(table.span(this.get('Item'), this.get('Note')), `${problem}<>""`, STYLE.warning);
  }

  private inDays(heading: string): string {
    return `${heading} (${this.days?.name})`;
  }
}

/** Working days where the calendar tells them, or else calendar days where the period is a week or more. */
function daysOf({ period, calendar }: ItemTable): { name: string; scale: string } | undefined {
  if (!period || period === 'day') return undefined;
  for (const clock of ['working', 'calendar'] as const) {
    const factor = unitsPerPeriod('day', clock, period, calendar);
    if (!missingFrom(calendar, factor)) return { name: `${clock} days`, scale: scaledBy(factor) };
  }
  return undefined;
}
