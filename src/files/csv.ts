import Papa from 'papaparse';

/** A spreadsheet runs text that starts like this as a formula. */
const FORMULA_START = /^[=+\-@\t\r]/;

/** Comma-separated lines, each ending in CRLF. Text that could run as a formula gets a leading apostrophe. */
export function writeCsv(rows: (string | number)[][]): string {
  return rows.map((row) => `${Papa.unparse([row], { escapeFormulae: FORMULA_START })}\r\n`).join('');
}
