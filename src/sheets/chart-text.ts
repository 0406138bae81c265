import type { Chart } from './spec';

const KIND = {
  bar: 'Bar',
  stackedBar: 'Stacked bar',
  column: 'Column',
  stackedColumn: 'Stacked column',
  scatter: 'Line',
};

/** Unique on the sheet, unlike a title, and within the 31 characters that are safe for a name. */
export function chartName(index: number): string {
  return `EPQ chart ${index + 1}`;
}

/** What a screen reader says in place of the picture. */
export function alternativeText({ title, kind, xAxis, yAxis, series }: Chart): string {
  const where = series.some(({ y }) => y.includes('!')) ? 'another' : 'this';
  const axes = xAxis.title && yAxis.title ? ` of ${yAxis.title} by ${xAxis.title}` : '';
  return `${title}. ${KIND[kind]} chart${axes}. Its figures are on ${where} sheet.`;
}
