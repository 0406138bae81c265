import type { Sheet } from '../../sharing/changes';
import type { RuleFormula } from '../../sharing/rules';
import { areasOf, loadAreas } from '../areas';
import { inBatches, read, type Monitor } from '../session';

type Type = `${Excel.ConditionalFormat['type']}`;

/** Loads a format's formulas, and gives a way to get them afterwards. */
type Loader = (format: Excel.ConditionalFormat) => () => (string | undefined)[];

/** Excel refuses the parts of another type. Top and bottom values and the presets hold no formula. */
const LOADERS: Partial<Record<Type, Loader>> = {
  Custom({ custom: { rule } }) {
    rule.load('formula');
    return () => [rule.formula];
  },
  CellValue({ cellValue }) {
    cellValue.load('rule');
    return () => [cellValue.rule.formula1, cellValue.rule.formula2];
  },
  ContainsText({ textComparison }) {
    textComparison.load('rule');
    return () => (textComparison.rule.text?.startsWith('=') ? [textComparison.rule.text] : []);
  },
  ColorScale({ colorScale }) {
    colorScale.load('criteria');
    return () => {
      const { minimum, midpoint, maximum } = colorScale.criteria;
      return [minimum, midpoint, maximum].map((criterion) => criterion?.formula);
    };
  },
  DataBar({ dataBar }) {
    dataBar.load('lowerBoundRule,upperBoundRule');
    return () => [dataBar.lowerBoundRule.formula, dataBar.upperBoundRule.formula];
  },
  IconSet({ iconSet }) {
    iconSet.load('criteria');
    return () => iconSet.criteria.map((criterion) => criterion?.formula);
  },
};

/** Adds the formulas of a sheet's conditional formats to `found`, and tells whether those are all. */
export async function readFormats(sheet: Sheet, found: RuleFormula[], monitor: Monitor): Promise<boolean> {
  const formatsIn = ({ workbook }: Excel.RequestContext): Excel.ConditionalFormatCollection =>
    workbook.worksheets.getItem(sheet.id).getRange().conditionalFormats;
  const types = await read(async (context) => {
    const formats = formatsIn(context).load('items/type');
    await context.sync();
    return formats.items.map(({ type }) => type);
  }, monitor);

  await inBatches([...types.entries()], monitor, async (batch) => {
    const formulas = await read(async (context) => {
      const formats = formatsIn(context);
      const loaded = batch.flatMap(([index, type]) => {
        const load = LOADERS[type];
        if (!load) return [];
        const format = formats.getItemAt(index);
        return { formulas: load(format), ranges: loadAreas(format.getRanges()) };
      });
      await context.sync();
      return loaded.flatMap(({ formulas, ranges }) =>
        formulas().flatMap((formula) =>
          formula ? { formula: String(formula), areas: areasOf(ranges) } : [],
        ),
      );
    }, monitor);
    found.push(...formulas);
  });
  return true;
}
