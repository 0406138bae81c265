import { parse, tokenize } from '@borgar/fx';

const OPERATORS = { '+': (a, b) => a + b, '-': (a, b) => a - b, '*': (a, b) => a * b, '/': (a, b) => a / b };

const single = (value) => (Array.isArray(value) && value.flat().length === 1 ? value[0][0] : value);

/**
 * Just enough of a worksheet to work out the formulas of the docs and the examples. `callFunction` gets an
 * EPQ function's full name and its arguments, and `cellsAt` gives the rows of an address.
 */
export async function evaluate(formula, callFunction, cellsAt) {
  async function valueOf(node) {
    if (node === null) return undefined;
    if (node.type === 'Literal') return node.value;
    if (node.type === 'ReferenceIdentifier') return single(cellsAt(node.value));
    if (node.type === 'ArrayExpression') return node.elements.map((row) => row.map(({ value }) => value));
    const args = await Promise.all(node.arguments.map(valueOf));
    if (node.type === 'UnaryExpression') return { '%': args[0] / 100, '-': -args[0] }[node.operator];
    if (node.type === 'BinaryExpression') return OPERATORS[node.operator](...args);
    if (node.callee.name === 'INDEX') return args[0][args[1] - 1][args[2] - 1];
    return single(await callFunction(node.callee.name, args));
  }
  return valueOf(parse(tokenize(formula)));
}
