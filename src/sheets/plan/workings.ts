import { defineLine, goodShare, ifInstant, peakOfBatch, type Line } from '../../formulas/curves';
import { defineAllowedBatch, NO_ROOM, type AllowedBatch } from '../../formulas/limits';
import { defineOptimum, defineProblem, paperPeak } from '../../formulas/optimum';
import { defineSafetyStock, spreadOf, type BufferTerms } from '../../formulas/safety';
import { firstProblem, number, text, unless, type Check, type Define } from '../../formulas/terms';
import { ROOM_SLACK } from '../../model/buffer';
import { INPUT, INSTANT_WORD, type InputKey, type Model } from '../../model/inputs';
import { REFUSALS } from '../../tables/row-figures';
import { hasSafety } from '../../planning/results';
import { COLUMNS, type NumberKey } from '../../tables/columns';
import { deriver, firstOf, type Arithmetic, type Lookup } from '../../tables/derive';
import { MOST_EFFICIENCY } from '../../tables/values/extras';
import { scaledBy, type InputColumns } from './inputs';

export const NOT_A_NUMBER = 'An input is not a number.';

export interface Workings {
  line: Line;
  allowed: AllowedBatch;
  /** Why the row's own figures cannot be used, or "". */
  badEntry: string;
  /** Where the table has inputs for safety stock. */
  buffer?: BufferTerms;
  leadTime: string;
  setupTime: string;
  currentBatch: string;
  usesUnitCost: string;
}

/** Sums are in brackets, and a product needs none unless it divides. */
const FORMULAS: Arithmetic<string> = {
  one: '1',
  plus: (one, other) => `(${one}+${other})`,
  minus: (one, other) => `(${one}-${other})`,
  times: (one, other) => `${one}*${other}`,
  over: (one, other) => `IF(${other}>0,${one}/(${other}),0)`,
  when: (test, then, otherwise = '0') => `IF(${test}>0,${then},${otherwise})`,
};

/** The twin of `tables/row-figures.ts`, and then the search for the cheapest allowed batch. */
export function addWorkings(model: Model, inputs: InputColumns, badBasis: Check[], define: Define): Workings {
  const { fields, numbers } = inputs;
  const lookUp: Lookup<string> = (key, isShare) =>
    firstOf(
      FORMULAS,
      ...fields
        .filter((field) => field.key === key && field.isShare === isShare)
        .map(
          ({ column, factor }) => (column === inputs.instant ? `N(${column})` : column) + scaledBy(factor),
        ),
    );
  const has = (...keys: NumberKey[]): boolean => fields.some(({ key }) => keys.includes(key));
  const columns = new Map<NumberKey, string>();
  const derive = deriver(FORMULAS, lookUp, (key): string => term(key));
  const term = (key: NumberKey): string => columns.get(key) ?? derive(key) ?? '0';
  /** A figure that is not used as it stands gets a column, where a bad entry counts as 0 until it is named. */
  const asUsed = (key: NumberKey, formula = term(key)): string => {
    if (fields.some(({ column }) => column === formula)) return formula;
    const name = key in INPUT ? INPUT[key as InputKey].symbol : COLUMNS[key].label;
    columns.set(key, define(`${name} as used`, `IFERROR(${formula},0)`));
    return term(key);
  };

  const instant =
    inputs.instant && define('Instant as used', `IFERROR(${inputs.instant}=${text(INSTANT_WORD)},FALSE)`);
  const decayCost = fields.find(({ key }) => key === 'decayCost')?.column;
  const usesUnitCost = `IFERROR(AND(ISBLANK(${decayCost}),${term('decayRate')}>0,${term('unitCost')}>0),FALSE)`;
  const terms = {
    productionRate: asUsed(
      'productionRate',
      ifInstant({ instant }, text(INSTANT_WORD), term('productionRate')),
    ),
    setupCost: asUsed('setupCost'),
    defects: asUsed('defects', ifInstant({ instant }, lookUp('defects', true) ?? '0', term('defects'))),
    demandRate: asUsed('demandRate'),
    holdingCost: asUsed('holdingCost'),
    // Always a column, and so there is always an "as used" to end the inputs when the sheet is read back.
    decayCost: asUsed('decayCost', `IF(${usesUnitCost},${term('unitCost')},${term('decayCost')})`),
    decayRate: asUsed('decayRate'),
    stockEffect: model === 'exact' ? asUsed('stockEffect') : '0',
    margin: model === 'exact' ? asUsed('margin') : '0',
    defectCost: has('defectCost') ? asUsed('defectCost') : '0',
  };
  const shelfLife = asUsed('shelfLife');
  const setupTime = asUsed('setupTime');
  const ifGiven = (key: NumberKey): string => (term(key) === '0' ? '0' : asUsed(key));
  const leadTime = ifGiven('leadTime');
  const spread = spreadOf(terms.demandRate, `(${term('demandSd')})`, leadTime, term('leadTimeSd'));
  const buffer = hasSafety({ fields })
    ? {
        ready: ifGiven('safetyStock'),
        serviceLevel: ifGiven('serviceLevel'),
        fillRate: ifGiven('fillRate'),
        spread: has('serviceLevel', 'fillRate')
          ? define('Spread over the lead time', `IFERROR(${spread},0)`)
          : '0',
      }
    : undefined;

  const unitDefects = lookUp('defects', false);
  const checks: (Check | false | undefined | '')[] = [
    ...badBasis,
    [`COUNT(${numbers})${instant ? `+IF(${instant},1,0)` : ''}<COUNTA(${numbers})`, text(NOT_A_NUMBER)],
    [`MIN(${numbers})<0`, text('An input is negative.')],
    ...(['setupCost', 'productionRate', 'demandRate', 'holdingCost'] as const).map((key): Check => [
      `${terms[key]}=0`,
      text(`${INPUT[key].label} is 0 or empty.`),
    ]),
    has('interestRate') && [
      `AND(${term('interestRate')}>0,${term('unitCost')}=0)`,
      text('Unit cost is 0 or empty.'),
    ],
    has('efficiency') && [`${term('efficiency')}>${MOST_EFFICIENCY}`, text(REFUSALS.efficiency)],
    instant && unitDefects && [`AND(${instant},${unitDefects}>0)`, text(REFUSALS.instantDefects)],
    ...(['serviceLevel', 'fillRate'] as const)
      .filter((key) => has(key))
      .map((key): Check => [`${term(key)}>=1`, text(REFUSALS.level(COLUMNS[key].label))]),
    has('remainingLife') && [
      `AND(${lookUp('shelfLife', false)}>0,${shelfLife}<=0)`,
      text(REFUSALS.noLifeLeft),
    ],
    model === 'paper' &&
      has('stockEffect', 'margin') && [
        `${term('stockEffect')}+${term('margin')}>0`,
        text('Stock effect and Margin need the exact model.'),
      ],
  ];
  const badEntry = define('Bad entry', firstProblem(checks.filter((check) => Array.isArray(check))));

  const line = defineLine({ ...terms, ...(instant && { instant }) }, model, unless(badEntry, define));
  const problem = defineProblem(line, badEntry, define);
  const optimum = line.drain ? defineOptimum(line, problem, define) : { problem, peak: paperPeak(line) };
  const limits = {
    minBatch: term('minBatch'),
    maxBatch: term('maxBatch'),
    batchMultiple: term('batchMultiple'),
    maxStock: term('maxStock'),
    shelfLife,
    isStockFree: !fields.some(
      ({ key, entries }) => (key === 'maxStock' || key === 'shelfLife') && entries.length > 0,
    ),
  };
  return {
    line,
    allowed: defineAllowedBatch(line, optimum, limits, buffer, define),
    badEntry,
    buffer,
    leadTime,
    setupTime,
    currentBatch: term('currentBatch'),
    usesUnitCost,
  };
}

/** The safety stock for the allowed batch. A fill rate's depends on the batch, so only then is it known to fit. */
export function defineSafety(
  { line, allowed, buffer }: Workings,
  define: Define,
): { problem: string; safetyStock?: string } {
  const { problem, room } = allowed;
  if (!buffer) return { problem };
  const step = unless(problem, define);
  if (buffer.fillRate === '0') return { problem, safetyStock: defineSafetyStock(buffer, '0', step) };
  const batch = step('Batch for the fill rate', allowed.batch);
  const safetyStock = step(
    'Safety stock for it',
    defineSafetyStock(buffer, `${batch}*${goodShare(line)}`, step),
  );
  if (!room) return { problem, safetyStock };
  const overflows = `${peakOfBatch(line, batch)}+${safetyStock}>${room}*(1+${number(ROOM_SLACK)})`;
  return {
    safetyStock,
    problem: define(
      'Problem with the safety stock',
      firstProblem([
        [`${problem}<>""`, problem],
        [overflows, text(NO_ROOM)],
      ]),
    ),
  };
}
