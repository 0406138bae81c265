/** Changes to a formula's text that leave the texts within it alone. Each pattern matches those only to pass over them. */
import { onSheet } from './address';

/** Functions that came after Excel 2007 have a prefix in a file, and none in the open workbook. */
const LATER_FUNCTION =
  /"[^"]*"|'[^']*'|(?<![\w.])(?:_xlfn\.)?(M(?:IN|AX)IFS|IFS|IFNA|CONCAT|TEXTJOIN|SWITCH|ISOWEEKNUM|ISFORMULA)\(/gi;
const MAY_HAVE_ONE = /(?:IFS|IFNA|CONCAT|TEXTJOIN|SWITCH|ISOWEEKNUM|ISFORMULA)\(/i;

function withPrefix(formula: string, prefix: string): string {
  if (!MAY_HAVE_ONE.test(formula)) return formula;
  return formula.replace(LATER_FUNCTION, (whole, name?: string) => (name ? `${prefix}${name}(` : whole));
}

export function asInFile(formula: string): string {
  return withPrefix(formula, '_xlfn.');
}

export function asTyped(formula: string): string {
  return withPrefix(formula, '');
}

/** Whether it refers to a sheet by name. */
export function namesASheet(formula: string): boolean {
  return formula.replace(/"[^"]*"/g, '').includes('!');
}

const SHEET_OR_TEXT =
  /(?<=HYPERLINK\()"#'((?:[^'"]|''|"")+)'!((?:[^"]|"")*")|"(?:[^"]|"")*"|'((?:[^']|'')+)'!/gi;

/** For a formula or a range. `names` gives each sheet's new name by its old one in lower case. A link follows too. */
export function withSheetsRenamed(formula: string, names: Map<string, string>): string {
  if (!formula.includes("'!")) return formula;
  return formula.replace(SHEET_OR_TEXT, (whole, linked?: string, rest?: string, plain?: string) => {
    const name = names.get(
      (linked?.replaceAll('""', '"') ?? plain ?? '').replaceAll("''", "'").toLowerCase(),
    );
    if (!name) return whole;
    return linked ? `"#${onSheet(name, '').replaceAll('"', '""')}${rest}` : onSheet(name, '');
  });
}
