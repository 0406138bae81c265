/** The shift leader's list: each line's runs in order, on pages that each have their own title. */
import { number, text } from '../../formulas/terms';
import { titleOf } from '../../planning/lines';
import { absolute, address } from '../address';
import { Flow, formula, SheetBuilder } from '../builder';
import { COLOR, STYLE, WIDEST, widthFor } from '../look';
import type { SheetSpec, Style } from '../spec';
import { Table } from '../table';
import { SHEET, type Context } from './context';
import { titleFor } from './heading';
import { Lookup } from './workings/lookup';
import type { Results } from './workings/workings';

const ROWS_ON_A_PAGE = 42;
const LEAST_SPARE_ROWS = 8;
const MOST_PACKS = 2;
const MOST_BREAKS = 1023;
/** A narrower list would be printed larger, and run over its page. */
const LEAST_WIDTH = 96;

interface Column {
  heading: string;
  width: number;
  style: Style;
  /** Formula text, from the run's place in the sequence. */
  textOf(run: string): string;
}

function columnsOf(context: Context, { sequence, items }: Results): Column[] {
  const { workings, plan, timeline, names, amountFormat } = context;
  const { facts } = plan;
  const descriptions = facts.map(({ description = '' }) => description);
  const packs = [...new Set(facts.flatMap((item) => item.packs?.map(({ name }) => name) ?? []))].slice(
    0,
    MOST_PACKS,
  );
  workings.caption('What the shop floor is told of each item.');
  const table = new Table(workings, facts.length);
  const known = new Lookup<string>(table, {
    description: table.column('Description', (item) => descriptions[item] || undefined),
    ...Object.fromEntries(
      packs.map((pack, index) => [
        index,
        table.column(
          `Units in a ${pack}`,
          (item) => facts[item]!.packs?.find(({ name }) => name === pack)?.units ?? 0,
        ),
      ]),
    ),
  }).outside;
  table.styleAsWorkings();

  const of = (name: 'startsAt' | 'endsAt' | 'batch' | 'item') => (run: string) => sequence.at(name, run);
  const item = of('item');
  const hasDescriptions = descriptions.some(Boolean);
  const dated = (numberFormat: string, plain: string): Style => ({
    numberFormat: timeline.hasDates ? numberFormat : plain,
  });
  const columns: (Column | false)[] = [
    {
      heading: 'Day',
      width: 12,
      style: { ...dated('ddd d mmm', '"day "0'), ...STYLE.left, bold: true },
      textOf: (run) => `INT(${of('startsAt')(run)}+${number(1e-7)})`,
    },
    { heading: 'Starts', width: 8, style: dated('hh:mm', '0.00'), textOf: of('startsAt') },
    {
      heading: 'Ends',
      width: timeline.hasDates ? 17 : 8,
      style: dated(timeline.momentFormat, '0.00'),
      textOf: of('endsAt'),
    },
    {
      heading: hasDescriptions ? 'Code' : 'Item',
      width: widthFor(names, 12, WIDEST.item) + 2,
      style: { ...STYLE.note, bold: true },
      textOf: (run) => items.at('name', item(run)),
    },
    hasDescriptions && {
      heading: 'Description',
      width: widthFor(descriptions, 16, WIDEST.item),
      style: STYLE.left,
      textOf: (run) => `${known.at('description', item(run))}&""`,
    },
    {
      heading: 'Quantity',
      width: 12,
      style: { numberFormat: amountFormat, bold: true },
      textOf: of('batch'),
    },
    { heading: 'Unit', width: 9, style: STYLE.note, textOf: (run) => items.at('unit', item(run)) },
    ...packs.map((pack, index): Column => {
      const units = (run: string): string => known.at(String(index), item(run));
      return {
        heading: pack
          .replace(/^./, (first) => first.toUpperCase())
          .replace(/x$/, 'xe')
          .replace(/s?$/, 's'),
        width: 10,
        style: { numberFormat: '#,##0.0' },
        textOf: (run) => `IF(${units(run)}>0,${of('batch')(run)}/${units(run)},"")`,
      };
    }),
  ];
  return columns.filter((column) => column !== false);
}

export function shopFloorSheet(context: Context, results: Results): SheetSpec {
  const { problem, plan } = context;
  const { byLine, verdict } = results;
  const columns = columnsOf(context, results);
  const widths = columns.map(({ width }) => width);
  const notes = Math.max(12, LEAST_WIDTH - widths.reduce((sum, width) => sum + width));
  const sheet = new SheetBuilder(SHEET.shopFloor, [...widths, notes]);
  const flow = new Flow(sheet, 1);

  problem.lines.forEach(({ name }, line) => {
    const planned = plan.evaluation.runs.filter((run) => run.line === line).length;
    const wanted = planned + Math.max(LEAST_SPARE_ROWS, Math.ceil(planned / 20));
    const pages = Math.ceil(wanted / ROWS_ON_A_PAGE);
    const [count, before] = [byLine.cell('runs', line), byLine.cell('before', line)];
    const [concern, looks] = [verdict.cell('concern', 0), verdict.cell('looks', 0)];
    // Spread evenly, so that no page is printed for the spare rows alone.
    const rows = pages === 1 ? ROWS_ON_A_PAGE : Math.ceil(wanted / pages);
    const room = pages * rows;
    const warning = `IF(${concern}<>"",${concern},IF(${count}>${room},${text(`Only the first ${room} runs fit here. Print the rest from Runs.`)},IF(${looks}>0,"Ask the planner first: a row of Runs needs a look.","")))`;

    for (let page = 0; page < pages; page++) {
      if (flow.next > 1 && sheet.spec.print.breaksBefore.length < MOST_BREAKS) flow.newPage();
      sheet.banner(flow.take(), titleOf(name), STYLE.title, 30);
      const when = `${titleFor('Runs in order', context)}.${pages > 1 ? ` Page ${page + 1} of ${pages}.` : ''}`;
      const none = `IF(${count}>${page * rows},"",${page > 0 ? '" No more runs."' : '" No runs."'})`;
      const note = flow.caption(formula(`IF(${warning}="",${text(when)}&${none},${warning})`), 2);
      sheet.spec.highlights.push({
        range: note.replaceAll('$', ''),
        when: `=LEFT(${note},13)<>"Runs in order"`,
        style: { ...STYLE.warning, bold: true },
      });

      const table = new Table(flow, rows);
      const place = `ROW()-ROW(${absolute(address(table.headingRow, 1))})+${page * rows}`;
      const filled = columns.map(({ heading, textOf }) =>
        table.define(heading, `IF(${place}>${count},"",${textOf(`${before}+${place}`)})`),
      );
      table.reserve('Made');
      table.styleAsReport(1);
      columns.forEach(({ style }, index) => {
        sheet.style(table.range(filled[index]!), style);
        if (style.align) table.styleColumn(filled[index]!, { align: style.align, indent: style.indent ?? 0 });
      });
      // Only a day's first run shows its date boldly.
      table.highlight(table.range(filled[0]!), `${filled[0]}=$A${table.headingRow}`, {
        color: COLOR.strongRule,
        bold: false,
      });
    }
  });
  sheet.spec.print.area = address(1, 1, flow.next - 1, sheet.width);
  return sheet.spec;
}
