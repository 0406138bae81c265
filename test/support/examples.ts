import { address, parseArea } from '../../src/sheets/address';
import { evaluate } from './evaluate';

/** The sheet's cells with each EPQ formula replaced by what it gives, spills included. */
export async function withResults(sheet, callFunction) {
  const cells = Array.from(sheet.cells, (row) =>
    Array.from(row ?? [], (cell) => (cell?.formula ? { formula: cell.formula } : cell?.value)),
  );
  const cellsAt = (range) => {
    const { top, left, bottom, right } = parseArea(range);
    return cells
      .slice(top - 1, bottom)
      .map((row) => Array.from({ length: right - left + 1 }, (_, across) => row[left - 1 + across] ?? null));
  };
  const calls = cells.flatMap((row, top) =>
    row.flatMap((cell, left) => (/^=(INDEX\()?EPQ\./.test(cell?.formula) ? [{ top, left, ...cell }] : [])),
  );
  const results = await Promise.all(calls.map(({ formula }) => evaluate(formula, callFunction, cellsAt)));
  calls.forEach(({ top, left }, index) => {
    cells[top][left] = undefined;
    (Array.isArray(results[index]) ? results[index] : [[results[index]]]).forEach((row, down) =>
      row.forEach((value, across) => {
        if (cells[top + down][left + across] !== undefined)
          throw new Error(`${address(top + down + 1, left + across + 1)} is in the way of a spill.`);
        cells[top + down][left + across] = value?.error ? { formula: `=${value.error}` } : value;
      }),
    );
  });
  return cells;
}
