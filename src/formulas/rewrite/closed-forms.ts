import { mapInputs, type Model } from '../../model/inputs';
import { readModel } from '../../model/rules';
import { readMeasure, type ServiceMeasure } from '../../model/safety';
import { SIGNATURES, type FunctionName } from '../../signatures/signatures';
import { beyondCeiling, defineLine, type Line } from '../curves';
import { defineCycleAtBatch, defineCycleAtPeak, stockAt, type Figures } from '../cycle';
import { keepsUp } from '../optimum';
import { cycleFactor, spreadOf } from '../safety';
import { inline } from '../terms';
import type { Argument, Guard } from './argument';
import { lotsCost, MOST_LIVE_PERIODS, periodsIn } from './lots-cost';
import { paperCycle } from './paper';

/** No native formula is equivalent. The message says why, for the user. */
export class NoNativeForm extends Error {}

export interface Call {
  /** By parameter name. One that is left out is absent. */
  given: Partial<Record<string, Argument>>;
  guard: Guard;
}

/** Nothing where a cell or a formula chooses the model. */
export function modelIn(given: Call['given']): Model | undefined {
  const term = given.model?.term ?? '""';
  if (term === '""' || term === '0') return 'paper';
  return /^"[^"]*"$/.test(term) ? readModel(term.slice(1, -1)) : undefined;
}

function lineOf({ given, guard }: Call): Line {
  const model = modelIn(given);
  if (!model) throw new NoNativeForm('Its model is chosen by a cell or a formula.');
  const inputs = mapInputs(({ key, name, required, exactOnly }) =>
    // A line that keeps up has a rate above 0.
    key === 'productionRate'
      ? (given[name]?.term ?? '0')
      : guard.accept(given[name], required ? '>0' : exactOnly && model === 'paper' ? '=0' : '>=0'),
  );
  const line = defineLine(inputs, model, inline);
  guard.demand(`(${keepsUp({ ...line, climb: line.climb.replace(/^\((.*)\)$/, '$1') })})`);
  return line;
}

/** A figure of the cycle through the given peak stock, or else through the best one. */
function ofCycle(figure: (cycle: Figures, line: Line, call: Call) => string): (call: Call) => string {
  return (call) => {
    const line = lineOf(call);
    const peak = call.given.q && call.guard.accept(call.given.q, '>0');
    if (!line.drain) return figure(paperCycle(line, peak), line, call);
    if (!peak) throw new NoNativeForm('The exact model’s optimum has no closed form.');
    const formula = figure(defineCycleAtPeak(line, peak, inline), line, call);
    return `IF(${beyondCeiling(line, peak)},NA(),${formula})`;
  };
}

function stock(cycle: Figures, line: Line, { given, guard }: Call): string {
  return stockAt(line, cycle, guard.accept(given.time, '>=0'));
}

function decayRate({ given, guard }: Call): string {
  const share = guard.accept(given.share_lost, '>=0');
  const periods = guard.accept(given.periods, '>0');
  guard.demand(`(1*${share}<1)`);
  // 1 − share would lose the digits of a tiny share.
  return `IF(1*${share}<1E-5,${share}*(1+${share}/2),-LN(1-${share}))/${periods}`;
}

/** Nothing where a cell or a formula chooses the measure. */
export function measureIn(given: Call['given']): ServiceMeasure | undefined {
  const term = given.measure?.term ?? '""';
  if (term === '""' || term === '0') return 'cycle';
  return /^"[^"]*"$/.test(term) ? readMeasure(term.slice(1, -1)) : undefined;
}

function safetyStock({ given, guard }: Call): string {
  if (measureIn(given) !== 'cycle')
    throw new NoNativeForm('The safety stock for a fill rate has no closed form.');
  const spread = spreadOf(
    guard.accept(given.demand_rate, '>0'),
    guard.accept(given.demand_sd, '>=0'),
    guard.accept(given.lead_time, '>0'),
    guard.accept(given.lead_time_sd, '>=0'),
  );
  const level = guard.accept(given.service_level, '>0');
  guard.demand(`(1*${level}<1)`);
  guard.accept(given.batch, '>=0');
  return `${cycleFactor(level)}*${spread}`;
}

function cheapestLots(): never {
  throw new NoNativeForm('The cheapest lots come from a search, which no native formula can do.');
}

function costOfLots({ given, guard }: Call): string {
  const periods = periodsIn(given);
  if (!periods)
    throw new NoNativeForm(
      'To stay live, its lots and demands must be plain ranges of one shape, and its other inputs numbers, cells or such ranges.',
    );
  if (periods > MOST_LIVE_PERIODS)
    throw new NoNativeForm(`It has over ${MOST_LIVE_PERIODS} periods, too many for a native formula.`);
  return lotsCost(given, guard);
}

/** The formula around the call may take one number from the table, and spill nothing. */
function table(_: Call, name: FunctionName): never {
  throw new NoNativeForm(`It uses EPQ.${name}, which returns a table and has no native formula.`);
}

const CLOSED_FORMS: Record<FunctionName, (call: Call, name: FunctionName) => string> = {
  QSTAR: ofCycle(({ peakStock }) => peakStock),
  TC: ofCycle(({ totalCost }) => totalCost),
  T1: ofCycle(({ cycleTime }) => cycleTime),
  CYCLETIME: ofCycle(({ cycleTime }) => cycleTime),
  RUNTIME: ofCycle(({ runTime }) => runTime),
  BATCH: ofCycle(({ batch }) => batch),
  PEAK: (call) =>
    defineCycleAtBatch(lineOf(call), call.guard.accept(call.given.batch, '>0'), inline).peakStock,
  STOCK: ofCycle(stock),
  DECAYRATE: decayRate,
  SENSITIVITY: table,
  PLAN: table,
  WHEEL: table,
  SAFETYSTOCK: safetyStock,
  REORDERPOINT: (call) =>
    `${call.given.demand_rate?.term ?? 0}*${call.given.lead_time?.term ?? 0}+${safetyStock(call)}`,
  LOTS: cheapestLots,
  LOTSCOST: costOfLots,
  DISCOUNT: table,
  BACKORDER: table,
};

export function returnsTable(name: FunctionName): boolean {
  return CLOSED_FORMS[name] === table;
}

export function byParameter<T>(name: FunctionName, args: T[]): Partial<Record<string, T>> {
  return Object.fromEntries(SIGNATURES[name].parameters.map(({ name }, index) => [name, args[index]]));
}

/** The function as native formula text, which holds wherever the guard's conditions do. */
export function closedForm(name: FunctionName, args: (Argument | undefined)[], guard: Guard): string {
  return CLOSED_FORMS[name]({ given: byParameter(name, args), guard }, name);
}
