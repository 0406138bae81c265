import { defineLine, type Line } from '../../formulas/curves';
import { defineCycleAtBatch, defineCycleAtPeak } from '../../formulas/cycle';
import { defineAllowedBatch } from '../../formulas/limits';
import { defineOptimum, defineProblem } from '../../formulas/optimum';
import { firstProblem, text, unless, type Check, type Define, type InputTerms } from '../../formulas/terms';
import type { GivenInput, GivenKey } from '../../model/given';
import { isInstant, mapInputs } from '../../model/inputs';
import { formula } from '../builder';
import { FORMAT } from '../look';
import type { Content } from '../spec';
import { numberOf, Table } from '../table';
import { LOSS_TIME } from './inputs';
import type { Basis, Best, Scenario, Scenarios, Solved } from './solved';

export const NO_BATCH_FITS = 'No batch fits';
/** For the sentence that names the limits in conflict. Its column lies beyond the report. */
const CONFLICT_WIDTH = 56;

/** An input's label, and the cell that holds the step by which it changes. */
export interface Variation {
  input: Content;
  step: string;
}

/** An input's figure in a case, as formula text. */
export interface CaseFigure {
  value: string;
  /** Holds where the case sets this figure itself, as typing over its cell would. */
  isSet: string;
}

/** Each case is the sheet's named inputs with some variations. `checks` apply to every case. */
export function addScenarios(basis: Basis, checks: Check[], cases: Variation[][]): Scenarios {
  const table = new Table(basis.workings, cases.length);

  const slots = Array.from({ length: Math.max(...cases.map(({ length }) => length)) }, (_, slot) => ({
    varied: table.column('Input changed', (index) => cases[index]?.[slot]?.input ?? 'None'),
    change: table.column('Change', (index) => {
      const step = cases[index]?.[slot]?.step;
      return step ? formula(`IF(ISNUMBER(${step}),${step},0)`) : 0;
    }),
  }));
  for (const { change } of slots) table.sheet.style(table.range(change), { numberFormat: FORMAT.change });

  const figureOf = ({ name, label }: GivenInput): CaseFigure => {
    const factors = slots.map(({ varied, change }) => `*IF(${varied}=${text(label)},1+${change},1)`);
    const isSet = slots.map(({ varied, change }) => `AND(${varied}=${text(label)},${change}<>0)`);
    return { value: `IF(ISNUMBER(${name}),${name},0)${factors.join('')}`, isSet: `OR(${isSet.join(',')})` };
  };
  const checksOf = (index: number): Check[] => [
    ...checks,
    ...(cases[index] ?? []).map(({ step }): Check => [
      `NOT(ISNUMBER(${step}))`,
      text('Step is not a number'),
    ]),
  ];
  return { ...solveCases(basis, table, figureOf, checksOf), change: slots[0]?.change ?? '0' };
}

/** Adds the columns that take each row from its figures, as they were given, to its best cycle. */
export function solveCases(
  basis: Basis,
  table: Table,
  figureOf: (input: GivenInput, row: number) => CaseFigure,
  checksOf: (row: number) => Check[],
): Solved {
  const { given, inputs, decayCostFollows } = basis;
  const { define } = table;
  // Where there is no production rate, 1 passes the check that it is above 0.
  const figures: Record<GivenKey, string> = {
    ...mapInputs(({ required }) => (required ? '1' : '0')),
    unitCost: '0',
  };
  for (const input of inputs) {
    figures[input.key] = table.column(input.label, (row) => {
      const { value, isSet } = figureOf(input, row);
      const mayFollow = input.key === 'decayCost' && decayCostFollows;
      return formula(mayFollow ? `IF(AND(${mayFollow},NOT(${isSet})),${figures.unitCost},${value})` : value);
    });
  }
  const line = defineLine(
    { ...inModelUnits(basis, figures, define), ...(isInstant(given.figures) && { instant: 'TRUE' }) },
    given.model,
    define,
  );
  const earlier = table.column('Bad entry', (index) => formula(firstProblem(checksOf(index))));
  const best = defineBest(basis, line, defineProblem(line, earlier, define), table);
  return { table, figures, line, ...best, solved: define('Solved', `IF(${best.problem}="",1,0)`) };
}

/** The twin of `itemOf` in `model/given.ts`. A loss that no rate gives comes to -1, which is out of range. */
function inModelUnits({ given, time }: Basis, figures: Record<GivenKey, string>, define: Define): InputTerms {
  const terms = mapInputs(({ key }) => figures[key]);
  const { defects, productionRate, holdingCost, unitCost, decayRate } = figures;
  if (given.percentages.includes('defects') && !isInstant(given.figures))
    terms.defects = define('Defects in units', `${defects}*${productionRate}`);
  if (given.percentages.includes('holdingCost'))
    terms.holdingCost = define(
      'Holding cost in money',
      `IF(${time.periodsPerYear}>0,${holdingCost}*${unitCost}/${time.periodsPerYear},0)`,
    );
  if (given.lossPeriods !== undefined)
    terms.decayRate = define(
      'Decay as a rate',
      `IFERROR(LN(1/(1-${decayRate}))/${LOSS_TIME}*${time.shelfPeriods},-1)`,
    );
  return terms;
}

/** The cheapest cycle that the sheet's limits allow. `earlier` is a problem that comes first. */
export function defineBest({ limits }: Basis, line: Line, earlier: string, table: Table): Best {
  const { define } = table;
  const optimum = defineOptimum(line, earlier, define);
  if (!limits)
    return {
      problem: optimum.problem,
      best: defineCycleAtPeak(line, optimum.peak, unless(optimum.problem, define)),
    };

  const buffer = limits.reserve && { ready: limits.reserve, spread: '0', serviceLevel: '0', fillRate: '0' };
  const found = defineAllowedBatch(line, optimum, limits, buffer || undefined, define);
  table.sheet.spec.columnWidths[numberOf(found.problem) - 1] = CONFLICT_WIDTH;
  const problem = define(
    'The same in short',
    `IF(OR(${found.problem}="",${found.problem}=${optimum.problem}),${found.problem},${text(NO_BATCH_FITS)})`,
  );
  const step = unless(problem, define);
  const batch = step('Batch', found.batch);
  const { ideal, cap, highest } = found;
  return {
    problem,
    best: defineCycleAtBatch(line, batch, step),
    allowed: {
      ...{ ideal, cap, highest, conflict: found.problem },
      capName: step('Tightest limit', found.capName),
      limitedBy: step('Batch is set by', found.limitedBy(batch)),
    },
  };
}

export function scenarioAt(
  { table, figures, line, problem, best, allowed }: Solved,
  index: number,
): Scenario {
  return {
    figures: table.row(figures, index),
    line: table.row(line, index),
    problem: table.cell(problem, index),
    best: table.row(best, index),
    allowed: allowed && table.row(allowed, index),
  };
}
