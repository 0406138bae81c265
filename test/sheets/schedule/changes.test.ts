import { writeXlsx } from '../../../src/files/xlsx/write';
import { evaluate } from '../../../src/schedule/evaluate';
import { scheduleWorkbook } from '../../../src/sheets/schedule/workbook';
import { LINE, planFor } from '../../planning/plants';
import { recalculate } from '../../support/libreoffice';
import { describeWith } from '../../support/tools';
import { readWorkbook, validateXlsx } from '../../support/workbook-file';
import { errorsIn, listedIn } from './judge';
import { bare } from './plants';

const fileOf = (plan) => writeXlsx(scheduleWorkbook(plan));
const rowsOf = (file) => readWorkbook(file).rows.map((row) => row.filter(Boolean));
const change = (at) => ({
  kinds: ['moved'],
  line: 'A',
  item: `=Jam ${at}`,
  what: 'Moved.',
  why: 'It was late.',
});

test('Summary lists the first changes right after the shortages, and the rest further down', () => {
  const runs = Array.from({ length: 12 }, (_, at) => change(at));
  const file = fileOf({ ...bare(), changes: { headline: '12 are moved.', runs } });
  const rows = rowsOf(file);
  const at = (title) => rows.findIndex(([first]) => first === title);
  const listed = runs.map(({ item }) => [item, 'A', 'Moved.', 'It was late.']);
  expect(at('What changed')).toBeGreaterThan(at('Shortages and late orders'));
  expect(rows.slice(at('What changed') + 1, at('Key figures'))).toEqual([
    ['12 are moved.'],
    ['Item', 'Line', 'Change', 'Why'],
    ...listed.slice(0, 10),
    [expect.stringContaining('2 more are under "Later changes"')],
  ]);
  expect(rows.slice(at('Later changes') + 2).slice(0, 2)).toEqual(listed.slice(10));
  expect(validateXlsx(file)).toEqual([]);
});

test('Summary has no table where nothing changed, and no section without a previous schedule', () => {
  const plan = bare();
  const same = rowsOf(fileOf({ ...plan, changes: { headline: 'All runs stay.', runs: [] } })).flat();
  expect(same).toContain('All runs stay.');
  expect(same).not.toContain('Change');
  expect(rowsOf(fileOf(plan)).flat()).not.toContain('What changed');
});

/** Its first three runs are under way, frozen and firm. */
function frozen() {
  const { plan } = planFor({
    items: `Item,Line,${LINE},Demand per day,On hand\nJam,A,2000,30,100,5,500,1500\nHoney,A,1500,90,100,5,400,1900`,
    firm: 'Line,Item,Starts at,Batch\nA,Jam,2027-01-01 12:00,3000\nA,Honey,2027-01-06 08:00,900\nA,Jam,2027-01-07 08:00,800',
  });
  const firmRuns = plan.problem.firmRuns.map((run) => ({ ...run, isFrozen: run.item === 1 }));
  const problem = { ...plan.problem, firmRuns, frozenUntil: 3.1 };
  return fileOf({ ...plan, problem, evaluation: evaluate(problem, plan.evaluation) });
}

test('Firm is Yes only where the planner said so, and frozen runs break no rule', () => {
  const book = readWorkbook(frozen());
  const first = listedIn(book).slice(0, 3);
  expect(first.map(({ Item, Firm, Check }) => [Item, Firm || '', Check || ''])).toEqual([
    ['Jam', '', ''],
    ['Honey', '', ''],
    ['Jam', 'Yes', ''],
  ]);
  expect(errorsIn(book)).toEqual([]);
});

describeWith('libreoffice')('in LibreOffice', () => {
  test('a frozen run is flagged once it is resized or moved', () => {
    const file = frozen();
    const edits = [{}, { 'Runs!C7': 950 }, { 'Runs!D7': 46_393.4 }];
    const checks = recalculate(edits.map((each) => ({ file, edits: each }))).map(
      (book) => listedIn(book)[1].Check || '',
    );
    expect(checks).toEqual(['', ...Array(2).fill('New or changed in the frozen days.')]);
  });
});
