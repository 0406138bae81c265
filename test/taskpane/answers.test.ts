import { headingsOf, AnswerStore, NO_ANSWERS } from '../../src/taskpane/plant/answers';
import { gridOf } from '../support/plan-tables';

const GRID = gridOf([
  ['Item', 'Demand', 'Max Qty'],
  ['A', 1, 2],
]);
const VERSION_1 =
  '{"version":1,"tables":[{"headings":"demand\\nitem\\nmax qty","answers":{"columns":[["Max Qty","ignore"]],"values":[["Setup cost","45"]],"decimalMark":",","daysPerYear":"240","hoursPerDay":""}}]}';

function storeWith(text) {
  const store = { text, getItem: () => store.text, setItem: (_, next) => (store.text = next) };
  return store;
}

test('version 1 is recalled for the same headings only', () => {
  const store = storeWith(VERSION_1);
  expect(new AnswerStore(headingsOf(GRID), () => store).recall()).toEqual(
    JSON.parse(VERSION_1).tables[0].answers,
  );
  expect(
    new AnswerStore(
      headingsOf(
        gridOf([
          ['Item', 'Demand'],
          ['A', 1],
        ]),
      ),
      () => store,
    ).recall(),
  ).toBeUndefined();
});

test('a later version is left alone', () => {
  const store = storeWith('{"version":2}');
  new AnswerStore(headingsOf(GRID), () => store).keep({ ...NO_ANSWERS, daysPerYear: '5' });
  expect(store.text).toBe('{"version":2}');
});

test.each(['{', 'null', '{"tables":7}', VERSION_1.replace('[["Setup cost","45"]]', '[7]')])(
  'damage such as %s costs only the memory',
  (text) => {
    const store = storeWith(text);
    const answers = new AnswerStore(headingsOf(GRID), () => store);
    expect(answers.recall()).toBeUndefined();
    answers.keep({ ...NO_ANSWERS, daysPerYear: '5' });
    expect(answers.recall().daysPerYear).toBe('5');
  },
);
