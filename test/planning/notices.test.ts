import { readText } from '../../src/files/read/text';
import { unevenDemand } from '../../src/planning/notices';
import { readItemTable } from '../../src/tables/item-table';

test('only a demand that varies much is named', () => {
  const table = readItemTable(
    readText(
      'Item,2026-09,2026-10,2026-11,2026-12,Production per month,Setup cost,Holding cost per year\n' +
        'Soup,100,400,900,1400,9000,50,2\nSalt,690,710,650,750,9000,50,2',
    ),
  );
  expect(unevenDemand(table).map(({ text }) => text)).toEqual([
    expect.stringMatching(/only its mean.* for "Soup"\./),
  ]);
});
