import { bestBufferedCycle, reserveFor, type Buffer } from '../../model/buffer';
import { cycleAtBatch } from '../../model/cycle';
import { attempt, EpqError, NoAnswerError } from '../../model/errors';
import { bestPlan, itemOf, limitsOf, type GivenItem } from '../../model/given';
import { INPUTS, mapInputs, type Input, type Item } from '../../model/inputs';
import { limitBrokenBy, type AllowedCycle, type LimitKey, type Limits } from '../../model/limits';
import { checkItem } from '../../model/rules';
import { SERVICE_INPUTS } from '../../model/safety';
import type { Entries } from '../saved';
import { leftFromExample } from './examples';
import { LIMIT_KEYS, OTHER_LABELS, readFields, type Fields, type OtherKey } from './fields';
import { localDecimalMark, mayUseComma } from './read-text';
import { bufferOf, readSafety, SAFETY_KEYS, type SafetyForm } from './safety-form';
import type { LinkedCells } from './use-links';

export interface Plan extends AllowedCycle {
  given: GivenItem;
  /** `given` in the model's terms. */
  item: Item;
  today?: Today;
}

export interface Today {
  batch: number;
  /** What the best batch saves against it, per period. */
  saving: number;
  breaks?: LimitKey;
}

export interface Form extends Fields {
  safety: SafetyForm;
  /** The inputs that are marked as still the example's. */
  examples: Input[];
  plan?: Plan;
  /** Why there is no plan, where pointing at a field would not say it. */
  problem?: string;
}

export const NEVER_STOPS = 'The line should never stop, so there is no best batch.';

/** Turns the entries into a plan, or into a problem beside each field that has one. */
export function readForm(entries: Entries, cells: LinkedCells, localMark = localDecimalMark()): Form {
  const usesComma = mayUseComma(entries, localMark);
  const fields = readFields(entries, cells, usesComma);
  const { readings, percentages, lossPeriods, decayCostFollows, periodsPerYear, shelfPeriods } = fields;
  const safety = readSafety(entries, usesComma);
  const form = { ...fields, safety, examples: leftFromExample(entries, decayCostFollows) };
  if (Object.values(readings).some(({ value }) => value === undefined)) return form;

  const limits: Limits = {};
  for (const key of LIMIT_KEYS) if (readings[key]?.value) limits[key] = readings[key].value;
  // These two leave less room for the batch by the safety stock, which must then be known.
  const unread = SAFETY_KEYS.filter((key) => safety.problems[key]).map((key) => SERVICE_INPUTS[key].label);
  if ((limits.maxStock || limits.shelfLife) && safety.isWanted && unread.length > 0)
    return { ...form, problem: check(unread) };

  const figures = {
    ...mapInputs(({ key }) => readings[key].value ?? 0),
    unitCost: readings.unitCost?.value ?? 0,
  };
  const given: GivenItem = {
    ...{ model: entries.model, figures, percentages, lossPeriods, decayCostFollows },
    ...{ limits, periodsPerYear, shelfPeriods },
  };
  const ready = readings.reserve?.value;
  const buffer = ready
    ? { ready, spread: 0, serviceLevel: 0, fillRate: 0 }
    : safety.promise && bufferOf(safety.promise, figures.demandRate);
  const plan = attempt(() => planOf(given, buffer, readings.currentBatch?.value));
  if (!(plan instanceof EpqError)) return { ...form, plan };
  if (plan.input) readings[plan.input] = { ...readings[plan.input], value: undefined, problem: plan.message };
  if (plan instanceof NoAnswerError) return { ...form, problem: NEVER_STOPS };
  return { ...form, problem: plan.input ? undefined : plan.message };
}

function planOf(unbuffered: GivenItem, buffer?: Buffer, batch?: number): Plan {
  const [item, limits] = [itemOf(unbuffered), limitsOf(unbuffered)];
  checkItem(item);
  // Refuses where the safety stock for a fill rate outgrows the room that the batch leaves.
  if (buffer) bestBufferedCycle(item, limits, buffer);
  const given = { ...unbuffered, reserve: buffer && reserveFor(item, limits, buffer) };
  const plan = { ...bestPlan(given), given, item };
  if (!batch) return plan;
  const saving = cycleAtBatch(item, batch).totalCost - plan.cycle.totalCost;
  return { ...plan, today: { batch, saving, breaks: limitBrokenBy(batch, item, limits, given.reserve) } };
}

function check(labels: string[]): string {
  return `No plan yet: check ${labels.map((label) => label.charAt(0).toLowerCase() + label.slice(1)).join(', ')}.`;
}

/** Why the form has no plan, in one sentence. */
export function obstacle({ readings, problem }: Form): string {
  const others = Object.entries(OTHER_LABELS).map(([key, label]) => ({ key: key as OtherKey, label }));
  const marked = [...INPUTS, ...others].filter(({ key }) => readings[key]?.problem);
  return (
    problem ?? (marked.length > 0 ? check(marked.map(({ label }) => label)) : 'Reading the linked cells…')
  );
}

/** The form, for whatever cannot go on without its plan. */
export function plannedForm(...given: Parameters<typeof readForm>): Form & { plan: Plan } {
  const form = readForm(...given);
  if (!form.plan) throw new EpqError(obstacle(form));
  return { ...form, plan: form.plan };
}

/** Formula text for each linked input, which gives its figure as the plan has it. */
export function linksOf({ readings }: Form): Partial<Record<Input['key'], string>> {
  return Object.fromEntries(
    INPUTS.map(({ key }) => [key, readings[key].formula] as const).filter(([, formula]) => formula),
  );
}
