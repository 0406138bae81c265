import { writeXlsx } from '../../../src/files/xlsx/write';
import { DemandCurve } from '../../../src/schedule/demand';
import { scheduleWorkbook } from '../../../src/sheets/schedule/workbook';
import { describeWith } from '../../support/tools';
import { readWorkbook } from '../../support/workbook-file';
import { EPOCH, errorsIn, expected, listedIn, replanned, shown, TOP, troublesIn } from './judge';
import { everything } from './plants';
import { act, afterActs } from './reader';

const MONDAY = EPOCH + Date.UTC(2027, 0, 4) / 86_400_000;

const WARNINGS = [
  ['bare', /^A row of Runs lacks its formulas/],
  ['misplaced', /2 runs need a look: see Check\.$/],
  ['overfull', /^Only the first \d+ rows of Runs are counted/],
  ['mistyped', /^A yellow cell of Weeks holds text/],
  ['cut', /^A formula has lost a row or column/],
];

describeWith('libreoffice').each(['paper', 'exact'])('under the %s model, in LibreOffice', (model) => {
  let plan, stored, listed, books;

  beforeAll(() => {
    plan = everything(model);
    const file = writeXlsx(scheduleWorkbook(plan));
    stored = readWorkbook(file);
    listed = listedIn(stored);
    const rowOf = (line, item) => TOP + listed.findIndex(({ Line, Item }) => Line === line && Item === item);
    const inWeeks = (item, label) => {
      const labels = stored.sheet('Weeks').rows.map(([first]) => first?.split(' · ')[0]);
      return labels.indexOf(label, labels.indexOf(item)) + 1;
    };
    const typeRun = (row, ...cells) => cells.map((cell, at) => act.type(`${'ABCD'[at]}${row}`, cell));
    // It goes on through the downtime of North and a weekend, and most of it expires.
    const inserted = [act.insert(TOP), ...typeRun(TOP, 'North', '=AB', 3100, MONDAY + 8.5)];
    const moved = listed.findIndex(({ Item }) => Item === '=A*');
    const cases = {
      sorted: [act.sort(6, false), act.sort(2, false)],
      filtered: [act.filter(0, 'South')],
      inserted: [...inserted, act.copy(`F${TOP + 1}:L${TOP + 1}`, `F${TOP}`), act.sort(1, true)],
      bare: inserted,
      deleted: [act.remove(TOP + listed.length - 1, 6), act.remove(TOP, 2)],
      emptied: [act.remove(TOP + 1, listed.length + 4), ...[...'ABCD'].map((at) => act.type(at + TOP, ''))],
      moved: [act.type(`A${TOP + moved}`, listed[moved].Line === 'North' ? 'South' : 'North')],
      broken: [
        ...typeRun(TOP + listed.length, 'South', '=A*', 5025, MONDAY + 19),
        ...typeRun(TOP + listed.length + 1, 'South', '=AB', 300, MONDAY + 21.34),
      ],
      misplaced: [
        act.type(`A${rowOf('South', 'Tea')}`, 'North'),
        act.type(`C${rowOf('North', '00123')}`, 'many'),
      ],
      overfull: [act.insert(TOP, 40)],
      retyped: [
        act.type(`D${inWeeks('Tea', 'Forecast')}`, 4000, 'Weeks'),
        act.type(`B${inWeeks('00123', 'Closing stock')}`, 200, 'Weeks'),
      ],
      mistyped: [act.type(`D${inWeeks('Tea', 'Forecast')}`, 'lots', 'Weeks')],
      cut: [act.remove(inWeeks('Tea', 'Forecast'), 1, 'Weeks')],
    };
    // These warnings do not depend on the model.
    for (const [name] of model === 'exact' ? WARNINGS : []) delete cases[name];
    const results = afterActs(Object.values(cases).map((acts) => ({ file, acts })));
    books = Object.fromEntries(Object.keys(cases).map((name, index) => [name, results[index]]));
  }, 180_000);

  const batchesOf = (book) => listedIn(book).map(({ Batch }) => Batch);

  test('the stored and the recalculated figures are those of the plan', () => {
    for (const book of [stored, books.filtered]) expect(shown(plan, book)).toBeNear(expected(plan), 1e-5);
  });

  test.each(['sorted', 'filtered', 'inserted', 'deleted', 'emptied', 'moved', 'broken'])(
    'the figures are right for the runs as listed once they are %s',
    (name) => {
      expect(errorsIn(books[name])).toEqual([]);
      expect(shown(plan, books[name])).toBeNear(expected(replanned(plan, books[name])), 1e-5);
    },
  );

  test('sorting and filtering change nothing for the other readers', () => {
    expect(batchesOf(books.sorted)).toEqual(batchesOf(stored).sort((one, other) => other - one));
    expect(books.filtered.parts[books.filtered.sheet('Runs').part]).toMatch(/<row [^>]*hidden="true"/);
    for (const sheet of ['Summary', 'Weeks', 'Shop floor'])
      expect(books.sorted.sheet(sheet).rows).toBeNear(books.filtered.sheet(sheet).rows, 1e-9);
  });

  test('the shop floor gets each line’s runs in order', () => {
    const printed = books.inserted.sheet('Shop floor').rows.filter(([day]) => typeof day === 'number');
    const runs = listedIn(books.inserted).sort(
      (a, b) => a.Line.localeCompare(b.Line) || a['Starts at'] - b['Starts at'],
    );
    expect(printed.map((cells) => [cells[1], cells[3], cells[5]])).toEqual(
      runs.map((run) => [run['Starts at'], run.Item, run.Batch]),
    );
    expect(runs).toHaveLength(listed.length + 1);
  });

  test('broken rules and shortages are named', () => {
    const checks = listedIn(books.broken)
      .map(({ Check }) => Check)
      .join(' ');
    for (const words of ['Not a multiple of 50.', 'Above Max stock.', 'This changeover is ruled out.'])
      expect(checks).toContain(words);
    const { problem, evaluation } = replanned(plan, books.emptied);
    const first = evaluation.shortages
      .filter(({ outFrom }) => outFrom !== undefined)
      .sort((a, b) => a.outFrom - b.outFrom)[0];
    expect(books.emptied.value('A2')).toContain(`${problem.items[first.item].name} runs short from `);
    expect(books.emptied.value('A2')).toContain(
      `In all, 4 items run short. ${evaluation.lateOrders.length} orders are late.`,
    );
  });

  test('demand and stock that are typed over count', () => {
    const items = plan.problem.items.map((item) => {
      if (item.name === '00123') return { ...item, stock: [{ quantity: 200, availableFrom: 0 }] };
      const more = { from: 5, until: 10, quantity: 4000 - item.demand.between(5, 10) };
      return item.name === 'Tea' ? { ...item, demand: new DemandCurve([...item.demand.flows, more]) } : item;
    });
    const changed = replanned({ ...plan, problem: { ...plan.problem, items } }, books.retyped);
    expect(shown(plan, books.retyped)).toBeNear(expected(changed), 1e-5);
    expect(troublesIn(books.retyped)[0].slice(0, 3)).toEqual(['00123', 'Runs out', 'Tue 5 Jan 2027']);
  });

  if (model === 'paper')
    test.each(WARNINGS)('every sheet warns of the case "%s"', (name, warning) => {
      for (const sheet of ['Summary', 'Runs', 'Weeks'])
        expect(books[name].sheet(sheet).value('A2')).toMatch(warning);
      expect(books[name].sheet('Shop floor').value('A2')).toMatch(
        name === 'misplaced' ? /^Ask the planner/ : warning,
      );
    });
});
