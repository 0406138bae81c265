import type { Buffer } from '../../model/buffer';
import { attempt, EpqError, quote } from '../../model/errors';
import type { Cycle } from '../../model/cycle';
import { goodShare, type Item } from '../../model/inputs';
import { carryingCost } from '../../model/optimum';
import { reorderPoint, safetyStock, SERVICE_INPUTS, spreadOf, type Service } from '../../model/safety';
import type { Entries } from '../saved';
import { readPlainly } from './read-text';

export const SAFETY_KEYS = ['demandSd', 'leadTime', 'leadTimeSd', 'serviceLevel'] as const;
export type SafetyKey = (typeof SAFETY_KEYS)[number];

export interface Safety {
  stock: number;
  reorderPoint: number;
  /** Per period. */
  cost: number;
  level: number;
  /** What each further step of service adds to the cost. */
  steps: { from: number; to: number; cost: number }[];
}

/** The service that is promised, whatever the item and its batch. */
type ServicePromise = Omit<Service, 'demandRate' | 'batch'>;

export interface SafetyForm {
  problems: Partial<Record<SafetyKey, string>>;
  /** Whether a deviation or a lead time is typed. */
  isWanted: boolean;
  promise?: ServicePromise;
}

const STEPS_SHOWN = 6;

/** The whole points from the level up, and after 99% the halves and tenths that cost as much. */
function levelsFrom(level: number): number[] {
  const points = Array.from({ length: 99 }, (_, index) => (index + 1) / 100);
  return [level, ...[...points, 0.995, 0.999, 0.9999].filter((each) => each > level + 1e-9)].slice(
    0,
    STEPS_SHOWN + 1,
  );
}

export function readSafety({ safety, period }: Entries, usesComma: boolean): SafetyForm {
  const problems: SafetyForm['problems'] = {};
  const [demandSd, leadTime, leadTimeSd, serviceLevel = 0] = SAFETY_KEYS.map((key) => {
    const [input, isLevel] = [SERVICE_INPUTS[key], key === 'serviceLevel'];
    const { value, problem } = readPlainly(
      { ...input, takesPercent: isLevel },
      safety[key],
      isLevel,
      usesComma,
    );
    if (value === undefined) problems[key] = problem;
    else if (isLevel && !(value > 0.01 && value < 1)) problems[key] = levelProblem(value);
    else if (value < 0) problems[key] = `${input.label} cannot be negative. Enter 0 or more.`;
    return value;
  });
  const isWanted = [demandSd, leadTime, leadTimeSd].some((value) => value !== 0);
  if (!isWanted || Object.keys(problems).length > 0) return { problems, isWanted };
  if (!leadTime) {
    const refusal = `Lead time is 0 or empty. Enter a number above 0: ${period}s until a run or an order is in stock.`;
    return { problems: { leadTime: refusal }, isWanted };
  }
  const measure = safety.isFillRate ? 'fill' : 'cycle';
  return {
    problems,
    isWanted,
    promise: { demandSd: demandSd ?? 0, leadTime, leadTimeSd: leadTimeSd ?? 0, serviceLevel, measure },
  };
}

function levelProblem(level: number): string {
  if (level >= 1) return 'Enter a percentage below 100, such as 95. No amount of stock can promise 100.';
  if (!(level > 0 && level < 0.01)) return 'Enter a percentage above 1 and below 100, such as 95.';
  const meant = quote(10_000 * level);
  return `This field is in percent, so that is ${quote(100 * level)}%. For ${meant}%, enter ${meant}.`;
}

export function bufferOf(promise: ServicePromise, demandRate: number): Buffer {
  const [serviceLevel, fillRate] =
    promise.measure === 'fill' ? [0, promise.serviceLevel] : [promise.serviceLevel, 0];
  return { ready: 0, spread: spreadOf({ ...promise, demandRate }), serviceLevel, fillRate };
}

/** What the promise takes with this batch, or why that cannot be worked out. */
export function safetyOf(
  promise: ServicePromise,
  { item, cycle }: { item: Item; cycle: Cycle },
): Safety | EpqError {
  const { serviceLevel } = promise;
  const service: Service = { ...promise, demandRate: item.demandRate, batch: cycle.batch * goodShare(item) };
  const stock = attempt(() => safetyStock(service));
  if (stock instanceof EpqError) return stock;
  const costAt = (level: number): number =>
    carryingCost(item) * safetyStock({ ...service, serviceLevel: level });
  const levels = levelsFrom(serviceLevel);
  const steps = levels.slice(1).map((to, index) => {
    const from = levels[index] ?? to;
    return { from, to, cost: costAt(to) - costAt(from) };
  });
  return {
    stock,
    reorderPoint: reorderPoint(service),
    cost: costAt(serviceLevel),
    level: serviceLevel,
    steps,
  };
}
