import { onSheet } from '../../src/sheets/address';
import { ROW, type ColumnChart, type WorkbookSpec } from '../../src/sheets/spec';
import { sheetWith } from './sample-sheet';

export const WORKINGS = "Planner's workings";
export const MONDAY = 46_027;

/** Uses everything that joins sheets. The load is 3 and 4 hours on line A, and 5 and 0 on line B. */
export function sampleWorkbook(): WorkbookSpec {
  const runs = (range: string) => onSheet('Runs', range);
  const workings = (range: string) => onSheet(WORKINGS, range);
  const load = (line: string) => ({
    formula: `=SUMIFS(${runs('$D:$D')},${runs('$A:$A')},"${line}",${runs('$E:$E')},$A${ROW})`,
  });
  const week = [load('A'), load('B'), { formula: '=Capacity' }];
  const hours = {
    formula: `=$B${ROW}/INDEX(${workings('$B$1:$B$2')},MATCH($A${ROW},${workings('$A$1:$A$2')},0))`,
  };
  const monday = { formula: `=$C${ROW}-WEEKDAY($C${ROW},3)` };
  const chart: ColumnChart = {
    kind: 'stackedColumn',
    title: 'Load',
    range: 'A8:F22',
    xAxis: { title: 'Week', numberFormat: 'd mmm' },
    yAxis: { title: 'Hours', numberFormat: '0' },
    legend: true,
    series: [
      { name: 'Line A', x: 'A2:A3', y: 'B2:B3', color: '#1F77B4' },
      { name: 'Line B', x: 'A2:A3', y: 'C2:C3', color: '#FF7F0E' },
    ],
    line: { name: 'Capacity', x: 'A2:A3', y: 'D2:D3', color: '#C00000', dashed: true },
  };
  const alert = { title: 'Not allowed', message: 'Try again.' };
  return {
    sheets: [
      sheetWith({
        name: 'Summary',
        cells: [
          ['Week', 'Line A', 'Line B', 'Capacity'],
          [MONDAY, ...week],
          [MONDAY + 7, ...week],
          [{ formula: `=MAXIFS(${runs('$B:$B')},${runs('$A:$A')},"A")` }],
          [{ formula: `=HYPERLINK("#${runs('A1')}","See ${runs('A1')}")` }],
          [{ formula: `=${runs('Total')}` }],
        ],
        columnWidths: [16, 12, 12, 12, 12, 12],
        styles: [{ range: 'A2:A3', style: { numberFormat: 'd mmm' } }],
        names: [{ name: 'Capacity', range: workings('C1') }],
        highlights: [
          {
            range: 'B2:C3',
            when: `=B2>${workings('$C$1')}/2`,
            style: { fill: '#FFC7CE', bold: true, numberFormat: '0.000' },
          },
          { range: 'A2:A3', when: '=B2>3', style: { color: '#C00000' } },
        ],
        charts: [
          chart,
          {
            ...chart,
            kind: 'column',
            title: 'Hours',
            range: 'A24:F38',
            xAxis: { title: 'Run', numberFormat: '' },
            line: undefined,
            series: [{ name: 'Hours', x: runs('A3:A5'), y: runs('D3:D5'), color: '#1F77B4' }],
          },
        ],
      }),
      sheetWith({
        name: 'Runs',
        cells: [
          ['Total', { formula: '=SUM($B$3:$B$5)' }],
          ['Line', 'Batch\n(units)', 'Not before', 'Hours', 'Week'],
          ['A', 300, MONDAY, hours, monday],
          ['B', 250, MONDAY + 2, hours, monday],
          ['A', 400, MONDAY + 8, hours, monday],
        ],
        columnWidths: [10, 10, 14],
        styles: [
          {
            range: 'C3:C5',
            style: { numberFormat: 'd mmm', fill: '#FFF2CC', align: 'right', box: '#CCCCCC' },
          },
        ],
        names: [{ name: 'Total', range: 'B1' }],
        validations: [
          { range: 'A3:A5', ...alert, rule: { among: workings('$A$1:$A$2') } },
          { range: 'C3:C5', ...alert, rule: { dateFrom: MONDAY } },
        ],
        table: { name: 'Runs', range: 'A2:E5' },
        freeze: { rows: 2, columns: 0 },
        groupedColumns: ['D:E'],
        hiddenColumns: ['G'],
      }),
      sheetWith({
        name: WORKINGS,
        isHidden: true,
        cells: [
          ['A', 100, 7],
          ['B', 50],
        ],
      }),
    ],
  };
}
