/** One item on one line. Every rate is per the same period, which is the user's choice. */
export interface Item extends Record<InputKey, number> {
  model: Model;
}

/**
 * The production rate of an item that is bought in or made at once. With no run to count them over,
 * its `defects` are a share of the batch.
 */
export const INSTANT = Infinity;

/** How a user writes it. */
export const INSTANT_WORD = 'instant';

export function isInstant({ productionRate }: Pick<Item, 'productionRate'>): boolean {
  return productionRate === INSTANT;
}

/** The share of a batch that is not defective. */
export function goodShare(item: Item): number {
  return 1 - (isInstant(item) ? item.defects : item.defects / item.productionRate);
}

/** c·d/p: what defects add to the cost of each good unit. */
export function defectCharge(item: Item): number {
  const { defectCost, defects, productionRate } = item;
  return defectCost ? (defectCost * defects) / ((isInstant(item) ? 1 : productionRate) - defects) : 0;
}

/** The paper's model counts the cost of decay but leaves it out of the stock curve. The exact one does not. */
export const MODELS = ['paper', 'exact'] as const;
export type Model = (typeof MODELS)[number];

export type InputKey =
  | 'setupCost'
  | 'productionRate'
  | 'defects'
  | 'demandRate'
  | 'holdingCost'
  | 'decayCost'
  | 'decayRate'
  | 'stockEffect'
  | 'margin'
  | 'defectCost';

/** All that the functions, the pane, the sheets and the command say about an input. */
export interface Input {
  key: InputKey;
  /** As a function's argument and as a name on a sheet; with hyphens, as a flag. */
  name: string;
  label: string;
  symbol: string;
  /** Ends in "period" where the user's own period can be put instead. */
  unit: string;
  help: string;
  /** Whether it must be above 0. The others may be 0, which is also what an empty cell means. */
  required: boolean;
  /** Whether a percent sign makes sense on it. Defects are then a share of production. */
  takesPercent?: boolean;
  /** Whether the paper's model lacks it. */
  exactOnly?: boolean;
}

/** The paper's seven in its own order, which every function keeps, then the exact model's two, and the cost of a defect. */
export const INPUTS: readonly Input[] = [
  {
    key: 'setupCost',
    name: 'setup_cost',
    label: 'Setup cost',
    symbol: 'K',
    unit: 'money per run',
    help: 'What it costs to start one run, whatever its size.',
    required: true,
  },
  {
    key: 'productionRate',
    name: 'production_rate',
    label: 'Production rate',
    symbol: 'λ',
    unit: 'units per period',
    help: 'Units started while the line runs, defects included.',
    required: true,
  },
  {
    key: 'defects',
    name: 'defects',
    label: 'Defects',
    symbol: 'd',
    unit: 'units per period',
    help: 'Units that come out defective while the line runs.',
    required: false,
    takesPercent: true,
  },
  {
    key: 'demandRate',
    name: 'demand_rate',
    label: 'Demand rate',
    symbol: 'a',
    unit: 'units per period',
    help: 'Units sold or used, at a steady pace.',
    required: true,
  },
  {
    key: 'holdingCost',
    name: 'holding_cost',
    label: 'Holding cost',
    symbol: 'h',
    unit: 'money per unit per period',
    help: 'What it costs to keep one unit in stock.',
    required: true,
  },
  {
    key: 'decayCost',
    name: 'decay_cost',
    label: 'Decay cost',
    symbol: 'δ',
    unit: 'money per unit lost',
    help: 'What you lose on each unit that spoils.',
    required: false,
  },
  {
    key: 'decayRate',
    name: 'decay_rate',
    label: 'Decay rate',
    symbol: 'μ',
    unit: 'share of stock per period',
    help: 'How fast stock spoils: 0.02 is 2%.',
    required: false,
    takesPercent: true,
  },
  {
    key: 'stockEffect',
    name: 'stock_effect',
    label: 'Stock effect',
    symbol: 'b',
    unit: 'extra sales per unit per period',
    help: 'Extra demand that each unit in stock draws.',
    required: false,
    takesPercent: true,
    exactOnly: true,
  },
  {
    key: 'margin',
    name: 'margin',
    label: 'Margin',
    symbol: 'm',
    unit: 'money per extra sale',
    help: 'What you earn on each sale that stock draws.',
    required: false,
    exactOnly: true,
  },
  {
    key: 'defectCost',
    name: 'defect_cost',
    label: 'Defect cost',
    symbol: 'c',
    unit: 'money per defective unit',
    help: 'What it costs to scrap or rework one defective unit.',
    required: false,
  },
];

export const PAPER_INPUTS = INPUTS.slice(0, 7);

/** What to say where there are defects and no cost for them. */
export const FREE_DEFECTS = 'Defects cost nothing here.';

export function inputsOf(model: Model): Input[] {
  return INPUTS.filter(({ exactOnly }) => model === 'exact' || !exactOnly);
}

/** A record with one entry for each input. */
export function mapInputs<T>(make: (input: Input, index: number) => T): Record<InputKey, T> {
  return Object.fromEntries(INPUTS.map((input, index) => [input.key, make(input, index)])) as Record<
    InputKey,
    T
  >;
}

export const INPUT: Readonly<Record<InputKey, Input>> = mapInputs((input) => input);

/** The worked example of Uddin, Ukil, Khan and Uddin (2021). */
export const PAPER_EXAMPLE: Readonly<Item> = {
  setupCost: 100,
  productionRate: 15,
  defects: 1,
  demandRate: 2,
  holdingCost: 2,
  decayCost: 0.01,
  decayRate: 0.02,
  stockEffect: 0,
  margin: 0,
  defectCost: 0,
  model: 'paper',
};

/** What the labels call one period. It changes no figure. */
export const PERIODS = ['hour', 'day', 'week', 'month', 'year', 'period'] as const;
export type Period = (typeof PERIODS)[number];

export function unitIn(period: string, unit: string): string {
  return unit.replace('period', period);
}
