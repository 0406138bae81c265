import { INPUTS, type Input } from './inputs';

export interface Parameter {
  name: string;
  description: string;
  optional: boolean;
}

export interface Signature {
  /** At most 128 characters, as is each parameter's. */
  description: string;
  parameters: Parameter[];
}

/** The paper's first five inputs cannot be left off the end of a call. */
const ALWAYS_GIVEN = 5;

function parameterFor({ key, name, symbol, unit, help }: Input, index: number): Parameter {
  const warning = key === 'defects' ? ', NOT a percentage' : '';
  return { name, description: `${symbol}, in ${unit}${warning}. ${help}`, optional: index >= ALWAYS_GIVEN };
}

const item = INPUTS.map(parameterFor);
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

/**
 * The cell functions without their "EPQ." prefix. Workbooks depend on these names and on the order of
 * the parameters: add, but never rename or reorder.
 */
export const SIGNATURES = {
  QSTAR: {
    description:
      'The best PEAK STOCK, Q*. This is not the batch: for how much to make per run, use EPQ.BATCH.',
    parameters: [...item],
  },
  TC: {
    description:
      'Total cost per period (setup, holding and decay), for the best plan or at a given peak stock.',
    parameters: [...item, q],
  },
  T1: {
    description:
      'Cycle time T1: periods from one start to the next. For how long the line runs, use EPQ.RUNTIME.',
    parameters: [...item, q],
  },
  CYCLETIME: {
    description: 'Cycle time: periods from one start to the next. The same as EPQ.T1.',
    parameters: [...item, q],
  },
  RUNTIME: {
    description: 'Run time t1: periods for which the line runs in each cycle.',
    parameters: [...item, q],
  },
  BATCH: {
    description: 'How much to make: units to start per run, defects included.',
    parameters: [...item, q],
  },
  PEAK: {
    description: "The peak stock that a given batch reaches. Pass it as q to EPQ.TC to price today's batch.",
    parameters: [batch, ...item],
  },
  STOCK: {
    description: 'Units in stock at a given time after a run starts. It repeats every cycle.',
    parameters: [time, ...item, q],
  },
  SENSITIVITY: {
    description: 'A table of the best plan as each input changes by each step.',
    parameters: [...item, changes],
  },
} satisfies Record<string, Signature>;

export type FunctionName = keyof typeof SIGNATURES;

export const FUNCTION_NAMES = Object.keys(SIGNATURES) as FunctionName[];
