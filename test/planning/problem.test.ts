import { jam, LINE, problemFor, textOf } from './plants';

const TWO_LINES = `Item,Line,Demand per day,${LINE},On hand\nJam,L1,100,2000,30,100,5,300\nTea,L2,100,2000,30,100,5,300`;
const steady = (more = '', cells = '') => jam(`,Demand per day${more}`, `,100${cells}`);
const itemOf = (...args) => problemFor(...args).problem.items[0];

describe('figures', () => {
  test('are per working day, whatever the table’s period', () => {
    const items = `Item,Annual demand,${LINE},On hand,Shelf life (days),Release time (hours),Safety stock (days)\nJam,26000,2000,30,100,5.2,0,9,4,3`;
    const { problem, periodsPerDay } = problemFor({ items });
    expect({ ...problem.items[0], periodsPerDay }).toBeNear({
      periodsPerDay: 1 / 260,
      holdingCost: 0.02,
      shelfLife: 9,
      safetyStock: 0,
      safetyDays: 3,
    });
    expect(problem.items[0].routes[0]).toBeNear({ rate: 2000, setupTime: 1 / 16, releaseTime: 0.5 });
    expect(problem.items[0].demand.between(0, 5)).toBeNear(500);
  });

  test('a fill rate needs less safety stock than that service level, as its batch shields it', () => {
    const [cycle, fill] = ['Service level %', 'Fill rate %'].map(
      (heading) =>
        itemOf({ items: steady(`,Lead time (days),Std dev per day,${heading}`, ',4,100,99') }).safetyStock,
    );
    // 200 × z(99%), and 200 × the z at which N(z) is 1% of a batch of 1,046 over 200.
    expect([Math.round(cycle), Math.round(fill)]).toEqual([465, 247]);
  });

  test('a changeover’s time is priced at the hourly rate, and a line’s own wins', () => {
    const { lines } = problemFor({
      items: `Item,Line,Demand per day,Production per day,Setup time (hours),Hourly rate,Holding cost per day,On hand
        Jam,L1,100,2000,1,50,1,0\nTea,L1,100,2000,1,50,1,0`,
      changeovers: 'From,To,Line,Setup time (hours),Allowed\nJam,Tea,,4,\nJam,Tea,L1,2,\nTea,Jam,,,No',
    }).problem;
    expect(lines[0].changeovers(0, 1)).toBeNear({ time: 0.25, cost: 100 });
    expect(lines[0].changeovers(1, 0).isRuledOut).toBe(true);
  });

  test('a row that cannot be planned is left out with its reason, and spoils no other', () => {
    const { problem, leftOut, remarks } = problemFor({
      items: `Item,Demand per day,${LINE},On hand,Min batch,Max batch
        Jam,100,2000,30,100,5,0,,\nTea,100,2000,30,100,5,0,500,400\nOil,100,0,30,100,5,0,,\nFig,0,2000,30,100,5,0,,`,
    });
    expect(problem.items.map(({ name }) => name)).toEqual(['Jam']);
    expect(Object.fromEntries(leftOut.map(({ item, note }) => [item, note]))).toEqual({
      Tea: expect.stringMatching(/Min batch 500 is above/),
      Oil: expect.stringMatching(/Production rate is 0/),
    });
    expect(textOf(remarks)).toMatch(/demand is 0 or empty: Fig/);
  });
});

describe('stock', () => {
  const stock =
    'Item,On hand,Expiry date,Available from\nJam,10,2027-01-13,\nJam,20,2027-01-05,\nJam,30,,2027-01-09';

  test('serves through its expiry date, less the life that customers need', () => {
    const [whole, less] = [steady(), steady(',Shelf life (days),Remaining shelf life (days)', ',60,2')].map(
      (items) => problemFor({ items, stock }),
    );
    const lotsOf = ({ problem }) =>
      problem.items[0].stock.map((lot) => [lot.quantity, lot.availableFrom, lot.expires]);
    expect(lotsOf(whole)).toEqual([
      [10, 0, 8],
      [20, 0, 2],
      [30, 5, undefined],
    ]);
    expect(lotsOf(less)).toEqual([
      [10, 0, 6],
      [30, 5, undefined],
    ]);
    expect(textOf(less.remarks)).toMatch(/too little life left to sell, is not counted: 20 units of Jam/);
  });

  test('the life that customers need takes a Shelf life only where it is a share', () => {
    const [days, share] = [
      steady(',Remaining shelf life (days)', ',2'),
      steady(',Remaining shelf life', ',75%'),
    ].map((items) => problemFor({ items, stock }));
    expect(days.problem.items[0].stock.map(({ expires }) => expires)).toEqual([6, undefined]);
    expect(days.problem.items[0].shelfLife).toBe(Infinity);
    expect(textOf(days.assumed)).not.toMatch(/is not used|undefined/);
    expect(share.problem.items[0].stock.map(({ expires }) => expires)).toEqual([8, 2, undefined]);
    expect(textOf(share.assumed)).toMatch(/not used, since there is no Shelf life/);
  });
});

describe('lines', () => {
  test('the plant works whenever any line does, and a line is down outside its own hours', () => {
    const { problem, hoursPerDay } = problemFor(
      { items: TWO_LINES, lines: 'Line,Hours per day,Working week\nL1,16,Mon-Sat\nL2,8,Mon-Fri' },
      { calendar: {} },
    );
    expect([hoursPerDay, ...problem.lines.map(({ calendar }) => calendar.lineTimeOf(6))]).toEqual([
      16, 6, 2.5,
    ]);
    // Each makes 2,000 in its own day, and takes 30 minutes to set up.
    expect(problem.items.map(({ routes }) => routes[0])).toBeNear([
      { rate: 2000, setupTime: 1 / 32 },
      { rate: 4000, setupTime: 1 / 32 },
    ]);
  });

  test('a rate per hour is the same on a short day', () => {
    const { problem } = problemFor(
      {
        items: TWO_LINES.replace('Production per day', 'Production per hour'),
        lines: 'Line,Hours per day\nL1,16\nL2,8',
      },
      { calendar: {} },
    );
    expect(problem.items.map(({ routes }) => routes[0].rate)).toBeNear([32_000, 32_000]);
  });

  test.each([
    [200, 300, 600],
    [0.3, 0.1, 0.3],
    [0.25, 0.1, 0.5],
  ])('multiples of %d and %d on two lines make one of %d', (one, other, common) => {
    const { problem, remarks } = problemFor({
      items: `Item,Line,Demand per day,${LINE},On hand,Batch multiple\nJam,L1,100,2000,30,100,5,0,${one}`,
      routes: `Item,Line,Batch multiple\nJam,L2,${other}`,
    });
    expect([problem.items[0].batchMultiple, textOf(remarks)]).toEqual([
      common,
      expect.stringMatching(/multiples of them all/),
    ]);
  });

  test('downtime takes whole days from its own line', () => {
    const { lines } = problemFor({
      items: TWO_LINES,
      downtime: 'Line,From,To\nL2,2027-01-08,2027-01-11',
    }).problem;
    expect(lines.map(({ calendar }) => calendar.stops)).toEqual([[], [{ from: 4, until: 6 }]]);
  });

  test('an item on two lines is one item, and either may be set up for it', () => {
    const items = `${TWO_LINES}\nJam,L2,100,1500,30,100,5,300`;
    const setUp = (...setUpFor) =>
      problemFor({ items }, { setUpFor }).problem.lines.map((line) => line.setUpFor);
    expect(itemOf({ items }).routes.map(({ line, rate }) => [line, rate])).toEqual([
      [0, 2000],
      [1, 1500],
    ]);
    expect([setUp('l2=jam'), setUp('Jam', 'Tea')]).toEqual([
      [undefined, 0],
      [0, 1],
    ]);
    expect(() => setUp('L1=Tea')).toThrow(/L1 is said to be set up for "Tea", which it does not make/);
    expect(() => setUp('L2=Jam', 'Tea')).toThrow(/L2 is said to be set up for two items/);
  });
});

describe('firm runs', () => {
  const withFirm = (...rows) =>
    problemFor({ items: TWO_LINES, firm: ['Line,Item,Starts at,Batch', ...rows].join('\n') });

  test('are past, under way or to come', () => {
    const { problem, remarks } = withFirm(
      'L1,Jam,2026-12-28 08:00,500',
      'L1,Jam,2027-01-01 11:30,3000',
      'L2,Tea,2027-01-05 12:00,700',
    );
    // Four hours of production on the Friday made 1,000.
    expect(problem.firmRuns).toBeNear([
      { line: 0, item: 0, start: 0, batch: 2000 },
      { line: 1, item: 1, start: 1.5, batch: 700 },
    ]);
    expect(problem.firmRuns.map(({ isUnderWay }) => Boolean(isUnderWay))).toEqual([true, false]);
    expect(textOf(remarks)).toMatch(
      /2,000 units to go\. The 1,000 units.*ended before the start.*Jam at 2026-12-28/s,
    );
  });

  test('one on a day off starts when the line does, with a remark', () => {
    const { problem, remarks } = withFirm('L1,Jam,2027-01-09 10:00,500');
    expect(problem.firmRuns[0].start).toBe(5);
    expect(textOf(remarks)).toMatch(/L1 does not work at 2027-01-09 10:00.*starts at 2027-01-11 08:00/);
  });

  test('may neither overlap nor go on a line that cannot make them', () => {
    expect(() => withFirm('L1,Jam,2027-01-05 08:00,2000', 'L1,Jam,2027-01-05 14:00,100')).toThrow(
      /overlap on L1: Jam in row 2 of "firm.csv" lasts until at least 2027-01-06 08:30, and Jam in row 3/,
    );
    expect(
      withFirm('L1,Jam,2027-01-05 08:00,2000', 'L1,Jam,2027-01-06 08:29,100').problem.firmRuns,
    ).toHaveLength(2);
    expect(() => withFirm('L2,Jam,2027-01-05 08:00,2000')).toThrow(/row 2 of "firm.csv"/i);
  });
});

test.each([
  [{ days: 3001 }, /at most 3,000/],
  [{ every: 0 }, /every 0 days/],
  [{ start: undefined, week: 'Mon-Sat' }, /need a start date/],
])('refusal %# names its cause', (options, message) => {
  expect(() => problemFor({ items: steady() }, options)).toThrow(message);
});

test.each([
  ['items that nothing calls for', 'Red,Blue,,4', true],
  ['items on different lines', 'Jam,Fig,,4', true],
  ['another line', 'Jam,Tea,L2,4', true],
  ['two planned items', 'Jam,Tea,,4', false],
  ['their family', 'Sweet,Sweet,L1,4', false],
])('changeovers that apply to nothing get a warning: %s', (_, pair, isWarned) => {
  const { warnings } = problemFor({
    items: `Item,Line,Family,Production per day,Demand per day,On hand
      Jam,L1,Sweet,900,50,0\nTea,L1,Sweet,900,50,0\nFig,L2,Dry,900,50,0\nRed,L2,Dye,900,0,0\nBlue,L2,Dye,900,0,0`,
    changeovers: `From,To,Line,Setup time (hours)\n${pair}`,
  });
  expect(textOf(warnings).includes('None of the changeovers applies')).toBe(isWarned);
});
