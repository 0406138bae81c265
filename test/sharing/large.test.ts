import { restoreWorkbook } from '../../src/excel/sharing/restore';
import { scanWorkbook } from '../../src/excel/sharing/scan';
import { Host } from '../host';
import { useExcel } from '../host/testing';
import { callsIn, formulas, prepare } from './workbook';

const excel = useExcel();

function itemsHost(count) {
  const rows = Array.from({ length: count }, (_, index) => {
    const inputs = [...'BCDEFGH'].map((column) => column + (index + 1));
    return [`Item ${index}`, 100, 15, 1, 2, 2, 0.01, 0.02, 'note', { formula: `=EPQ.BATCH(${inputs})` }];
  });
  return new Host().seed('A1', rows);
}

test('200,000 cells with 20,000 calls go there and back within Excel’s limits, with progress', async () => {
  const host = itemsHost(20_000);
  await excel.open(host);
  const before = JSON.stringify(host.snapshot());
  const progress = [];
  expect((await prepare({ onProgress: (done) => progress.push(done) })).changes).toHaveLength(20_000);
  expect(callsIn(host)).toEqual([]);
  expect(progress.length).toBeGreaterThan(50);
  expect(progress).toEqual(progress.toSorted((one, other) => one - other));
  expect(progress.at(-1)).toBe(1);

  expect((await restoreWorkbook({})).count).toBe(20_000);
  expect(JSON.stringify(host.snapshot()) === before).toBe(true);
  expect(host.requests.filter(({ error }) => error)).toEqual([]);
  expect(host.requests.length).toBeLessThan(600);
});

test('a stray cell in the far corner costs few requests', async () => {
  const host = itemsHost(3).seed('XFD200000', formulas('=EPQ.TC(1,9,0,1,1)'));
  await excel.open(host);
  expect((await scanWorkbook({})).changes.at(-1).where).toBe('Sheet1!XFD200000');
  expect(host.requests.length).toBeLessThan(10);
});

test('formulas too long for one response are read in halves', async () => {
  const long = `=EPQ.TC(1,9,0,1,1)&"${'x'.repeat(250)}"${'&"ü"'.repeat(900)}`;
  await excel.open(new Host().seed('A1', formulas(...Array(900).fill(long))));
  expect((await scanWorkbook({})).changes).toHaveLength(900);
});

test('Cancel leaves a workbook that Restore puts right', async () => {
  const host = itemsHost(1000);
  await excel.open(host);
  const stop = new AbortController();
  await expect(
    prepare({ signal: stop.signal, onProgress: (done) => done > 0.7 && stop.abort() }),
  ).rejects.toThrow(/^Cancelled.*Restore/);
  expect(callsIn(host)).toHaveLength(600);
  await restoreWorkbook({});
  expect(host.snapshot()).toEqual(itemsHost(1000).snapshot());
});
