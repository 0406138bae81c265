import type { FunctionName } from '../../signatures/signatures';

export type Answer = number | string | { error: '#VALUE!' | '#N/A' };

/** A formula with its right answer. The answers were worked out apart from this code, so they can check it. */
export interface Lesson {
  teaches: string;
  formula: string;
  answer: Answer;
}

export const ITEM = '100,15,1,2,2,0.01,0.02';

export const ITEM_IN_WORDS =
  'The item has a setup cost of 100, makes 15 units per period of which 1 is defective, and sells 2. ' +
  'Holding costs 2, a decayed unit 0.01, and the decay rate is 0.02.';

export const BEST_PEAK = 13.092418809584;
export const BEST_CYCLE_TIME = 7.6372443055905;

/** These need no other cell, so they serve the help page as well as the sheet. */
export const LESSONS: Record<FunctionName, Lesson[]> = {
  QSTAR: [
    {
      teaches: 'The best peak stock. It is not the batch',
      formula: `=EPQ.QSTAR(${ITEM})`,
      answer: BEST_PEAK,
    },
  ],
  TC: [
    {
      teaches: 'Total cost per period of the best plan',
      formula: `=EPQ.TC(${ITEM})`,
      answer: 26.187456102929,
    },
    {
      teaches: 'Total cost if stock peaks at 16',
      formula: `=EPQ.TC(${ITEM},16)`,
      answer: 26.715885714286,
    },
  ],
  T1: [
    { teaches: 'Periods from one start to the next', formula: `=EPQ.T1(${ITEM})`, answer: BEST_CYCLE_TIME },
  ],
  CYCLETIME: [{ teaches: 'The same as EPQ.T1', formula: `=EPQ.CYCLETIME(${ITEM})`, answer: BEST_CYCLE_TIME }],
  RUNTIME: [
    {
      teaches: 'Periods for which the line runs',
      formula: `=EPQ.RUNTIME(${ITEM})`,
      answer: 1.0910349007986,
    },
  ],
  BATCH: [
    { teaches: 'Units to start per run', formula: `=EPQ.BATCH(${ITEM})`, answer: 16.36552351198 },
    {
      teaches: 'The same under the exact model, with q skipped',
      formula: `=EPQ.BATCH(${ITEM},,"exact")`,
      answer: 16.844414623999,
    },
    {
      teaches: 'With a stock effect of 0.1 and a margin of 5',
      formula: `=EPQ.BATCH(${ITEM},,"exact",0.1,5)`,
      answer: 22.9398301581,
    },
  ],
  PEAK: [
    { teaches: 'The peak stock that a batch of 20 reaches', formula: `=EPQ.PEAK(20,${ITEM})`, answer: 16 },
    {
      teaches: 'What a batch of 20 costs, without decay',
      formula: '=EPQ.TC(100,15,1,2,2,,,EPQ.PEAK(20,100,15,1,2,2))',
      answer: 26.714285714286,
    },
  ],
  STOCK: [
    { teaches: 'Stock 4 periods after a start', formula: `=EPQ.STOCK(4,${ITEM})`, answer: 7.2744886111811 },
  ],
  DECAYRATE: [
    {
      teaches: 'The decay rate for losing 8% in 10 periods',
      formula: '=EPQ.DECAYRATE(8%,10)',
      answer: 0.0083381608939051,
    },
  ],
  SENSITIVITY: [
    {
      teaches: 'Total cost (column 7) with setup cost up by half',
      formula: `=INDEX(EPQ.SENSITIVITY(${ITEM},50%),2,7)`,
      answer: 32.072952556855,
    },
  ],
  PLAN: [],
  WHEEL: [],
  SAFETYSTOCK: [
    {
      teaches: 'Demand 30 ± 5 a period, lead time 10, 95% of cycles',
      formula: '=EPQ.SAFETYSTOCK(30,5,10,95%)',
      answer: 26.007419393778,
    },
    {
      teaches: 'To meet 99% of demand from stock, with batches of 200',
      formula: '=EPQ.SAFETYSTOCK(30,5,10,99%,,"fill",200)',
      answer: 12.18933824439,
    },
  ],
  REORDERPOINT: [
    {
      teaches: 'The stock at which to start the next run',
      formula: '=EPQ.REORDERPOINT(30,5,10,95%)',
      answer: 326.00741939378,
    },
  ],
  LOTS: [
    {
      teaches: 'The first lot for demands of 20, 30, 80 and 10',
      formula: '=INDEX(EPQ.LOTS({20,30,80,10},100,2),1,1)',
      answer: 50,
    },
  ],
  LOTSCOST: [
    {
      teaches: 'The cost of making 50, 0, 90 and 0 in four periods',
      formula: '=EPQ.LOTSCOST({50,0,90,0},{20,30,80,10},100,2)',
      answer: 280,
    },
  ],
  DISCOUNT: [
    {
      teaches: 'Total cost if a price of 10 falls to 9.50 from 500 units',
      formula: '=INDEX(EPQ.DISCOUNT({0,500},{10,9.5},50,1200,20%),3,4)',
      answer: 11_995,
    },
  ],
  BACKORDER: [
    {
      teaches: 'Total cost (column 5) if a unit may wait, at 6 a period',
      formula: `=INDEX(EPQ.BACKORDER(6,${ITEM}),2,5)`,
      answer: 22.678718763414,
    },
  ],
};
