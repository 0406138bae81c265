import { asTyped, withSheetsRenamed } from '../sheets/formula-text';
import { isFormula, type Chart, type Formula, type SheetSpec } from '../sheets/spec';

/** The sheets under the names that they get in the open workbook, with their formulas as a user would type them. */
export function renamed(
  sheets: SheetSpec[],
  names: string[],
  tableNames: (string | undefined)[],
): SheetSpec[] {
  const newNames = new Map(sheets.map(({ name }, index) => [name.toLowerCase(), names[index] ?? name]));
  // A lone sheet that names itself means the user's sheet of that name, as when its inputs are linked to an earlier one.
  if (sheets.length === 1) newNames.clear();
  const follow = (text: string): string => asTyped(withSheetsRenamed(text, newNames));
  // One object still serves a whole column, which is how a column is known to be filled down.
  const formulas = new Map<Formula, Formula>();
  const formulaFor = (old: Formula): Formula => {
    let formula = formulas.get(old);
    if (!formula) formulas.set(old, (formula = { formula: follow(old.formula) }));
    return formula;
  };
  const seriesFor = <S extends { x: string; y: string }>(series: S): S => ({
    ...series,
    x: follow(series.x),
    y: follow(series.y),
  });
  const chartFor = <C extends Chart>(chart: C): C => ({
    ...chart,
    series: chart.series.map(seriesFor),
    ...('line' in chart && chart.line && { line: seriesFor(chart.line) }),
  });

  return sheets.map((sheet, index) => ({
    ...sheet,
    name: names[index] ?? sheet.name,
    cells: sheet.cells.map((row) =>
      row.map((content) => (isFormula(content) ? formulaFor(content) : content)),
    ),
    names: sheet.names.map(({ name, range }) => ({ name, range: follow(range) })),
    validations: sheet.validations.map((each) =>
      'among' in each.rule ? { ...each, rule: { among: follow(each.rule.among) } } : each,
    ),
    highlights: sheet.highlights.map((each) => ({ ...each, when: follow(each.when) })),
    charts: sheet.charts.map(chartFor),
    table: sheet.table && { ...sheet.table, name: tableNames[index] ?? sheet.table.name },
  }));
}
