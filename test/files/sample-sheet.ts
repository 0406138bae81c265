import { ROW, type MarkerShape, type SheetSpec } from '../../src/sheets/spec';

export function sheetWith(parts: Partial<SheetSpec>): SheetSpec {
  return {
    name: 'Test',
    cells: [],
    columnWidths: [],
    rowHeights: {},
    styles: [],
    merges: [],
    names: [],
    validations: [],
    highlights: [],
    colorScales: [],
    charts: [],
    print: { area: 'A1:H40', landscape: false, breaksBefore: [] },
    ...parts,
  };
}

const SHAPES: MarkerShape[] = ['circle', 'square', 'diamond', 'triangle', 'x', 'plus'];

/** Uses every feature of a sheet. */
export function sampleSheet(): SheetSpec {
  const up = { formula: `=B${ROW}*Rate` };
  const down = { formula: `=IF(B${ROW}=30,NA(),-C${ROW}/2)` };
  const status = { formula: `=IF(C${ROW}>$B$2*25,"High & <rising>","")` };
  const large = { formula: `=C${ROW}>50` };
  const items = ['Demand', 'Setup cost', 'Holding cost', 'Defect rate', 'Decay'];
  return sheetWith({
    name: "Bob's R&D",
    cells: [
      ['Lot sizes <2027> & "more"'],
      ['Rate', 2, 'Yes', true],
      [],
      ['Item', 'Base', 'Up', 'Down', 'Status', 'Large'],
      ...items.map((item, index) => [item, 50 - 10 * index, up, down, status, large]),
      ['Total', undefined, { formula: '=SUBTOTAL(109,C$5:C$9)' }],
    ],
    columnWidths: [18, 10, 10, 10, 18, 10],
    rowHeights: { 1: 28, 11: 6 },
    styles: [
      { range: 'A1:F1', style: { bold: true, size: 16, color: '#1F3864', verticalAlign: 'center' } },
      { range: 'B2:C2', style: { fill: '#FFF2CC', box: '#BF9000', align: 'right', indent: 1 } },
      { range: 'A4:F4', style: { bold: true, fill: '#1F3864', color: '#FFFFFF', wrap: true } },
      { range: 'A5:F9', style: { underline: '#D9D9D9', italic: true } },
      { range: 'B5:D10', style: { numberFormat: '#,##0.0 "units"', italic: false } },
      { range: 'B5:B9', style: { numberFormat: '0.00', underline: undefined } },
    ],
    merges: ['A1:F1'],
    names: [
      { name: 'Rate', range: 'B2' },
      { name: 'Ups', range: 'C5:C9' },
      { name: 'Total', range: 'C10' },
    ],
    validations: [
      { range: 'B2', title: 'Rate', message: 'Enter a number > 0.\nFor example 2.', rule: { above: 0 } },
      { range: 'B5:B9', title: 'Base', message: 'Enter 0 or more.', rule: { atLeast: 0 } },
      { range: 'C2', title: 'Choice', message: 'Pick one.', rule: { oneOf: ['Yes', 'No', '5" & up'] } },
    ],
    highlights: [
      { range: 'C5:C9', when: '=$C5>70', style: { bold: true, color: '#9C0006', fill: '#FFC7CE' } },
      { range: 'C5:C9', when: '=$C5<30', style: { numberFormat: '0.0000' } },
    ],
    colorScales: [{ range: 'B5:B9', colors: ['#63BE7B', '#FFFFFF', '#F8696B'] }],
    charts: [
      {
        title: 'What moves cost & "why"',
        kind: 'bar',
        range: 'A12:F27',
        xAxis: { title: 'Input', numberFormat: 'General' },
        yAxis: { title: 'Change in cost', numberFormat: '+0;-0;0' },
        series: [
          { name: 'Up', x: 'A5:A9', y: 'C5:C9', color: '#2F5597' },
          { name: 'Down', x: 'A5:A9', y: 'D5:D9', color: '#ED7D31' },
        ],
        legend: true,
      },
      {
        title: 'Cost by base',
        kind: 'scatter',
        range: 'A29:F46',
        xAxis: { title: 'Base', numberFormat: '0' },
        yAxis: { title: 'Cost', numberFormat: '#,##0.0' },
        series: [
          { name: 'Up', x: 'B5:B9', y: 'C5:C9', color: '#2F5597', line: { weight: 2.25 } },
          { name: 'Down', x: 'B5:B9', y: 'D5:D9', color: '#ED7D31', line: { weight: 1, dashed: true } },
          ...SHAPES.map((shape, index) => ({
            name: shape,
            x: `B${5 + (index % 5)}`,
            y: index < 5 ? `B${5 + index}` : 'B2',
            color: '#548235',
            marker: { shape, size: 9 },
          })),
        ],
        legend: false,
      },
    ],
    freeze: { rows: 4, columns: 1 },
    filter: 'A4:F9',
    print: { area: 'A1:F50', landscape: false, headingRow: 4, breaksBefore: [29] },
  });
}
