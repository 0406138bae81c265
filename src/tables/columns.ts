import { INPUT } from '../model/inputs';
import { LIMIT_LABELS } from '../model/limits';

/** Which time a column counts: a line and its customers rest on some days, and stock on a shelf does not. */
export type Clock = 'working' | 'calendar';

export interface Column {
  label: string;
  required?: boolean;
  /** A rate is per a period, and a duration is a number of them. */
  time?: { kind: 'rate' | 'duration'; clock: Clock };
  /** Whether a percentage makes sense in it. */
  takesPercent?: boolean;
  /**
   * Its other names, best first, in lower case and without spaces. A name may end in a mark:
   * `%` it means a percentage, `^` it means a yield, `/` it counts only with a period after it.
   */
  aliases: string;
}

const workingRate = { kind: 'rate', clock: 'working' } as const;
const calendarRate = { kind: 'rate', clock: 'calendar' } as const;

const TABLE = {
  item: {
    label: 'Item',
    required: true,
    aliases:
      'sku itemcode itemnumber itemno itemid skucode skuid product productcode productid productnumber partnumber partno part material materialnumber article articlenumber stockcode itemname productname skuname name code description itemdescription',
  },
  setupCost: {
    label: INPUT.setupCost.label,
    required: true,
    aliases:
      'changeovercost costpersetup costperchangeover costperrun fixedcostperrun startupcost orderingcost ordercost',
  },
  productionRate: {
    label: INPUT.productionRate.label,
    required: true,
    time: workingRate,
    aliases:
      'production prodrate runrate linerate linespeed outputrate output throughput productioncapacity capacity/ made/ unitsmade/',
  },
  demandRate: {
    label: INPUT.demandRate.label,
    required: true,
    time: workingRate,
    aliases:
      'demand demandforecast usage usagerate consumption salesrate sales forecast salesforecast averagedemand avgdemand',
  },
  holdingCost: {
    label: INPUT.holdingCost.label,
    required: true,
    time: calendarRate,
    takesPercent: true,
    aliases:
      'carryingcost holding carrying inventoryholdingcost inventorycarryingcost storagecost unitholdingcost holdingrate% carryingrate% holdingcostrate% carryingcostrate% carryingcharge%',
  },
  defects: {
    label: INPUT.defects.label,
    time: workingRate,
    takesPercent: true,
    aliases:
      'defect defective defectives defectiveunits scrap rejects reject defectrate% scraprate% rejectrate% scrapfactor% assemblyscrap% yield^ yieldrate^ firstpassyield^ fpy^',
  },
  decayCost: {
    label: INPUT.decayCost.label,
    aliases: 'deteriorationcost spoilagecost wastecost writeoffcost',
  },
  decayRate: {
    label: INPUT.decayRate.label,
    time: calendarRate,
    takesPercent: true,
    aliases: 'decay deteriorationrate deterioration spoilagerate spoilage shrinkagerate shrinkage',
  },
  stockEffect: {
    label: INPUT.stockEffect.label,
    time: workingRate,
    takesPercent: true,
    aliases: 'displayeffect',
  },
  margin: { label: INPUT.margin.label, aliases: 'unitmargin contributionmargin' },
  unitCost: {
    label: 'Unit cost',
    aliases: 'costperunit standardcost stdcost itemcost productcost unitvalue cost',
  },
  minBatch: {
    label: LIMIT_LABELS.minBatch,
    aliases:
      'minimumbatch minbatchsize minimumbatchsize moq minlot minimumlot minlotsize minimumlotsize minorder minimumorder minrun minimumrun minqty minimumquantity',
  },
  maxBatch: {
    label: LIMIT_LABELS.maxBatch,
    aliases:
      'maximumbatch maxbatchsize maximumbatchsize maxlot maximumlot maxlotsize maximumlotsize maxorder maximumorder maxrun maximumrun maxqty maximumquantity',
  },
  batchMultiple: {
    label: LIMIT_LABELS.batchMultiple,
    aliases:
      'roundingvalue packsize packmultiple ordermultiple lotmultiple lotsizemultiple multiple roundingqty roundingquantity casepack casesize packqty packquantity increment',
  },
  maxStock: {
    label: LIMIT_LABELS.maxStock,
    aliases:
      'maximumstock maxstocklevel maximumstocklevel maxinventory maximuminventory storagecapacity storagelimit maxstorage',
  },
  shelfLife: {
    label: LIMIT_LABELS.shelfLife,
    time: { kind: 'duration', clock: 'calendar' },
    aliases: 'totalshelflife maxshelflife life/ expiry/',
  },
  setupTime: {
    label: 'Setup time',
    time: { kind: 'duration', clock: 'working' },
    aliases: 'changeovertime setupduration setup/ changeover/',
  },
  currentBatch: {
    label: 'Current batch',
    aliases:
      'currentbatchsize currentlot currentlotsize batchsize lotsize standardbatch standardlotsize fixedlotsize currentorder',
  },
  line: { label: 'Line', aliases: 'productionline workcenter workcentre machine resource linename' },
} satisfies Record<string, Column>;

export type ColumnKey = keyof typeof TABLE;
export type NumberKey = Exclude<ColumnKey, 'item' | 'line'>;

/** The columns of an item table that mean something to us. */
export const COLUMNS: Readonly<Record<ColumnKey, Column>> = TABLE;
export const COLUMN_KEYS = Object.keys(TABLE) as ColumnKey[];

export function holdsNumbers(key: ColumnKey): key is NumberKey {
  return key !== 'item' && key !== 'line';
}
