import { translateFormulaToR1C1 } from '@borgar/fx';
import { address } from '../../sheets/address';
import { asInFile, namesASheet } from '../../sheets/formula-text';
import { checkFormula } from '../../sheets/limits';
import { formulaAt, isFormula, type Formula, type SheetSpec } from '../../sheets/spec';
import { escapeText } from './xml';

/** The formula as a file holds it: escaped, and without its leading `=`. */
export function formulaText(formula: Formula, row: number): string {
  const text = formulaAt(formula, row);
  checkFormula(text);
  return escapeText(asInFile(text).slice(1));
}

/**
 * Gives the `<f>` element of each formula cell, which must be asked for from the top down. A run of one
 * formula down a column is written once, and the cells below point to it.
 */
export function formulaWriter(sheet: SheetSpec): (formula: Formula, row: number, column: number) => string {
  const runs = new Array<{ bottom: number; follower: string }>();
  const verdicts = new Map<string, boolean>();
  let count = 0;

  function holds(formula: Formula, row: number, column: number): boolean {
    const content = sheet.cells[row - 1]?.[column - 1];
    return isFormula(content) && content.formula === formula.formula;
  }

  function canShare(formula: Formula): boolean {
    const verdict = verdicts.get(formula.formula) ?? fillsDown(formula);
    verdicts.set(formula.formula, verdict);
    return verdict;
  }

  return (formula, row, column) => {
    const run = runs[column];
    if (run && row <= run.bottom) return run.follower;
    const text = formulaText(formula, row);
    if (!holds(formula, row + 1, column) || !canShare(formula)) return `<f>${text}</f>`;
    let bottom = row + 1;
    while (holds(formula, bottom + 1, column)) bottom++;
    const index = count++;
    runs[column] = { bottom, follower: `<f t="shared" si="${index}"/>` };
    return `<f t="shared" ref="${address(row, column, bottom)}" si="${index}">${text}</f>`;
  };
}

/** Whether filling the formula down gives the next row's text. Excel shares none that names a sheet. */
function fillsDown(formula: Formula): boolean {
  const relative = (row: number): string => translateFormulaToR1C1(formulaAt(formula, row), address(row, 1));
  return !namesASheet(formula.formula) && relative(1) === relative(2);
}
