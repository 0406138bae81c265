/** How surely a heading names its column, which decides between two that give the same input. */
import { COLUMNS, type NumberKey } from '../columns';
import { splitWords } from '../words/split';
import { IDEAS, type Term } from '../words/terms';
import type { Counting } from './figures';

/** Lower is surer. Units and anything in brackets make no difference. */
export const STANDING = {
  /** The user said what the column is. */
  chosen: 0,
  /** "Demand rate" */
  label: 1,
  /** "Annual demand" */
  shortLabel: 2,
  /** "Annual usage" */
  usualName: 3,
  /** "Average weekly demand" */
  qualified: 4,
  /** "Shipments" */
  otherWords: 5,
};

/** The trade's usual names, without spaces. Tables rely on these to beat any other wording, so none may go. */
const USUAL_NAMES: Partial<Record<NumberKey, string>> = {
  setupCost:
    'changeovercost costpersetup costperchangeover costperrun fixedcostperrun startupcost orderingcost ordercost',
  productionRate:
    'production prodrate runrate linerate linespeed outputrate output throughput productioncapacity capacity made unitsmade',
  demandRate:
    'demand demandforecast usage usagerate consumption salesrate sales forecast salesforecast averagedemand avgdemand',
  holdingCost:
    'carryingcost holding carrying inventoryholdingcost inventorycarryingcost storagecost unitholdingcost holdingrate carryingrate holdingcostrate carryingcostrate carryingcharge',
  defects:
    'defect defective defectives defectiveunits scrap rejects reject defectrate scraprate rejectrate scrapfactor assemblyscrap yield yieldrate firstpassyield fpy',
  decayCost: 'deteriorationcost spoilagecost wastecost writeoffcost',
  decayRate: 'decay deteriorationrate deterioration spoilagerate spoilage shrinkagerate shrinkage',
  stockEffect: 'displayeffect',
  margin: 'unitmargin contributionmargin',
  unitCost: 'costperunit standardcost stdcost itemcost productcost unitvalue cost',
  minBatch:
    'minimumbatch minbatchsize minimumbatchsize moq minlot minimumlot minlotsize minimumlotsize minorder minimumorder minrun minimumrun minqty minimumquantity',
  maxBatch:
    'maximumbatch maxbatchsize maximumbatchsize maxlot maximumlot maxlotsize maximumlotsize maxorder maximumorder maxrun maximumrun maxqty maximumquantity',
  batchMultiple:
    'roundingvalue packsize packmultiple ordermultiple lotmultiple lotsizemultiple multiple roundingqty roundingquantity casepack casesize packqty packquantity increment',
  maxStock:
    'maximumstock maxstocklevel maximumstocklevel maxinventory maximuminventory storagecapacity storagelimit maxstorage',
  shelfLife: 'totalshelflife maxshelflife life expiry',
  setupTime: 'changeovertime setupduration setup changeover',
  currentBatch:
    'currentbatchsize currentlot currentlotsize batchsize lotsize standardbatch standardlotsize fixedlotsize currentorder',
};

/** Without a unit of time, these may be a date or a size. */
const NEED_A_UNIT = ['life', 'expiry', 'capacity', 'made', 'unitsmade'];

/** Words that say what a figure is counted in or for, as in "Setup cost per run". */
const COUNTING = ['quantity', 'qty', 'run', 'setup', 'batch', 'changeover'];

const squeeze = (text: string): string => text.toLowerCase().replace(/[^\p{L}]/gu, '');
const isIdea = (term?: Term): boolean => (IDEAS as readonly (Term | undefined)[]).includes(term);

export function hasUsualNames(key: NumberKey): boolean {
  return key in USUAL_NAMES;
}

export function standingOf({
  key,
  heading,
  readAs,
  unit,
  unclear,
}: Counting & { key: NumberKey; heading: string; readAs?: string }): number {
  if (readAs !== undefined) return STANDING.chosen;
  const text = heading
    .normalize('NFKC')
    .replace(/[([{][^)\]}]*/g, '')
    .replaceAll('/', ' per ');
  const whole = squeeze(text);
  const words = splitWords(text)
    .filter(({ wordMeanings }) => wordMeanings.length > 0 && wordMeanings.every(([term]) => isIdea(term)))
    .map((word) => squeeze(word.text).replace(/s$/, ''))
    .filter((word) => !COUNTING.includes(word));
  const label = squeeze(COLUMNS[key].label);
  const short = /^(demand|production)rate$/.exec(label)?.[1] ?? label;
  const usual = (USUAL_NAMES[key]?.split(' ') ?? []).filter((name) => unit ?? !NEED_A_UNIT.includes(name));
  // "Holding % of unit cost" says what the percentage is of.
  const base = /of(unitcost|cost|production)/.exec(whole)?.[1] ?? '';
  const is = (name: string): boolean =>
    whole.includes(name) && words.every((word) => name.includes(word) || base.includes(word));
  // "Demand YTD" is no rate, so it cannot beat one.
  if (unclear && COLUMNS[key].required) return STANDING.otherWords;
  if (is(label)) return STANDING.label;
  if (is(short)) return STANDING.shortLabel;
  if (usual.some(is)) return STANDING.usualName;
  return [short, ...usual].some((name) => whole.includes(name)) ? STANDING.qualified : STANDING.otherWords;
}
