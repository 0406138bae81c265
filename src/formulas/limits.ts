import { LIMIT_LABELS, SLACK, type LimitKey } from '../model/limits';
import { batchReaching, beyondCeiling, curveOf, type Line } from './curves';
import { costOfBatch } from './cycle';
import { NEVER_STOP, type Optimum } from './optimum';
import { defineReserve, type BufferTerms } from './safety';
import { firstProblem, inline, number, text, UNLIMITED, unless, type Check, type Define } from './terms';

export const NO_ROOM = 'No batch fits: the safety stock leaves too little of Max stock or Shelf life.';

const [MORE, LESS] = [`(1+${number(SLACK)})`, `(1-${number(SLACK)})`];

export interface AllowedBatch {
  /** Why no batch is allowed, or "". */
  problem: string;
  /** Formula text, valid where there is no problem. */
  batch: string;
  limitedBy(batch: string): string;
  /** The best batch without limits. */
  ideal: string;
  /** The largest batch that any one limit allows, and formula text for that limit's name. */
  cap: string;
  capName: string;
  /** The largest batch that they all allow. */
  highest: string;
  /** The most stock that the limits allow, if the table has such a limit and a safety stock. */
  room?: string;
}

/** Each is a term that is 0 for none. */
export interface LimitTerms extends Record<LimitKey, string> {
  /** Whether the limits on stock are there only for the day that someone types one. They then get no steps. */
  isStockFree: boolean;
}

/** The twin of `model/limits.ts` in formula text. */
export function defineAllowedBatch(
  line: Line,
  optimum: Optimum,
  limits: LimitTerms,
  buffer: BufferTerms | undefined,
  define: Define,
): AllowedBatch {
  const { minBatch, maxBatch, batchMultiple: multiple, maxStock, shelfLife } = limits;
  const curve = curveOf(line);
  const label = (key: LimitKey): string => text(LIMIT_LABELS[key]);
  const orNone = (limit: string): string => `IF(${limit}>0,${limit},${UNLIMITED})`;

  // A line that should never stop can still be planned, if a limit stops it.
  const blocked = line.drain
    ? define('Problem before limits', `IF(${optimum.problem}=${text(NEVER_STOP)},"",${optimum.problem})`)
    : optimum.problem;
  const step = unless(blocked, define);
  const ideal = step(
    'Best batch without limits',
    line.drain
      ? `IF(${optimum.problem}="",${batchReaching(line, optimum.peak)},${UNLIMITED})`
      : batchReaching(line, optimum.peak),
  );
  const ofStock = limits.isStockFree && !buffer ? inline : step;
  const fresh = (line.drain ? ofStock : inline)(
    'Stock that sells in time',
    `IFERROR(MIN(${curve.stockLasting(shelfLife)},${UNLIMITED}),0)`,
  );
  const room = (line.drain ? step : ofStock)('Most stock', `MIN(${orNone(maxStock)},${orNone(fresh)})`);
  const reserve = buffer && defineReserve(line, buffer, room, step);
  const peak = reserve ? `(${room}-${reserve})` : room;
  const byStock = `IF(OR(${room}>=${UNLIMITED},${beyondCeiling(line, peak)}),${UNLIMITED},${batchReaching(line, peak)})`;
  const cap = step(
    'Largest batch',
    `MIN(${orNone(maxBatch)},${reserve ? `IF(${peak}>0,${byStock},0)` : byStock})`,
  );
  const roomName = `IF(${room}=${maxStock},${label('maxStock')},${label('shelfLife')})`;
  const capName = `IF(${cap}=${maxBatch},${label('maxBatch')},${roomName})`;
  const lowest = step(
    'Lowest allowed',
    `IF(${multiple}>0,${multiple}*MAX(1,ROUNDUP(${minBatch}/${multiple}*${LESS},0)),${minBatch})`,
  );
  const highest = step(
    'Highest allowed',
    `IF(AND(${multiple}>0,${cap}<${UNLIMITED}),${multiple}*INT(${cap}/${multiple}*${MORE}),${cap})`,
  );

  const atOdds = `IF(${minBatch}>${cap},${label('minBatch')},IF(${multiple}>${cap},"",${label('minBatch')}&", ")&${label('batchMultiple')})`;
  const problem = define(
    'Why there is no plan',
    firstProblem([
      [`${blocked}<>""`, blocked],
      ...(reserve ? [[`${cap}=0`, text(NO_ROOM)] satisfies Check] : []),
      [`MIN(${ideal},${cap})>=${UNLIMITED}`, optimum.problem],
      [`${lowest}>${highest}*${MORE}`, `"No batch fits: "&${atOdds}&" and "&${capName}&" conflict."`],
    ]),
  );

  const hasChoice = `AND(${multiple}>0,${ideal}<${UNLIMITED})`;
  const nearest = cheaperMultiple(line, ideal, multiple, (heading, formula) =>
    unless(problem, define)(heading, `IF(${hasChoice},${formula},"")`),
  );
  const wanted = unless(problem, define)('Wanted batch', `IF(${hasChoice},${nearest},${ideal})`);

  return {
    problem,
    room: reserve && room,
    ideal,
    cap,
    capName,
    highest,
    batch: `MAX(MIN(${wanted},${highest}),${lowest})`,
    limitedBy: (batch) =>
      firstProblem(
        [
          [`ABS(${batch}-${ideal})<=${number(SLACK)}*${batch}`, '""'],
          [`OR(${ideal}<${minBatch},${wanted}<${lowest}*${LESS})`, label('minBatch')],
          [`OR(${ideal}>${cap},${wanted}>${highest}*${MORE})`, capName],
        ],
        label('batchMultiple'),
      ),
  };
}

/** Of the multiples on either side of the ideal batch, the one that costs less. */
function cheaperMultiple(line: Line, ideal: string, multiple: string, define: Define): string {
  const count = `MAX(1,INT(${ideal}/${multiple}))`;
  // A cost of A/Q + B·Q is the same at two batches whose geometric mean is the ideal one.
  if (!line.drain)
    return `${multiple}*(${count}+IF((${ideal}/${multiple})^2>${count}*(${count}+1)*${MORE},1,0))`;

  const costOf = (name: string, batch: string): string =>
    define(
      `${name}: total cost`,
      costOfBatch(line, batch, (heading, formula) => define(`${name}: ${heading.toLowerCase()}`, formula)),
    );
  const [below, above] = [`(${multiple}*${count})`, `(${multiple}*(${count}+1))`];
  const [costBelow, costAbove] = [costOf('Multiple below', below), costOf('Multiple above', above)];
  return `IF(${costAbove}<${costBelow}-${number(SLACK)}*ABS(${costBelow}),${above},${below})`;
}
