import { writeCsv } from '../../src/files/csv';
import { readTableFile } from '../../src/files/read/read-file';

test('numbers keep every digit and are never guarded', () => {
  expect(writeCsv([[0.1 + 0.2, -5, 1e-7, 0], ['']])).toBe('0.30000000000000004,-5,1e-7,0\r\n\r\n');
});

test.each(['=1+1', '+1', '-5', '@SUM(A1)', '\t=1', '\r=1', '=1\n+1'])('the text %j is guarded', (text) => {
  expect(writeCsv([[text]])).toBe(`"'${text}"\r\n`);
});

test('text comes back as it was written', async () => {
  const rows = [
    ['Item', 'Note'],
    ['12" pipe, long', ' two\nlines '],
    ['a-b=c', '€'],
  ];
  expect((await readTableFile(Buffer.from(writeCsv(rows)))).grid.rows).toEqual(rows);
});
