import { parse, parseA1Ref, tokenize, type AstExpression, type CallExpression } from '@borgar/fx';
import type { Area } from '../../sheets/address';
import { MOST_COLUMNS, MOST_ROWS } from '../../sheets/limits';
import { formulaAt, type Formula, type SheetSpec } from '../../sheets/spec';
import { AGGREGATES } from './aggregates';
import { CONDITIONAL } from './conditional';
import { constant, reference, scalar, type Expression, type Grid } from './expression';
import { LOGIC } from './logic';
import { LOOKUP, span } from './lookup';
import { MATHEMATICS } from './mathematics';
import { binary, unary } from './operators';
import { sumProduct, type Elements } from './products';
import { TEXT } from './text';

const FUNCTIONS = { ...LOGIC, ...MATHEMATICS, ...AGGREGATES, ...CONDITIONAL, ...LOOKUP, ...TEXT };

/** What SUMPRODUCT applies to each cell of a range in every Excel. IF is not among them: it needs an array formula. */
const CELL_BY_CELL = /^(?:ABS|INT|MOD|NOT|ROUND(?:UP|DOWN)?|EXP|LN|SQRT|IS[A-Z]+|LEN|EXACT)$/;

interface Scope {
  sheets: SheetSpec[];
  /** The place of the formula's own sheet. */
  sheet: number;
  grid: Grid;
  /** The row number that stands for the cell's own row while the formula is parsed. */
  ownRow: number;
  /** Within SUMPRODUCT, where a range stands for each of its cells in turn. */
  elements?: Elements;
}

/** Turns a formula into closures that serve every row it is used in. */
export function compile(formula: Formula, sheets: SheetSpec[], sheet: number, grid: Grid): Expression {
  let ownRow = 1_048_573;
  while (formula.formula.includes(String(ownRow))) ownRow--;
  return compileNode(parse(tokenize(formulaAt(formula, ownRow))), { sheets, sheet, grid, ownRow });
}

/** An argument that is left empty, as in `IF(A1,,1)`, has no node. */
function compileNode(node: AstExpression | null | undefined, scope: Scope): Expression {
  if (!node) return constant(undefined);
  if (scope.elements && !goesCellByCell(node))
    return scope.elements(compileNode(node, { ...scope, elements: undefined }));
  switch (node.type) {
    case 'Literal':
      return compileLiteral(node.value, scope);
    case 'ErrorLiteral':
      return constant({ error: node.value });
    case 'ReferenceIdentifier':
      return compileReference(node.value, scope);
    case 'UnaryExpression':
      return unary(node.operator, compileNode(node.arguments[0], scope));
    case 'BinaryExpression': {
      if (node.operator === ':')
        return span(scope.grid, compileNode(node.arguments[0], scope), compileNode(node.arguments[1], scope));
      const expression = binary(
        node.operator,
        compileNode(node.arguments[0], scope),
        compileNode(node.arguments[1], scope),
      );
      return isFixed(node, scope) ? constant(expression.value(1)) : expression;
    }
    case 'CallExpression':
      return compileCall(node, scope);
    default:
      throw new Error('Arrays, LET and LAMBDA are not supported.');
  }
}

function goesCellByCell(node: AstExpression): boolean {
  if (node.type === 'CallExpression') return CELL_BY_CELL.test(node.callee.name.toUpperCase());
  return node.type === 'BinaryExpression' ? node.operator !== ':' : node.type !== 'ReferenceIdentifier';
}

/** Such as `(1+1E-12)`, which need be worked out only once. */
function isFixed(node: AstExpression | null | undefined, scope: Scope): boolean {
  if (node?.type === 'Literal') return !String(node.value).includes(String(scope.ownRow));
  return node?.type === 'BinaryExpression' && node.arguments.every((each) => isFixed(each, scope));
}

function compileLiteral(value: number | string | boolean, { ownRow }: Scope): Expression {
  const marker = String(ownRow);
  if (typeof value === 'number' && Math.abs(value) === ownRow) return scalar((row) => Math.sign(value) * row);
  if (typeof value !== 'string' || !value.includes(marker)) return constant(value);
  return scalar((row) => value.replaceAll(marker, String(row)));
}

function compileCall(node: CallExpression, scope: Scope): Expression {
  const name = node.callee.name.toUpperCase().replace(/^_XLFN\./, '');
  if (name === 'SUMPRODUCT' && node.arguments.length > 0)
    return sumProduct(
      scope.grid,
      node.arguments.map((input) => (elements) => compileNode(input, { ...scope, elements })),
    );
  const definition = FUNCTIONS[name];
  if (!definition) throw new Error(`The function ${name} is not supported.`);
  const [fewest, most] = definition.takes;
  const count = node.arguments.length;
  if (count < fewest || count > most)
    throw new Error(`${name} has too ${count > most ? 'many' : 'few'} arguments.`);
  return definition.compile(scope.grid, ...node.arguments.map((input) => compileNode(input, scope)));
}

function compileReference(text: string, { sheets, sheet, grid, ownRow }: Scope): Expression {
  const { top, left, bottom, right } = locate(text, sheets, sheet);
  const cells = reference(grid, (row) => {
    const first = top === ownRow ? row : top;
    const last = bottom === ownRow ? row : bottom;
    return { top: Math.min(first, last), left, bottom: Math.max(first, last), right };
  });
  if (top !== bottom || left !== right) return cells;
  // Most references are to one cell, and reading it needs no area to be built.
  const { valueAt } = grid;
  return { value: (row) => valueAt(top === ownRow ? row : top, left), operand: cells.operand, isCell: true };
}

function locate(text: string, sheets: SheetSpec[], ownSheet: number): Area {
  const target = parseA1Ref(text);
  const sheetName = target?.context?.join('').toLowerCase();
  const sheet = sheetName ? sheets.findIndex(({ name }) => name.toLowerCase() === sheetName) : ownSheet;
  if (!target || sheet < 0) throw new Error(`${text} is not in this workbook.`);
  // Only a quoted name is found and changed when the sheets get a number.
  if (sheet !== ownSheet && !text.startsWith("'"))
    throw new Error(`The sheet's name in ${text} needs quotes.`);
  if ('name' in target) {
    const named = sheets[sheet]?.names.find(({ name }) => name.toLowerCase() === target.name.toLowerCase());
    if (!named) throw new Error(`The name ${text} is not defined.`);
    return locate(named.range, sheets, sheet);
  }
  const { top, left, bottom, right } = target.range;
  const before = sheet * MOST_COLUMNS;
  return {
    top: (top ?? 0) + 1,
    left: before + (left ?? 0) + 1,
    bottom: (bottom ?? MOST_ROWS - 1) + 1,
    right: before + (right ?? MOST_COLUMNS - 1) + 1,
  };
}
