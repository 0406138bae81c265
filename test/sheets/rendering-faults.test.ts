import { writeXlsx } from '../../src/files/xlsx/write';
import { formula, SheetBuilder } from '../../src/sheets/builder';
import { renderingFaults } from '../support/rendering';
import { describeWith } from '../support/tools';

const LONG = 'Sparkling water, lemon and lime';

/** The same cells in three printed columns and two beside them, with this much room. */
function fileWith(width: number, height: number): Uint8Array {
  const sheet = new SheetBuilder('Trial', Array<number>(5).fill(width), 2);
  const figure = { numberFormat: '0.000000000000' };
  sheet.put(1, 1, 'Printed');
  sheet.put(1, 2, 1 / 3, figure);
  sheet.put(2, 1, 'Beside');
  sheet.put(2, 5, 1 / 3, figure);
  sheet.put(3, 1, LONG);
  sheet.put(3, 2, 1);
  sheet.put(4, 1, LONG);
  sheet.put(4, 2, formula('""'));
  sheet.put(5, 2, 1);
  sheet.put(5, 3, LONG, { align: 'right' });
  sheet.put(6, 3, formula('A3'));
  sheet.put(7, 1, LONG, { wrap: true });
  sheet.banner(8, `${LONG}. ${LONG}`, { wrap: true }, 15);
  sheet.banner(9, LONG, {}, 15);
  sheet.banner(10, 'Title', { size: 18 }, height);
  // These always have room: over empty cells, and in a tall row.
  sheet.put(11, 1, LONG);
  sheet.put(12, 1, LONG, { wrap: true });
  sheet.spec.rowHeights[12] = 60;
  sheet.spec.print.area = 'A1:C12';
  return writeXlsx(sheet.spec);
}

describeWith('libreoffice')('the judge of rendering', () => {
  test('finds each kind of fault on a cramped sheet, and none once it has room', () => {
    expect(renderingFaults([fileWith(10, 15), fileWith(32, 24)])).toEqual([
      [
        'Trial shows ### in the row "Printed ###"',
        'Trial shows ### in the row "Beside ###"',
        `Trial!A3 is cut by a neighbour: "${LONG}"`,
        `Trial!A4 is cut by a neighbour: "${LONG}"`,
        `Trial!C5 is cut by a neighbour: "${LONG}"`,
        `Trial!C6 is cut by the print area: "${LONG}"`,
        `Trial!A7 needs 54 points in a row of 15: "${LONG}"`,
        `Trial!A8 needs 40 points in a row of 15: "${LONG}. ${LONG}"`,
        `Trial!A9 is cut by its cell: "${LONG}"`,
        'Trial!A10 needs 22 points in a row of 15: "Title"',
      ],
      [],
    ]);
  });
});
