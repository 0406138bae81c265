import { address, onSheet } from '../../sheets/address';
import { MOST_COLUMNS } from '../../sheets/limits';
import { formulaAt, isFormula, sheetsOf, type Content, type Formula, type Writable } from '../../sheets/spec';
import { compile } from './compile';
import { columnOnSheet, sheetOf, type Expression, type Grid } from './expression';
import type { Value } from './values';

export { isError, type ErrorValue, type Value } from './values';

/** Rows and columns count from 1. The sheet is given by its place in the workbook, from 0, and is else the first. */
export type ValueAt = (row: number, column: number, sheet?: number) => Value;

const IN_PROGRESS = Symbol('in progress');
/** A formula stands until its value takes its place. */
type Known = Value | Formula | typeof IN_PROGRESS;
type Compiled = Pick<Expression, 'value'> & { isSubtotal: boolean };

/** How many cells may wait for each other on the call stack. */
const DEEPEST = 100;

/** Unwinds the call stack, so that the far end of a long chain of cells can be calculated first. */
class Postponed {
  constructor(
    readonly row: number,
    readonly column: number,
  ) {}
}

class FormulaError extends Error {}

/**
 * The values that Excel would show, each calculated when first asked for. Reading a cell throws when it
 * depends on itself or on something unsupported, since a guess would be stored in the file as a fact.
 */
export function calculate(spec: Writable): ValueAt {
  const sheets = sheetsOf(spec);
  const results = sheets.map((sheet) => sheet.cells.map((cells): Known[] => cells.slice()));
  const compiled = sheets.map(() => new Map<string, Compiled>());
  let depth = 0;
  let ownColumn = 0;
  const grid: Grid = {
    valueAt,
    isFormula: (row, column) => isFormula(contentAt(row, column)),
    isSubtotal,
    lastRow: (column) => results[sheetOf(column)]?.length ?? 0,
    ownColumn: () => ownColumn,
  };

  function nameOf(row: number, column: number): string {
    const cell = address(row, columnOnSheet(column));
    return sheets.length > 1 ? onSheet(sheets[sheetOf(column)]?.name ?? '', cell) : cell;
  }

  function contentAt(row: number, column: number): Content | undefined {
    return sheets[sheetOf(column)]?.cells[row - 1]?.[columnOnSheet(column) - 1];
  }

  function isSubtotal(row: number, column: number): boolean {
    const content = contentAt(row, column);
    return isFormula(content) && expressionFor(content, sheetOf(column)).isSubtotal;
  }

  function expressionFor(formula: Formula, sheet: number): Compiled {
    let expression = compiled[sheet]?.get(formula.formula);
    if (!expression) {
      expression = {
        value: compile(formula, sheets, sheet, grid).value,
        isSubtotal: /\bSUBTOTAL\(/i.test(formula.formula),
      };
      compiled[sheet]?.set(formula.formula, expression);
    }
    return expression;
  }

  function valueAt(row: number, column: number): Value {
    const known = results[sheetOf(column)]?.[row - 1];
    const result = known?.[columnOnSheet(column) - 1];
    if (typeof result === 'number' || typeof result === 'string') return result;
    if (result === IN_PROGRESS) throw new FormulaError(`${nameOf(row, column)} is a circular reference.`);
    return known && typeof result === 'object' && 'formula' in result
      ? workOut(result, known, row, column)
      : (result as Value);
  }

  function workOut(content: Formula, known: Known[], row: number, column: number): Value {
    if (depth === DEEPEST) throw new Postponed(row, column);
    const [at, outerColumn] = [columnOnSheet(column) - 1, ownColumn];
    known[at] = IN_PROGRESS;
    ownColumn = column;
    depth++;
    let after: Known = content;
    try {
      // A formula that points at an empty cell shows 0.
      return (after = expressionFor(content, sheetOf(column)).value(row) ?? 0);
    } catch (problem) {
      if (!(problem instanceof Error) || problem instanceof FormulaError) throw problem;
      throw new FormulaError(`${nameOf(row, column)} (${formulaAt(content, row)}): ${problem.message}`);
    } finally {
      known[at] = after;
      ownColumn = outerColumn;
      depth--;
    }
  }

  return (row, column, sheet = 0) => {
    const known = results[sheet]?.[row - 1]?.[column - 1];
    if (typeof known === 'number' || typeof known === 'string') return known;
    const waiting: Postponed[] = [];
    for (;;) {
      const next = waiting.at(-1);
      try {
        if (!next) return valueAt(row, sheet * MOST_COLUMNS + column);
        valueAt(next.row, next.column);
        waiting.pop();
      } catch (problem) {
        if (!(problem instanceof Postponed)) throw problem;
        if (waiting.some((cell) => cell.row === problem.row && cell.column === problem.column)) {
          throw new FormulaError(`${nameOf(problem.row, problem.column)} is a circular reference.`);
        }
        waiting.push(problem);
      }
    }
  };
}
