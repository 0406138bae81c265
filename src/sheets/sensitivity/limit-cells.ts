import { firstProblem, number, text, type Check } from '../../formulas/terms';
import { hasLimits } from '../../model/given';
import { LIMIT_LABELS, NOTICEABLE, type LimitKey } from '../../model/limits';
import type { Flow } from '../builder';
import { putWorking } from './list';
import type { SensitivityRequest } from './request';
import type { Allowed, Basis } from './solved';
import { shelfUnit, type WorkingTime } from './working-time';
import { addYellowCells, type YellowCell } from './yellow-cells';

export const CURRENT_BATCH = 'current_batch';
const SAFETY_STOCK = 'safety_stock';

const LIMITS: Record<LimitKey, { name: string; help: string }> = {
  shelfLife: { name: 'shelf_life', help: 'The longest that a unit may wait. Empty is no limit.' },
  minBatch: { name: 'min_batch', help: 'The least that may be started.' },
  maxBatch: { name: 'max_batch', help: 'The most that may be started.' },
  batchMultiple: { name: 'batch_multiple', help: 'A batch is a whole number of these, such as pallets.' },
  maxStock: { name: 'max_stock', help: 'The most that there is room for.' },
};
const KEYS = Object.keys(LIMITS) as LimitKey[];

function hasReserve({ given }: SensitivityRequest): boolean {
  return hasLimits(given) && Boolean(given.reserve);
}

/** Today's batch where it is given, and all the limits where one is. Returns a check for each cell. */
export function addLimitCells(report: Flow, request: SensitivityRequest): Check[] {
  const { given, currentBatch, period } = request;
  const cells: YellowCell[] = [];
  if (currentBatch) {
    const help = 'What is started each run now, defects included.';
    cells.push({
      label: 'Today’s batch',
      name: CURRENT_BATCH,
      content: currentBatch,
      unit: 'units per run',
      help,
    });
  }
  for (const key of hasLimits(given) ? KEYS : []) {
    const unit = key === 'shelfLife' ? shelfUnit(period) : 'units';
    cells.push({ ...LIMITS[key], label: LIMIT_LABELS[key], content: given.limits?.[key] || undefined, unit });
  }
  if (hasReserve(request)) {
    const help = 'It takes up room and shelf life. Its own cost is left out.';
    cells.push({ label: 'Safety stock', name: SAFETY_STOCK, content: given.reserve, unit: 'units', help });
  }
  if (cells.length === 0) return [];
  const title = !currentBatch ? 'Limits' : hasLimits(given) ? 'Today’s batch and limits' : 'Today’s batch';
  return addYellowCells(report, title, cells).checks;
}

/** The limits as numbers, with the shelf life in periods of work. */
export function addLimitTerms(
  workings: Flow,
  request: SensitivityRequest,
  time: WorkingTime,
): Basis['limits'] {
  if (!hasLimits(request.given)) return undefined;
  const put = (label: string, name: string, scale = ''): string =>
    putWorking(workings, label, `IF(ISNUMBER(${name}),${name}${scale},0)`);
  const terms = KEYS.map((key) => [
    key,
    put(LIMIT_LABELS[key], LIMITS[key].name, key === 'shelfLife' ? `/${time.shelfPeriods}` : ''),
  ]);
  return {
    ...(Object.fromEntries(terms) as Record<LimitKey, string>),
    isStockFree: false,
    reserve: hasReserve(request) ? put('Safety stock', SAFETY_STOCK) : undefined,
  };
}

/** The twin of `limitBrokenBy` in `model/limits.ts`: formula text for the limit's name, or "". */
export function limitBrokenBy(
  batch: string,
  {
    minBatch,
    batchMultiple: multiple,
  }: Pick<Record<LimitKey, string>, 'minBatch'> & { batchMultiple?: string },
  { cap, capName }: Allowed,
): string {
  const margin = number(NOTICEABLE);
  const isOff = `IF(${multiple}>0,ABS(${batch}-${multiple}*ROUND(${batch}/${multiple},0))>${margin}*${batch},FALSE)`;
  return firstProblem([
    [`${batch}>${cap}*(1+${margin})`, capName],
    [`${batch}<${minBatch}*(1-${margin})`, text(LIMIT_LABELS.minBatch)],
    ...(multiple ? [[isOff, text(LIMIT_LABELS.batchMultiple)] satisfies Check] : []),
  ]);
}
