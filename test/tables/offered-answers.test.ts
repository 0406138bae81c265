import { withFlags } from '../../src/cli/table';
import { tableOf } from '../../src/taskpane/plant/answer-table';
import { withValue } from '../../src/taskpane/plant/answers';
import { withColumn as withMeaning, withRole } from '../../src/taskpane/plant/corrections';
import {
  BAKERY,
  CORE,
  headed,
  headingsIn,
  lines,
  readByCommand,
  tableIn,
  withColumn,
  without,
} from '../support/bakery';
import { readingOf } from '../support/plant-tables';

/** What a user types where an answer leaves the figure open. */
const TYPED = { value: '12', daysPerYear: '250', hoursPerDay: '8' };

/** The flag as the command prints it, and as a shell would pass it on. */
function flagFor(answer) {
  const [, flag, text] = /(--\S+) ["']?(.*?)["']?$/.exec(withFlags({ text: '', answers: [answer] }));
  return [flag, text.replace(/NUMBER$/, TYPED[answer.setting ?? 'value'])];
}

/** The pane keeps an answer as a setting, or as a correction of the table that it finds for it. */
function withAnswer(settings, answer, tables) {
  const { kind, role, heading, readAs, value = TYPED.value, setting } = answer;
  if (kind === 'calendar') return { ...settings, [setting]: Number(TYPED[setting]) };
  if (kind === 'value') return { ...settings, values: withValue(settings.values, { heading, value }) };
  const table = answer.table ?? tableOf(answer, readingOf(tables, settings).tables).name;
  const said = settings.corrections.find((each) => each.table === table) ?? { table };
  const corrected = kind === 'table' ? withRole(said, role) : withMeaning(said, heading, readAs);
  return { ...settings, corrections: [...settings.corrections.filter((each) => each !== said), corrected] };
}

const WAYS = {
  'the command': (tables, answers) => readByCommand(tables, answers.flatMap(flagFor)),
  'the pane': async (tables, answers) =>
    readingOf(
      tables,
      answers.reduce((settings, answer) => withAnswer(settings, answer, tables), {
        corrections: [],
        values: [],
      }),
    ),
};

const toAnswer = ({ questions, remarks }) =>
  [...questions, ...remarks].filter(({ answers }) => answers.length > 0);

/** With a spare column of each kind, so that the one that has lost its heading cannot be guessed. */
function withHeadingLost(role, heading) {
  const lost = headed(
    BAKERY[role],
    headingsIn(BAKERY[role]).map((each) => (each === heading ? 'Zq' : each)),
  );
  return withColumn(
    withColumn(
      withColumn(lost, 'Zw', (at) => ['plum', 'pear', 'lime'][at % 3]),
      'Zd',
      (at) => `2027-02-1${at}`,
    ),
    'Zn',
    (at) => 3.5 + at,
  );
}

const EVERY_COLUMN = Object.entries(BAKERY).flatMap(([role, text]) =>
  headingsIn(text).map((heading) => [role, heading]),
);
const alone = (headings, ...rows) => ({ items: lines(headings, ...rows) });
const ORDERS = { ...without(CORE, 'forecast'), orders: BAKERY.orders };

const DOUBTFUL = {
  'a copy of the orders': { ...ORDERS, 'orders (2)': BAKERY.orders },
  'two versions of the orders': { ...ORDERS, 'orders v2': BAKERY.orders.replace('950', '590') },
  'two versions of the stock': {
    ...CORE,
    stock: BAKERY.stock,
    'stock new': BAKERY.stock.replace('640', '460'),
  },
  'two versions of a forecast': { ...CORE, 'forecast v2': BAKERY.forecast.replace('1100', '1150') },
  'two forecasts': {
    ...CORE,
    budget: lines('Item,Jan 2027,Feb 2027', 'Oatcake,5000,5200', 'Rusk,3000,3100'),
  },
  'two forecasts in one table': {
    ...CORE,
    forecast: lines(
      'Item,Version,2027-W01,2027-W02',
      'Oatcake,Red,11,12',
      'Oatcake,Blue,13,14',
      'Rusk,Red,7,8',
      'Wafer,Red,5,6',
    ),
  },
  'orders of unknown items': { ...CORE, orders: BAKERY.orders.replace(/Oatcake|Rusk|Wafer/g, 'Big $&let') },
  'orders with a plain number for a date': {
    ...CORE,
    orders: lines('Item,Due,Quantity', 'Oatcake,3,1400', 'Rusk,9,950'),
  },
  'orders with dates that read two ways': {
    ...CORE,
    orders: lines('Item,Due date,Quantity', 'Oatcake,02/03/2027,1400', 'Rusk,03/02/2027,950'),
  },
  'a date that is none': { ...CORE, orders: BAKERY.orders.replace('2027-01-15', 'soon') },
  'purchase orders of our own items': { ...CORE, 'purchase orders': BAKERY.orders },
  'downtime without its columns': { ...CORE, downtime: lines('Zq,Zr', 'a,b', 'c,d') },
  'stock without its columns': { ...CORE, stock: lines('Zq,Zr', 'a,b', 'c,d') },
  'hours without their columns': { ...CORE, hours: lines('Zq,Zr', 'a,b', 'c,d') },
  'a matrix of rates with no unit': {
    ...CORE,
    routes: lines('Item,North,South', 'Oatcake,200,', 'Rusk,150,120', 'Wafer,,300'),
  },
  'a matrix of rates with an empty corner': {
    ...CORE,
    rates: lines(',North,South', 'Oatcake,200,', 'Rusk,150,120', 'Wafer,,300'),
    routes: undefined,
  },
  'a matrix of changeovers with no unit': {
    ...CORE,
    changeovers: lines('From,Oatcake,Rusk,Wafer', 'Oatcake,,180,45', 'Rusk,30,,90', 'Wafer,60,240,'),
  },
  'changeovers with no unit': {
    ...CORE,
    changeovers: lines('From,To,Setup time', 'Oatcake,Rusk,180', 'Rusk,Oatcake,30'),
  },
  'routes with no units': { ...CORE, routes: headed(BAKERY.routes, ['Item', 'Line', 'Rate', 'Setup time']) },
  'no hours for a rate per hour': without(CORE, 'lines'),
  'orders in cases of no known size': {
    ...alone('Item,Rate (kg per day),Stock (kg)', 'Oatcake,400,5', 'Rusk,300,6', 'Wafer,500,7'),
    orders: headed(BAKERY.orders, ['Order', 'Item', 'Due date', 'Quantity (cases)']),
  },
  'stock of unknown items': { ...CORE, stock: BAKERY.stock.replace(/Oatcake|Rusk|Wafer/g, 'Big $&let') },
  'a forecast of unknown items': {
    ...ORDERS,
    forecast: BAKERY.forecast.replace(/Oatcake|Rusk|Wafer/g, 'Big $&let'),
  },
  'lines with a setup in no unit': {
    ...CORE,
    routes: lines('Item,Line,Units per hour', 'Oatcake,North,200', 'Rusk,North,150', 'Wafer,South,300'),
    lines: withColumn(BAKERY.lines, 'Setup time', () => 45),
  },
  'no rates': without(CORE, 'routes', 'lines'),
  'items with unknown headings': alone('Item,F01,F02,F03', 'Oatcake,5200,400,120', 'Rusk,3100,300,150'),
  'items with unknown headings beside a forecast': {
    forecast: BAKERY.forecast,
    ...alone('Item,F01,F02', 'Oatcake,400,120', 'Rusk,300,150', 'Wafer,500,90'),
  },
  'items with headings that are nearly known': alone(
    'Item,Demand per week,Line throughput figure,Setup,On hand',
    'Oatcake,520,400,2,50',
    'Rusk,310,300,3,60',
  ),
  'items with a rate and no unit': alone(
    'Item,Demand per year,Production rate,Setup time,Shelf life,On hand',
    'Oatcake,52000,400,90,12,50',
    'Rusk,31000,300,45,18,60',
  ),
  'items with two demands': alone(
    'Item,Demand per week,Sales per week,Production per day,On hand',
    'Oatcake,520,480,400,50',
    'Rusk,310,330,300,60',
  ),
  'items with a rate per shift': alone(
    'Item,Demand per week,Output per shift,On hand',
    'Oatcake,520,400,50',
    'Rusk,310,300,60',
  ),
  'items with scrap and decay in no unit': alone(
    'Item,Demand per week,Production per day,Scrap,Decay,On hand',
    'Oatcake,520,400,2,0.5,50',
    'Rusk,310,300,0.5,1,60',
  ),
  'items with a service level': alone(
    'Item,Demand per week,Production per day,Service level,On hand',
    'Oatcake,520,400,95%,50',
    'Rusk,310,300,98%,60',
  ),
};

const given = (tables) => Object.fromEntries(Object.entries(tables).filter(([, text]) => text));

/** So that the remark on it, which nearly every plant has, is not answered again for each. */
const YEAR = { kind: 'calendar', setting: 'daysPerYear' };

/** Each answer that is refused, or after which its question or warning is there again. */
async function tryAnswers(tables, read, earlier = [YEAR]) {
  const faults = [];
  const first = await read(tables, earlier);
  const unused = tableIn(first, 'items').columns.find(({ meaning }) => !meaning)?.heading;
  const notices = toAnswer(first);
  for (const notice of notices)
    for (const offered of notice.answers) {
      // The user picks the column where the answer names none.
      const answer = offered.heading === '' ? { ...offered, heading: unused } : offered;
      if (answer.kind === 'column' && !answer.heading) continue;
      const fault = await read(tables, [...earlier, answer]).then(
        ({ questions, remarks }) =>
          [...questions, ...remarks].some(({ text }) => text === notice.text) && 'It comes back.',
        ({ message }) => message,
      );
      if (fault) faults.push(`${flagFor(answer).join(' ')}: ${fault} After: ${notice.text}`);
    }
  return { isAsked: notices.length > 0, faults };
}

describe.each(Object.entries(WAYS))('every answer that is offered works in %s', (_, read) => {
  it.each(Object.entries(DOUBTFUL))('for %s', async (_name, tables) => {
    expect(await tryAnswers(given(tables), read)).toEqual({ isAsked: true, faults: [] });
  });

  it('for a year of unknown length', async () => {
    expect(await tryAnswers(CORE, read, [])).toEqual({ isAsked: true, faults: [] });
  });

  it.each(EVERY_COLUMN)(
    'for %s that has lost the heading %s, with its role told or not',
    async (role, heading) => {
      const tables = { ...CORE, [role]: withHeadingLost(role, heading) };
      for (const earlier of [[YEAR], [YEAR, { kind: 'table', table: role, role }]])
        expect((await tryAnswers(tables, read, earlier)).faults).toEqual([]);
    },
  );
});

describe('the columns that a question offers', () => {
  it.each([
    ['orders', 'Due date', ['Zq', 'Zd']],
    ['orders', 'Quantity', ['Zq', 'Zn']],
    ['forecast', 'Forecast', ['Zq', 'Zn']],
    ['stock', 'On hand', ['Zq', 'Zn']],
    ['firm', 'Starts at', ['Zq', 'Zd']],
    ['firm', 'Batch', ['Zq', 'Zn']],
    ['downtime', 'From', ['Zq', 'Zd']],
    ['hours', 'Date', ['Zq', 'Zd']],
    ['hours', 'Hours', ['Zq', 'Zn']],
  ])('in %s for %s are those whose cells fit', (role, heading, fitting) => {
    const tables = { ...CORE, [role]: withHeadingLost(role, heading) };
    const { questions } = readingOf(tables, { tables: [[role, role]] });
    const offered = questions.flatMap(({ answers }) => answers).filter(({ readAs }) => readAs === heading);
    expect(offered.map((answer) => answer.heading)).toEqual(fitting);

    const corrections = [{ table: role, role, columns: [['Zq', heading]] }];
    expect(readingOf(tables, { corrections }).plant).toEqual(
      readingOf({ ...CORE, [role]: BAKERY[role] }).plant,
    );
  });
});

it.each([
  ['a list', lines('From,To,Setup time', 'Oatcake,Rusk,240', 'Rusk,Oatcake,60')],
  ['a matrix', lines('From,Oatcake,Rusk', 'Oatcake,,240', 'Rusk,60,')],
])('offers units for %s of changeovers that names none', (_, changeovers) => {
  const tables = { ...CORE, changeovers };
  const [{ heading, readAs }] = readingOf(tables).questions[0].answers;
  expect(readAs).toBe('Setup time (minutes)');
  const { plant } = readingOf(tables, {
    corrections: [{ table: 'changeovers', columns: [[heading, readAs]] }],
  });
  // In working days of 16 hours.
  expect(plant.changeovers).toMatchObject([
    { from: 'Oatcake', time: 0.25 },
    { from: 'Rusk', time: 0.0625 },
  ]);
});
