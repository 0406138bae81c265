import { onSheet, absolute, type Area } from '../sheets/address';
import { labelOf, spillOf, type Cells, type Change, type Place, type Result, type Value } from './changes';
import { fingerprintOfFormula, fingerprintOfValues } from './fingerprint';
import { trackedIn, trackerFormula } from './tracker';

/** One row of the log: a cell or a name, or else a part of the spill of the entry with the same number. */
export interface LogRecord {
  entry: number;
  sheetName: string;
  label: string;
  outcome: Change['outcome'] | 'spill';
  reason: string;
  original: string;
  /** Of what was put there. */
  fingerprint: string;
  tracker: string;
}

export function recordsOf(
  { place, original, outcome, content, reason = '', usesWorkings }: Change,
  entry: number,
): LogRecord[] {
  const sheetName = place.sheet?.name ?? '';
  const record = { entry, sheetName, label: labelOf(place), outcome, reason, original };
  if (typeof content === 'string') {
    // Only the workings and the address of a frozen spill can be new among the references.
    const tracked = trackedIn(
      usesWorkings || original.includes('#') ? [original, content] : [original],
      sheetName,
    );
    const fingerprint = fingerprintOfFormula(content, tracked, sheetName);
    return [{ ...record, fingerprint, tracker: trackerFormula(referenceTo(place), tracked, sheetName) }];
  }

  const own = {
    ...record,
    fingerprint: fingerprintOfValues([plain(content[0]?.[0] ?? '')]),
    tracker: trackerFormula(referenceTo(place), trackedIn([original], sheetName), sheetName),
  };
  const parts = spillParts(place as Cells, content).map(({ area, results }): LogRecord => {
    const part = { ...(place as Cells), area };
    const values = results.flat().flatMap((result) => (result === null ? [] : [plain(result)]));
    return {
      ...record,
      label: labelOf(part),
      outcome: 'spill',
      reason: '',
      original: '',
      fingerprint: fingerprintOfValues(values),
      tracker: trackerFormula(referenceTo(part), [], sheetName),
    };
  });
  return [own, ...parts];
}

export function plain(result: Result): Value {
  return typeof result === 'object' ? result.error : result;
}

/** A name of one sheet is tracked through all of that sheet, which no deleted row can take away. */
function referenceTo(place: Place): string {
  if (!place.sheet) return '0';
  return onSheet(place.sheet.name, 'area' in place ? absolute(labelOf(place)) : '$1:$1048576');
}

/** office.js sends a larger array in slices, any of which may fail. */
export const CELLS_IN_ONE_STEP = 1500;
const CHARACTERS_IN_ONE_STEP = 400_000;

export interface SpillPart {
  area: Area;
  /** `null` in the formula's own cell. */
  results: (Result | null)[][];
}

/** A spill in parts that are each written whole or not at all, so that a fingerprint tells which it was. */
export function spillParts(place: Cells, results: Result[][]): SpillPart[] {
  const { top, left, right } = spillOf(place, results);
  if (results.length === 1 && left === right) return [];
  const parts: SpillPart[] = [];
  let characters = 0;
  results.forEach((cells, down) => {
    const row = down === 0 ? [null, ...cells.slice(1)] : cells;
    const size = JSON.stringify(row).length;
    const last = parts.at(-1);
    if (
      last &&
      (last.results.length + 1) * row.length <= CELLS_IN_ONE_STEP &&
      characters + size <= CHARACTERS_IN_ONE_STEP
    ) {
      last.results.push(row);
      last.area.bottom++;
      characters += size;
    } else {
      parts.push({ area: { top: top + down, bottom: top + down, left, right }, results: [row] });
      characters = size;
    }
  });
  return parts;
}
