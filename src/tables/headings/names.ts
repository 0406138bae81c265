import type { ColumnKey } from '../columns';
import { isPack } from '../../plant/measures';
import type { Idea } from '../words/terms';
import type { Units } from './units';

/** What a name says about its column beyond the key. */
export type Trait =
  /** It serves only where no better name does, as a price does for the cost. */
  | 'weak'
  | 'price'
  /** An ordering cost, which suggests that the item is bought. */
  | 'ordering'
  /** The figures may be shares or amounts; the share that is good; a rate that has its losses taken off. */
  | 'rate'
  | 'yield'
  | 'net'
  /** Other systems use the name for something else. */
  | 'sales'
  | 'shrinkage'
  | 'waste'
  | 'longCycle'
  | 'stockLevel'
  /** The least stock to keep. A schedule keeps it as safety stock, and a plan leaves it alone. */
  | 'floor';

export interface Name {
  /** All of these must be in the heading, in any order. */
  ideas: Idea[];
  trait?: Trait;
  when?: (units: Units) => boolean;
}

const name = (...ideas: Idea[]): Name => ({ ideas });
const as = (trait: Trait, ...ideas: Idea[]): Name => ({ ideas, trait });
const only = (when: Name['when'], named: Name): Name => ({ ...named, when });

const isMoney = ({ money }: Units): boolean => money !== undefined;
const isTimed = ({ time, perTime }: Units): boolean => (time ?? perTime) !== undefined;
const isHourly = ({ time, perTime }: Units): boolean => (perTime ?? time)?.unit === 'hour';
const isEach = ({ each }: Units): boolean => each !== undefined;
const isTimeEach = (units: Units): boolean => isEach(units) && units.time !== undefined;
const isBrief = ({ time }: Units): boolean => time?.unit === 'second' || time?.unit === 'minute';
const isInHours = ({ time }: Units): boolean => time?.unit === 'hour';
const isQuick = ({ measure, perTime }: Units): boolean =>
  measure !== undefined && ['second', 'minute', 'hour'].includes(perTime?.unit ?? '');
const isSlow = ({ perTime }: Units): boolean =>
  ['week', 'month', 'quarter', 'year'].includes(perTime?.unit ?? '');
const counts =
  (unit: string, per: string) =>
  ({ time, perTime }: Units) =>
    time?.unit === unit && (perTime ? perTime.unit === per : time.clock === 'working');

const ANY_ITEM: Idea[] = ['item', 'sku', 'product', 'part'];
const USUAL: Idea[] = [...ANY_ITEM, 'average', 'current', 'actual'];
const SIZED: Idea[] = [...ANY_ITEM, 'size', 'level', 'quantity', 'production', 'purchase'];
const MAKING: Idea[] = ['production', 'line', 'machine', 'run', 'rate', 'speed', 'standard'];

function batchLimit(end: Idea): Name[] {
  return [
    name(end, 'batch'),
    name(end, 'order'),
    name(end, 'run'),
    name(end, 'production', 'quantity'),
    as('stockLevel', end, 'quantity'),
  ];
}

/**
 * The names of each column, best first, and the further ideas that a heading may have without becoming
 * the name of something else. Where two columns fit a heading, the first here takes it.
 */
export const NAMES: Record<ColumnKey, { names: Name[]; may: Idea[] }> = {
  item: {
    names: [
      name('item'),
      name('sku'),
      name('item', 'code'),
      name('item', 'number'),
      name('sku', 'code'),
      name('sku', 'number'),
      name('product'),
      name('product', 'code'),
      name('product', 'number'),
      name('product', 'sku'),
      name('part', 'number'),
      name('part', 'code'),
      name('part'),
      name('stock', 'code'),
      ...ANY_ITEM.map((idea) => name(idea, 'name')),
      name('name'),
      name('code'),
      name('description'),
      ...ANY_ITEM.map((idea) => name(idea, 'description')),
      name('item', 'product'),
      name('item', 'sku'),
      name('stock', 'item'),
      ...(['name', 'code', 'number'] as const).map((idea) => as('weak', 'variety', idea)),
      as('weak', 'number'),
    ],
    may: [],
  },
  line: {
    names: [
      name('line'),
      name('production', 'line'),
      name('machine'),
      name('line', 'name'),
      ...(['line', 'machine'] as const).flatMap((idea) => [name(idea, 'code'), name(idea, 'number')]),
      name('machine', 'name'),
      name('line', 'machine'),
    ],
    may: [],
  },
  family: {
    names: [name('setup', 'family'), name('setup', 'group'), name('family'), name('group')],
    may: [...ANY_ITEM, 'name', 'code', 'number'],
  },
  unitName: {
    names: [
      name('unitName'),
      only((units) => units.measure === 'unit' && !isTimed(units) && !isEach(units), as('weak')),
    ],
    may: [],
  },
  daysPerYear: { names: [only(counts('day', 'year'), name())], may: ['production', 'number'] },
  hoursPerDay: {
    names: [only((units) => units.perTime !== undefined && counts('hour', 'day')(units), name())],
    may: ['production', 'number', 'available'],
  },
  date: {
    names: [
      name('date'),
      only(
        ({ time, perTime, each, measure }) => time?.isPlural === false && !perTime && !each && !measure,
        name(),
      ),
    ],
    may: ['sales', 'order', 'number'],
  },
  hourlyRate: {
    names: [
      name('labour', 'rate'),
      only(isHourly, name('labour')),
      ...(['setup', 'line', 'machine'] as const).map((idea) => only(isHourly, name(idea, 'cost'))),
      only(isHourly, name('cost')),
      only(isHourly, name('setup', 'rate')),
      only((units) => isHourly(units) && isMoney(units), name()),
    ],
    may: ['setup', 'line', 'machine', 'labour', 'rate', 'cost', 'standard', 'average'],
  },
  setupCost: {
    names: [
      name('setup', 'cost'),
      name('run', 'cost'),
      name('batch', 'fixed', 'cost'),
      as('ordering', 'order', 'cost'),
      as('ordering', 'reorder', 'cost'),
      only(isMoney, name('setup')),
    ],
    may: [
      ...USUAL,
      'fixed',
      'standard',
      'run',
      'batch',
      'order',
      'production',
      'machine',
      'line',
      'purchase',
    ],
  },
  setupTime: {
    names: [name('setup', 'time'), only(({ time }) => time !== undefined, name('setup'))],
    may: [...USUAL, 'standard', 'run', 'batch', 'order', 'machine', 'line', 'total'],
  },
  unitTime: {
    names: [
      only(isEach, name('time')),
      only(isTimeEach, name()),
      only(isBrief, name('cycle', 'time')),
      only(isBrief, name('cycle')),
      only(isInHours, as('longCycle', 'cycle', 'time')),
      only(isInHours, as('longCycle', 'cycle')),
    ],
    may: [...USUAL, ...MAKING, 'time', 'cycle'],
  },
  unitsPerCycle: {
    names: [name('cavities'), only((units) => units.measure !== undefined && !isTimed(units), name('cycle'))],
    may: ['number', 'machine', 'quantity', 'production'],
  },
  productionRate: {
    names: [
      as('net', 'actual', 'production'),
      as('net', 'actual', 'speed'),
      as('net', 'actual', 'run', 'rate'),
      name('production'),
      name('run', 'rate'),
      name('line', 'rate'),
      name('speed'),
      only(isTimed, name('capacity')),
      only(isQuick, name()),
      only(isQuick, name('rate')),
      only(isQuick, name('yield')),
      only(isQuick, name('productivity')),
      // As "rate_kg_hr", where a heading cannot have a slash.
      only((units) => units.measure !== undefined && !isMoney(units) && isInHours(units), name('rate')),
    ],
    may: [...USUAL, ...MAKING, 'capacity', 'quantity', 'max'],
  },
  demandRate: {
    names: [
      as('weak', 'demand', 'latest'),
      as('weak', 'sales', 'latest'),
      name('demand'),
      name('sales', 'quantity'),
      only(({ measure }) => measure !== undefined, name('sales')),
      as('sales', 'sales'),
      only(isSlow, as('weak', 'quantity')),
      only((units) => isSlow(units) && units.measure !== undefined, as('weak')),
    ],
    may: [...USUAL, 'sales', 'rate', 'quantity', 'total', 'value', 'customer', 'latest'],
  },
  holdingCost: {
    names: [as('rate', 'holding', 'rate'), name('holding'), as('rate', 'storage', 'cost', 'rate')],
    may: [...USUAL, 'cost', 'stock', 'value', 'price', 'standard', 'storage'],
  },
  storageCost: {
    names: [
      name('storage', 'cost'),
      only((units) => isMoney(units) || units.form !== undefined, name('storage')),
    ],
    may: [...USUAL, 'stock'],
  },
  interestRate: { names: [name('interest')], may: ['rate', 'cost', 'storage'] },
  defects: {
    names: [as('rate', 'defect', 'rate'), name('defect'), as('yield', 'yield')],
    may: [...USUAL, 'rate', 'quantity', 'production', 'standard', 'batch'],
  },
  defectCost: {
    names: [name('defect', 'cost'), name('rework', 'cost'), name('defect', 'rework', 'cost')],
    may: [...USUAL, 'standard'],
  },
  leadTimeSd: { names: [name('lead', 'deviation')], may: [...USUAL, 'time', 'purchase', 'production'] },
  leadTime: {
    names: [name('lead')],
    may: [...USUAL, 'time', 'purchase', 'production', 'order', 'total', 'standard'],
  },
  demandSd: {
    names: [name('demand', 'deviation'), name('sales', 'deviation'), as('weak', 'deviation')],
    may: [...ANY_ITEM, 'quantity', 'rate'],
  },
  serviceLevel: { names: [name('service')], may: [...ANY_ITEM, 'cycle', 'size', 'level', 'customer', 'min'] },
  fillRate: {
    names: [only((units) => units.measure === undefined, name('fillRate'))],
    may: [...ANY_ITEM, 'service', 'customer', 'min'],
  },
  safetyStock: {
    names: [
      name('safety', 'stock'),
      name('safety', 'quantity'),
      only((units) => !isTimed(units), as('floor', 'min', 'stock')),
      only((units) => !isTimed(units), as('floor', 'min', 'onHand')),
    ],
    may: [...ANY_ITEM, 'current', 'quantity', 'size', 'level', 'min'],
  },
  safetyTime: {
    names: [
      name('safety', 'cover'),
      only(isTimed, name('safety')),
      only(isTimed, as('floor', 'min', 'cover')),
      only(isTimed, as('floor', 'min', 'stock')),
    ],
    may: [...ANY_ITEM, 'stock', 'time'],
  },
  releaseTime: {
    names: [name('release', 'time'), only(({ time }) => time?.isPlural === true, name('release'))],
    may: [...ANY_ITEM, 'lead'],
  },
  shortageCost: { names: [name('shortage', 'cost')], may: USUAL },
  runningCost: { names: [only(isEach, name('run', 'cost'))], may: [...USUAL, 'line', 'machine', 'standard'] },
  decayCost: { names: [name('decay', 'cost'), name('shrinkage', 'cost'), name('waste', 'cost')], may: USUAL },
  decayRate: {
    names: [name('decay'), as('shrinkage', 'shrinkage'), as('waste', 'waste')],
    may: [...USUAL, 'rate', 'stock', 'storage'],
  },
  stockEffect: { names: [name('stockEffect')], may: [] },
  margin: { names: [name('margin')], may: [] },
  efficiency: { names: [name('efficiency')], may: [...USUAL, 'line', 'machine', 'rate', 'production'] },
  priceUnit: { names: [name('priceUnit')], may: [] },
  unitCost: {
    names: [
      only((units) => isEach(units) || units.measure !== undefined, name('cost')),
      name('standard', 'cost'),
      name('standard', 'price'),
      name('cost', 'price'),
      name('purchase', 'cost'),
      name('purchase', 'price'),
      as('weak', 'cost'),
      only((units) => isEach(units) || units.measure !== undefined, as('weak', 'value')),
      as('weak', 'latest', 'cost'),
      as('weak', 'stock', 'price'),
      as('price', 'price'),
    ],
    may: [...USUAL, 'standard', 'production', 'purchase'],
  },
  minBatch: { names: batchLimit('min'), may: [...SIZED, 'order'] },
  maxBatch: { names: batchLimit('max'), may: [...SIZED, 'order'] },
  batchMultiple: { names: [name('multiple')], may: [...SIZED, 'batch', 'order'] },
  maxStock: {
    names: [
      name('max', 'stock'),
      name('max', 'storage'),
      name('storage', 'capacity'),
      name('storage', 'limit'),
      name('stock', 'limit'),
      only(({ measure }) => isPack(measure), name('max')),
    ],
    may: [...ANY_ITEM, 'size', 'level', 'quantity', 'stock', 'storage', 'capacity', 'value'],
  },
  remainingLife: {
    names: [name('remaining', 'life'), name('customer', 'life')],
    may: ['min', 'customer', 'time'],
  },
  shelfLife: { names: [name('life')], may: [...ANY_ITEM, 'total', 'max', 'time', 'average'] },
  currentBatch: {
    names: [
      name('current', 'batch'),
      name('current', 'order'),
      name('current', 'run', 'quantity'),
      as('weak', 'batch', 'size'),
      as('weak', 'batch', 'quantity'),
      as('weak', 'standard', 'batch'),
      as('weak', 'reorder', 'quantity'),
    ],
    may: [...SIZED, 'standard', 'fixed', 'average', 'actual'],
  },
  onHand: {
    names: [
      name('onHand'),
      name('current', 'stock'),
      name('actual', 'stock'),
      name('stock'),
      as('weak', 'available'),
    ],
    may: [...ANY_ITEM, 'stock', 'quantity', 'level', 'current', 'total', 'storage', 'available'],
  },
  packUnits: {
    names: [
      only(({ each, measure }) => isPack(each?.measure) && measure !== undefined, name()),
      ...(['quantity', 'size'] as const).map((idea) =>
        only(({ each, measure }) => isPack(each?.measure ?? measure), name(idea)),
      ),
    ],
    may: ['quantity', 'number'],
  },
};
