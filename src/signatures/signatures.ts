import { INPUTS, PAPER_INPUTS, type Input } from '../model/inputs';

export interface Parameter {
  name: string;
  description: string;
  optional: boolean;
}

export interface Signature {
  /** At most 128 characters, as is each parameter's. */
  description: string;
  parameters: Parameter[];
  /** Whether it works for long enough that Excel should be able to call it off. */
  isCancelable?: boolean;
}

/** The paper's first five inputs cannot be left off the end of a call. */
const ALWAYS_GIVEN = 5;

function parameterFor({ key, name, symbol, unit, help, exactOnly }: Input, index: number): Parameter {
  const warning = key === 'defects' ? ', NOT a percentage' : '';
  const needs = exactOnly ? ' Needs the model "exact".' : '';
  return {
    name,
    description: `${symbol}, in ${unit}${warning}. ${help}${needs}`,
    optional: index >= ALWAYS_GIVEN,
  };
}

const inputs = INPUTS.map(parameterFor);
const item = inputs.slice(0, PAPER_INPUTS.length);
const model = {
  name: 'model',
  description: '"paper" (the default), or "exact", in which decay also drains the stock.',
  optional: true,
};
const options = [model, ...inputs.slice(item.length)];
const q = {
  name: 'q',
  description: 'A peak stock to evaluate (not a batch: convert one with EPQ.PEAK). Leave out for the best.',
  optional: true,
};
const batch = { name: 'batch', description: 'Units started per run, defects included.', optional: false };
const time = { name: 'time', description: 'Periods since a run started.', optional: false };
const changes = {
  name: 'changes',
  description: 'The steps, such as {0.2,-0.2} or a range of percentages. Leave out for ±10%, ±25% and ±50%.',
  optional: true,
};

const table = [
  {
    name: 'table',
    description:
      'With its headings: Item, Setup cost, Production rate, Demand rate, Holding cost and others, under their usual names.',
    optional: false,
  },
  model,
  {
    name: 'days_per_year',
    description: 'Working days per year. Needed when headings mix days with longer periods.',
    optional: true,
  },
  {
    name: 'hours_per_day',
    description: 'Working hours per day. Needed when headings mix hours with longer periods.',
    optional: true,
  },
  {
    name: 'settings',
    description:
      'Two columns: our heading and a value for rows that have none, or your heading and ours to read it as.',
    optional: true,
  },
];

/** Parameters from their names and descriptions. Those after the first `required` may be left out. */
function listed(required: number, pairs: [string, string][]): Parameter[] {
  return pairs.map(([name, description], index) => ({ name, description, optional: index >= required }));
}

const horizon = listed(3, [
  ['demands', 'A row or column with the demand of each period, up to 10,000. An empty cell is 0.'],
  ['setup_cost', 'Money per lot: one number, or one for each period.'],
  ['holding_cost', 'Money per unit left after a period’s demand: one number, or one for each period.'],
  ['decay_cost', 'What you lose on each unit that spoils.'],
  ['decay_rate', 'How fast stock spoils, per period: 0.02 is 2%.'],
  ['on_hand', 'Units in stock at the start.'],
  ['unit_cost', 'Money per unit made: one number, or one for each period.'],
]);

const service = listed(4, [
  ['demand_rate', 'Units sold or used per period, on average.'],
  [
    'demand_sd',
    'The standard deviation of one period’s demand. From a year to a month, divide it by SQRT(12).',
  ],
  ['lead_time', 'Periods from deciding to run or order until the stock is there.'],
  ['service_level', 'The promise, below 100%: 95% or 0.95.'],
  ['lead_time_sd', 'The standard deviation of the lead time, in periods.'],
  [
    'measure',
    '"cycle" (the default): the share of cycles with no shortage. "fill": the share of demand met from stock.',
  ],
  ['batch', 'Good units per run. Needed for the measure "fill".'],
]);

/**
 * The cell functions without their "EPQ." prefix. Workbooks depend on these names and on the order of
 * the parameters: add, but never rename or reorder.
 */
export const SIGNATURES = {
  QSTAR: {
    description:
      'The best PEAK STOCK, Q*. This is not the batch: for how much to make per run, use EPQ.BATCH.',
    parameters: [...item, ...options],
  },
  TC: {
    description:
      'Total cost per period (setup, holding, decay and defects), for the best plan or at a given peak stock.',
    parameters: [...item, q, ...options],
  },
  T1: {
    description:
      'Cycle time T1: periods from one start to the next. For how long the line runs, use EPQ.RUNTIME.',
    parameters: [...item, q, ...options],
  },
  CYCLETIME: {
    description: 'Cycle time: periods from one start to the next. The same as EPQ.T1.',
    parameters: [...item, q, ...options],
  },
  RUNTIME: {
    description: 'Run time t1: periods for which the line runs in each cycle.',
    parameters: [...item, q, ...options],
  },
  BATCH: {
    description: 'How much to make: units to start per run, defects included.',
    parameters: [...item, q, ...options],
  },
  PEAK: {
    description: "The peak stock that a given batch reaches. Pass it as q to EPQ.TC to price today's batch.",
    parameters: [batch, ...item, ...options],
  },
  STOCK: {
    description: 'Units in stock at a given time after a run starts. It repeats every cycle.',
    parameters: [time, ...item, q, ...options],
  },
  DECAYRATE: {
    description:
      'The decay rate at which a given share of stock is lost in a given time, such as 8% in 10 days.',
    parameters: [
      { name: 'share_lost', description: 'The share of stock that is lost: 8% or 0.08.', optional: false },
      {
        name: 'periods',
        description: 'How long that takes, in the period that your other rates are per.',
        optional: false,
      },
    ],
  },
  SENSITIVITY: {
    description: 'A table of the best plan as each input changes by each step.',
    parameters: [...item, changes, ...options],
  },
  PLAN: {
    description: 'The cheapest allowed batch for each item of a table, and what it saves.',
    parameters: table,
  },
  SAFETYSTOCK: {
    description:
      'The stock to hold against demand and lead times that vary, for a service level or a fill rate.',
    parameters: service,
  },
  REORDERPOINT: {
    description:
      'The stock at which to start a run or place an order: demand over the lead time, plus safety stock.',
    parameters: service,
  },
  WHEEL: {
    description: 'For each line of an item table, a repeating sequence of runs that never collide.',
    parameters: [
      ...table,
      {
        name: 'changeovers',
        description:
          'Setups that depend on the item before: a list with From, To, Setup time and Setup cost, or a matrix.',
        optional: true,
      },
      {
        name: 'max_turn',
        description: 'The most working days after which the wheel must repeat.',
        optional: true,
      },
      {
        name: 'simple',
        description: 'TRUE to run each item once, twice or four times in a turn.',
        optional: true,
      },
    ],
    isCancelable: true,
  },
  LOTS: {
    description: 'The cheapest amount to make in each period, for demand that differs by period.',
    parameters: horizon,
  },
  LOTSCOST: {
    description: 'What a plan of lots costs over all its periods: your own, or that of EPQ.LOTS.',
    parameters: [...listed(1, [['lots', 'A row or column with what is made in each period.']]), ...horizon],
  },
  DISCOUNT: {
    description: 'The best order at each price of a quantity discount, and which is cheapest.',
    parameters: listed(5, [
      ['breaks', 'The order size from which each price holds, rising. The first is 0, or the least order.'],
      ['prices', 'The price of one unit from each break on.'],
      ['setup_cost', 'Money per order.'],
      ['demand_rate', 'Units sold or used per period.'],
      ['holding_rate', 'The cost of holding, as a share of the price per period: 22% or 0.22.'],
      [
        'kind',
        '"all" (the default): a price holds for the whole order. "incremental": for the units past its break.',
      ],
    ]),
  },
  BACKORDER: {
    description: 'The best batch and backlog when demand may wait for the next run, at a cost.',
    parameters: [
      ...listed(1, [['backorder_cost', 'π, in money per unit per period of waiting.']]),
      ...item,
      ...options,
    ],
  },
} satisfies Record<string, Signature>;

export type FunctionName = keyof typeof SIGNATURES;

export const FUNCTION_NAMES = Object.keys(SIGNATURES) as FunctionName[];

/** The base of every address in the built manifest and metadata. `epq site` replaces it. */
export const DEVELOPMENT_ADDRESS = 'https://localhost:3000/';

/** A function's entry in the help page, relative to the add-in's own address. */
export function helpAddress(name: FunctionName): string {
  return `help.html#${name.toLowerCase()}`;
}
