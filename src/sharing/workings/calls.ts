/** Gives each call that takes several steps rows on the workings sheet, and its cell a formula that points there. */
import { translateFormulaToR1C1 } from '@borgar/fx';
import { NoNativeForm } from '../../formulas/rewrite/closed-forms';
import { rewriteFormula, type LongCall, type Rewrite } from '../../formulas/rewrite/rewrite';
import { absolute, address, onSheet } from '../../sheets/address';
import { labelOf, tableAt, whereIs, type Found, type Surroundings } from '../changes';
import { ELEMENTWISE, Mover, rowsUsedBy, type Shape } from './arguments';
import {
  FIRST_ROW,
  isOfService,
  KEY_COLUMN,
  RESULT_COLUMN,
  ROWS_BETWEEN,
  type Workings,
  type WorkingsRow,
} from './sheet';

/** The rows that one call may take. */
const MOST_ELEMENTS = 10_000;

/** Until the rows are dealt out, a call is a name of this form. */
export const MARKER = /_epq_step_(\d+)_/g;
const isMarker = (word: string): boolean => word.search(MARKER) === 0;

export interface WorkedCall {
  shape: Shape;
  rows: WorkingsRow[];
  /**
   * For a call on a row that may be sorted: how its cell spells its inputs, and what it shares with the like
   * calls among whose steps it looks. Without a kind, it looks only at its own.
   */
  lookup?: { key: string; kind?: string };
}

export interface Worked {
  rewrite: Rewrite;
  calls: WorkedCall[];
}

export function workOut(found: Found, around: Surroundings): Worked {
  const calls: WorkedCall[] = [];
  const rewrite = rewriteFormula(found.formula, {
    tableName: tableAt(found.place, around.tables)?.name,
    workOut: (call) => `_epq_step_${calls.push(place(call, found, around, calls)) - 1}_`,
  });
  return { rewrite, calls };
}

function place(
  { name, given, within }: LongCall,
  found: Found,
  around: Surroundings,
  earlier: WorkedCall[],
): WorkedCall {
  const terms = Object.entries(given).flatMap(([parameter, term]) => (term ? [{ parameter, term }] : []));
  const mover = new Mover(found.place, around, isMarker);
  for (const { term } of terms) mover.move(term);
  const { shape } = mover;
  const inner = terms.flatMap(({ term }) =>
    [...term.matchAll(MARKER)].map(([, index]) => earlier[Number(index)]),
  );
  const isPlainlySingle =
    found.results?.flat().length === 1 && within.every((callee) => ELEMENTWISE.test(callee));
  if ((mover.isUncertain && !isPlainlySingle) || inner.some((call) => call?.rows.length !== 1))
    throw new NoNativeForm(
      'It is not known how many results it has. Put each input in a cell, or a plain range.',
    );
  if (shape.rows * shape.columns > MOST_ELEMENTS)
    throw new NoNativeForm(
      `It has over ${MOST_ELEMENTS.toLocaleString('en')} results, each of which would need a row of steps.`,
    );

  const uses = terms.map(({ term }) => ({ term, ...rowsUsedBy(term, found.place) }));
  const isSortable =
    shape.rows * shape.columns === 1 &&
    (uses.some(({ own }) => own) || inner.some((call) => call?.lookup)) &&
    !uses.some(({ other }) => other);
  const keyTerms = uses.filter(({ term, own }) => own || term.search(MARKER) >= 0).map(({ term }) => term);
  const keyOf = (spell: (term: string) => string): string => `"|"&${keyTerms.map(spell).join('&"|"&')}`;

  const rows = Array.from({ length: shape.rows * shape.columns }, (_, index): WorkingsRow => {
    const move = (term: string): string =>
      mover.move(term, Math.floor(index / shape.columns) + 1, (index % shape.columns) + 1);
    return {
      where: whereIs(found.place),
      name,
      given: Object.fromEntries(terms.map(({ parameter, term }) => [parameter, move(term)])),
      key: isSortable ? keyOf(move) : undefined,
    };
  });
  if (!isSortable || 'name' in found.place) return { shape, rows };
  const pattern = translateFormulaToR1C1(found.formula, labelOf(found.place));
  const kind = JSON.stringify([found.place.sheet.id, found.place.area.left, pattern, earlier.length]);
  return { shape, rows, lookup: { key: keyOf((term) => term), kind } };
}

/** Deals out the rows. Returns the sheet, and each formula with its calls pointing there. */
export function layOut<Entry extends { content: string; calls: WorkedCall[] }>(
  entries: Entry[],
  name: string,
): { workings: Workings; formulas: Map<Entry, string> } {
  const groups = new Map<unknown, WorkedCall[]>();
  const groupOf = (call: WorkedCall): WorkedCall[] => {
    const kind = call.lookup?.kind ?? call;
    return groups.get(kind) ?? (groups.set(kind, []).get(kind) as WorkedCall[]);
  };
  for (const call of entries.flatMap(({ calls }) => calls)) groupOf(call).push(call);
  const tops = new Map<WorkedCall, number>();
  let next = FIRST_ROW;
  for (const ofService of [false, true]) {
    for (const call of [...groups.values()]
      .flat()
      .filter(({ rows }) => rows.some(isOfService) === ofService)) {
      tops.set(call, next);
      next += call.rows.length;
    }
    if (next > FIRST_ROW) next += ROWS_BETWEEN;
  }
  const topOf = (call?: WorkedCall): number => (call && tops.get(call)) ?? FIRST_ROW;
  const resultsOf = (call: WorkedCall): string =>
    absolute(address(topOf(call), RESULT_COLUMN, topOf(call) + call.rows.length - 1, RESULT_COLUMN));

  const rows: WorkingsRow[] = [];
  const formulas = new Map<Entry, string>();
  for (const entry of entries) {
    const replacing =
      (spell: (call: WorkedCall) => string) =>
      (text: string): string =>
        text.replace(MARKER, (_, index: string) => spell(entry.calls[Number(index)] as WorkedCall));
    const onWorkings = replacing(resultsOf);
    const inCell: (text: string) => string = replacing((call) => {
      if (!call.lookup) return shaped(onSheet(name, resultsOf(call)), call.shape);
      // Sorting moves inputs to other rows. Looking them up finds the steps that have them now.
      const group = groupOf(call);
      const range = absolute(address(topOf(group[0]), KEY_COLUMN, topOf(group.at(-1)), RESULT_COLUMN));
      return `VLOOKUP(${inCell(call.lookup.key)},${onSheet(name, range)},2,FALSE)`;
    });
    formulas.set(entry, inCell(entry.content));
    for (const call of entry.calls) {
      call.rows.forEach((row, index) => {
        const given = Object.entries(row.given).map(([parameter, term = '']) => [
          parameter,
          onWorkings(term),
        ]);
        rows[topOf(call) - FIRST_ROW + index] = {
          ...row,
          given: Object.fromEntries(given) as WorkingsRow['given'],
          key: row.key && onWorkings(row.key),
        };
      });
    }
  }
  return { workings: { name, rows: rows.filter(Boolean) }, formulas };
}

/** A column of results in the shape that the call gave them. */
function shaped(column: string, { rows, columns }: Shape): string {
  if (columns === 1) return column;
  if (rows === 1) return `TRANSPOSE(${column})`;
  const count = (length: number, step: number, first: number): number[] =>
    Array.from({ length }, (_, index) => first + index * step);
  return `INDEX(${column},{${count(rows, columns, 0).join(';')}}+{${count(columns, 1, 1).join(',')}})`;
}
