import { INPUT } from '../model/inputs';
import { LIMIT_LABELS } from '../model/limits';
import { SERVICE_INPUTS } from '../model/safety';
import { CALENDAR_SETTINGS, type Clock } from '../plant/periods';

export interface Column {
  label: string;
  required?: boolean;
  /**
   * - `text`: names, not figures.
   * - `goods`: so many units, or kilograms. `money`: a sum that does not depend on them.
   * - `moneyEach` and `timeEach`: for one unit of goods.
   * - `share`: always a percentage. `plain`: a number of periods, or a bare one.
   */
  holds: 'text' | 'goods' | 'money' | 'moneyEach' | 'timeEach' | 'share' | 'plain';
  /** A rate is per a period, and a duration is a number of them. A rate's deviation grows with the period's square root. */
  time?: { kind: 'rate' | 'duration'; clock: Clock; isDeviation?: boolean };
  /** Whether a percentage makes sense in it. */
  takesPercent?: boolean;
  /** Whether a cell may say that there is none. */
  isLimit?: boolean;
}

const workingRate = { kind: 'rate', clock: 'working' } as const;
const calendarRate = { kind: 'rate', clock: 'calendar' } as const;
const workingTime = { kind: 'duration', clock: 'working' } as const;
const calendarTime = { kind: 'duration', clock: 'calendar' } as const;

const TABLE = {
  item: { label: 'Item', holds: 'text', required: true },
  setupCost: { label: INPUT.setupCost.label, holds: 'money', required: true },
  productionRate: { label: INPUT.productionRate.label, holds: 'goods', required: true, time: workingRate },
  demandRate: { label: INPUT.demandRate.label, holds: 'goods', required: true, time: workingRate },
  holdingCost: {
    label: INPUT.holdingCost.label,
    holds: 'moneyEach',
    required: true,
    time: calendarRate,
    takesPercent: true,
  },
  defects: { label: INPUT.defects.label, holds: 'goods', time: workingRate, takesPercent: true },
  decayCost: { label: INPUT.decayCost.label, holds: 'moneyEach' },
  decayRate: { label: INPUT.decayRate.label, holds: 'plain', time: calendarRate, takesPercent: true },
  stockEffect: { label: INPUT.stockEffect.label, holds: 'plain', time: workingRate, takesPercent: true },
  margin: { label: INPUT.margin.label, holds: 'moneyEach' },
  defectCost: { label: INPUT.defectCost.label, holds: 'moneyEach' },
  unitCost: { label: 'Unit cost', holds: 'moneyEach' },
  minBatch: { label: LIMIT_LABELS.minBatch, holds: 'goods', isLimit: true },
  maxBatch: { label: LIMIT_LABELS.maxBatch, holds: 'goods', isLimit: true },
  batchMultiple: { label: LIMIT_LABELS.batchMultiple, holds: 'goods', isLimit: true },
  maxStock: { label: LIMIT_LABELS.maxStock, holds: 'goods', isLimit: true },
  shelfLife: { label: LIMIT_LABELS.shelfLife, holds: 'plain', time: calendarTime, isLimit: true },
  setupTime: { label: 'Setup time', holds: 'plain', time: workingTime },
  currentBatch: { label: 'Current batch', holds: 'goods' },
  onHand: { label: 'On hand', holds: 'goods' },
  line: { label: 'Line', holds: 'text' },
  family: { label: 'Family', holds: 'text' },

  demandSd: {
    label: SERVICE_INPUTS.demandSd.label,
    holds: 'goods',
    time: { ...workingRate, isDeviation: true },
  },
  leadTime: { label: SERVICE_INPUTS.leadTime.label, holds: 'plain', time: workingTime },
  leadTimeSd: { label: SERVICE_INPUTS.leadTimeSd.label, holds: 'plain', time: workingTime },
  serviceLevel: { label: SERVICE_INPUTS.serviceLevel.label, holds: 'share', takesPercent: true },
  fillRate: { label: 'Fill rate', holds: 'share', takesPercent: true },
  safetyStock: { label: 'Safety stock', holds: 'goods' },

  releaseTime: { label: 'Release time', holds: 'plain', time: workingTime },
  shortageCost: { label: 'Shortage cost', holds: 'moneyEach', time: calendarRate },
  runningCost: { label: 'Running cost per unit', holds: 'moneyEach' },

  // Others follow from these: see `derive.ts`.
  hourlyRate: { label: 'Hourly rate', holds: 'money', time: workingRate },
  unitTime: { label: 'Time per unit', holds: 'timeEach', time: workingTime },
  safetyTime: { label: 'Safety cover', holds: 'plain', time: workingTime },
  unitsPerCycle: { label: 'Units per cycle', holds: 'plain' },
  efficiency: { label: 'OEE', holds: 'share', takesPercent: true },
  priceUnit: { label: 'Price unit', holds: 'plain' },
  interestRate: { label: 'Interest rate', holds: 'share', time: calendarRate, takesPercent: true },
  storageCost: { label: 'Storage cost', holds: 'moneyEach', time: calendarRate, takesPercent: true },
  remainingLife: {
    label: 'Remaining shelf life',
    holds: 'plain',
    time: calendarTime,
    takesPercent: true,
    isLimit: true,
  },

  // These say how to read the others.
  packUnits: { label: 'Units per pack', holds: 'plain' },
  unitName: { label: 'Unit of measure', holds: 'text' },
  date: { label: 'Date', holds: 'text' },
  daysPerYear: { label: CALENDAR_SETTINGS.daysPerYear.label, holds: 'plain' },
  hoursPerDay: { label: CALENDAR_SETTINGS.hoursPerDay.label, holds: 'plain' },
} as const satisfies Record<string, Column>;

export type ColumnKey = keyof typeof TABLE;
export type TextKey = {
  [Key in ColumnKey]: (typeof TABLE)[Key]['holds'] extends 'text' ? Key : never;
}[ColumnKey];
export type NumberKey = Exclude<ColumnKey, TextKey>;

/** The columns of an item table that mean something to us. */
export const COLUMNS: Readonly<Record<ColumnKey, Column>> = TABLE;
export const COLUMN_KEYS = Object.keys(TABLE) as ColumnKey[];

/** A plan and a wheel pass these over, like any column that we do not know. */
export const SCHEDULE_ONLY: readonly (ColumnKey | undefined)[] = [
  'releaseTime',
  'shortageCost',
  'runningCost',
];

export function holdsNumbers(key: ColumnKey | undefined): key is NumberKey {
  return key !== undefined && COLUMNS[key].holds !== 'text';
}
