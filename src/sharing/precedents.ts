/** What each formula of a workbook depends on. Where its text does not tell, it depends on anything. */
import { parseA1Ref, parseStructRef, tokenTypes, type Token } from '@borgar/fx';
import { isRelative, referenceOf, referencesIn, sheetOf, type Reference } from '../formulas/references';
import { tokensOf } from '../formulas/syntax';
import type { Area } from '../sheets/address';
import { tableAt, type Cells, type Place, type Sheet, type Surroundings } from './changes';

/** A cell, a name or several of them. */
export interface Dependent {
  /** For a single cell or a name. */
  place?: Place;
  precedents(): Dependent[];
}

export const ANYTHING: Dependent = { precedents: () => [] };
const FINDS_ITS_OWN_CELLS = /^(INDIRECT|OFFSET)$/i;

const same = (one: string, other: string): boolean => one.toUpperCase() === other.toUpperCase();

function dependent(find: () => Dependent[], place?: Place): Dependent {
  let found: Dependent[] | undefined;
  return { place, precedents: () => (found ??= find()) };
}

/** The calculated cells of one column as a binary tree, so that a long range is a few of its branches. */
class Column {
  private readonly rows: number[];
  private readonly tree: Dependent[];

  constructor(cells: { row: number; cell: Dependent }[]) {
    cells.sort((one, other) => one.row - other.row);
    this.rows = cells.map(({ row }) => row);
    this.tree = [
      ...cells.map((_, index) => dependent(() => this.tree.slice(2 * index, 2 * index + 2))),
      ...cells.map(({ cell }) => cell),
    ];
  }

  between(top: number, bottom: number): Dependent[] {
    const branches: Dependent[] = [];
    for (let from = this.leafAt(top), to = this.leafAt(bottom + 1); from < to; from >>= 1, to >>= 1) {
      if (from % 2) branches.push(this.tree[from++] as Dependent);
      if (to % 2) branches.push(this.tree[--to] as Dependent);
    }
    return branches;
  }

  /** The first at or below the row. */
  private leafAt(row: number): number {
    let [low, high] = [0, this.rows.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.rows[middle] as number) < row) low = middle + 1;
      else high = middle;
    }
    return this.rows.length + low;
  }
}

export class Precedents {
  private readonly columns = new Map<string, Map<number, Column>>();
  private readonly names: { name: string; meaning: Dependent }[];

  constructor(private readonly around: Surroundings) {
    const bySheet = new Map<string, Map<number, { row: number; cell: Dependent }[]>>();
    for (const { place, formula } of around.calculated) {
      const columns = bySheet.get(place.sheet.id) ?? new Map<number, { row: number; cell: Dependent }[]>();
      const cells = columns.get(place.area.left) ?? [];
      const find = (): Dependent[] => (formula ? this.of(formula, place) : this.towardsAnchor(place));
      cells.push({ row: place.area.top, cell: dependent(find, place) });
      bySheet.set(place.sheet.id, columns.set(place.area.left, cells));
    }
    for (const [id, columns] of bySheet)
      this.columns.set(id, new Map([...columns].map(([left, cells]) => [left, new Column(cells)])));
    this.names = around.names.map((name) => ({
      name: name.name,
      meaning: dependent(() =>
        referencesIn(name.formula).some(isRelative) ? [ANYTHING] : this.of(name.formula, name),
      ),
    }));
  }

  of(formula: string, place: Place): Dependent[] {
    return tokensOf(formula).flatMap((token) => this.behind(token, place));
  }

  private behind(token: Token, place: Place): Dependent[] {
    const { type, value } = token;
    if (type === tokenTypes.OPERATOR) return value === ':' ? [ANYTHING] : [];
    // A name may hold a LAMBDA.
    if (type === tokenTypes.FUNCTION) return FINDS_ITS_OWN_CELLS.test(value) ? [ANYTHING] : this.named(value);
    const reference = referenceOf(token);
    if (!reference) return [];
    if (type === tokenTypes.REF_STRUCT) return this.inTable(value, place);
    if (reference.isCells) return this.inCells(reference, place);
    const table = this.around.tables.find(({ name }) => same(name, reference.target));
    return table ? this.within(table.sheet, table.body) : this.named(reference.target);
  }

  private named(word: string): Dependent[] {
    return this.names.filter(({ name }) => same(name, word)).map(({ meaning }) => meaning);
  }

  private inCells(reference: Reference, place: Place): Dependent[] {
    const sheetName = sheetOf(reference, place.sheet?.name ?? '');
    const sheet = this.around.sheets.find(({ name }) => same(name, sheetName));
    // Another workbook's, or a span of sheets.
    if (!sheet) return sheetName.includes('[') ? [] : [ANYTHING];
    const parsed = parseA1Ref(reference.target);
    if (!parsed || !('range' in parsed)) return [ANYTHING];
    const { top, left, bottom, right } = parsed.range;
    return this.within(sheet, {
      top: (top ?? 0) + 1,
      left: (left ?? 0) + 1,
      bottom: (bottom ?? Infinity) + 1,
      right: (right ?? Infinity) + 1,
    });
  }

  private inTable(spelled: string, place: Place): Dependent[] {
    const { table: name, columns = [], sections = [] } = parseStructRef(spelled) ?? {};
    const { tables } = this.around;
    const table = name ? tables.find((each) => same(each.name, name)) : tableAt(place, tables);
    if (!table) return [ANYTHING];
    const { body } = table;
    const sides = columns.map((column) => body.left + table.columns.findIndex((each) => same(each, column)));
    const [left, right] =
      sides.length > 0 ? [Math.min(...sides), Math.max(...sides)] : [body.left, body.right];
    const { top, bottom } =
      sections.includes('this row') && 'area' in place
        ? place.area
        : { top: body.top, bottom: body.bottom + (sections.length > 0 ? 1 : 0) };
    return this.within(table.sheet, { top, left, bottom, right });
  }

  /** A spilled cell does not say whose it is, but the formula is somewhere above it or to its left. */
  private towardsAnchor({ sheet, area: { top, left } }: Cells): Dependent[] {
    return [
      ...this.within(sheet, { top: top - 1, bottom: top - 1, left, right: left }),
      ...this.within(sheet, { top, bottom: top, left: left - 1, right: left - 1 }),
    ];
  }

  private within(sheet: Sheet, { top, left, bottom, right }: Area): Dependent[] {
    const columns = this.columns.get(sheet.id);
    if (left === right) return columns?.get(left)?.between(top, bottom) ?? [];
    return [...(columns ?? [])].flatMap(([at, column]) =>
      at >= left && at <= right ? column.between(top, bottom) : [],
    );
  }
}
