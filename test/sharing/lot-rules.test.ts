import { restoreWorkbook } from '../../src/excel/sharing/restore';
import { useExcel } from '../host/testing';
import { call } from '../support/functions';
import { callsIn, emptyHost, formulas, prepare } from './workbook';

const excel = useExcel();
const DEMANDS = [[20], [30], [80], [10]];
const SPILLS = {
  '=EPQ.LOTS(A1:A4,100,2)': call('LOTS', DEMANDS, 100, 2),
  '=EPQ.DISCOUNT({0,500},{10,9.5},50,1200,20%)': call('DISCOUNT', [[0, 500]], [[10, 9.5]], 50, 1200, 0.2),
  '=EPQ.BACKORDER(6,100,15,1,2,2)': call('BACKORDER', 6, 100, 15, 1, 2, 2),
};

function plannersHost() {
  const host = emptyHost();
  host.workbook.spill = (formula) => SPILLS[formula];
  host.seed('Data!A1', DEMANDS);
  Object.keys(SPILLS).forEach((formula, index) => host.seed(`Data!B${1 + 10 * index}`, formulas(formula)));
  host.seed('Data!D1', formulas('=EPQ.LOTSCOST(B1:B4,A1:A4,100,2)'));
  return host;
}

test('lots, discounts and backorders are frozen with their spills, the cost stays live, and all come back', async () => {
  const host = plannersHost();
  await excel.open(host);
  await prepare();
  expect(callsIn(host)).toEqual([]);
  const { cells } = host.sheet('Data');
  Object.values(SPILLS).forEach((rows, index) =>
    expect(
      rows.map((row, down) => row.map((_, across) => cells[10 * index + down][1 + across]?.value ?? '')),
    ).toEqual(rows),
  );
  expect(cells[0][3].formula).toContain('MMULT');
  expect(await restoreWorkbook({})).toEqual({ count: 4, leftAlone: [], keptLogs: [] });
  expect(host.snapshot()).toEqual(plannersHost().snapshot());
});
