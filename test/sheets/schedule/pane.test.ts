import { writeSheet } from '../../../src/excel/write-sheet';
import { scheduleWorkbook } from '../../../src/sheets/schedule/workbook';
import { Host } from '../../host';
import { connectOffice } from '../../support/office';
import { everything } from './plants';

test('a second schedule in one workbook refers only to its own sheets', async () => {
  const host = new Host();
  const office = await connectOffice(host);
  try {
    const spec = scheduleWorkbook(everything('exact'));
    await writeSheet(spec);
    expect(await writeSheet(spec)).toMatchObject({ name: 'Summary 2', isFullyStyled: true });
    const formulas = spec.sheets.flatMap(({ name }) =>
      host
        .sheet(`${name} 2`)
        .cells.flat()
        .map((cell) => cell?.formula),
    );
    expect(new Set(formulas.join(' ').match(/(?<=')[\w ]+(?='!)/g))).toEqual(
      new Set(['Runs 2', 'Weeks 2', 'Shop floor 2', 'Workings 2']),
    );
  } finally {
    await office.close();
  }
});
