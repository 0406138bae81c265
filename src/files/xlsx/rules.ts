import { parseArea } from '../../sheets/address';
import { namesASheet } from '../../sheets/formula-text';
import type { ColorScale, Highlight, SheetSpec, Validation } from '../../sheets/spec';
import { formulaText } from './formulas';
import { colorXml, type Styles } from './styles';
import { counted, element, escapeText, NAMESPACE } from './xml';

/** Rules for the same range go into one element, as Excel writes them. */
export function conditionalFormatsXml({ highlights, colorScales }: SheetSpec, styles: Styles): string {
  const byRange = new Map<string, string[]>();
  [...highlights, ...colorScales].forEach((rule, index) => {
    if ('when' in rule && namesASheet(rule.when)) return;
    const xml = 'when' in rule ? highlightXml(rule, index + 1, styles) : colorScaleXml(rule, index + 1);
    byRange.set(rule.range, [...(byRange.get(rule.range) ?? []), xml]);
  });
  return [...byRange].map(([sqref, rules]) => element('conditionalFormatting', { sqref }, rules)).join('');
}

/** Excel 2007 had no highlights that look at another sheet, so Excel keeps those in an extension. */
export function extensionsXml({ highlights }: SheetSpec, styles: Styles): string {
  const formats = highlights.flatMap(({ range, when, style }, index) => {
    if (!namesASheet(when)) return [];
    const id = `{00000000-000E-0000-0000-${String(index + 1).padStart(12, '0')}}`;
    const rule = element(
      'x14:cfRule',
      { type: 'expression', priority: index + 1, id },
      element('xm:f', {}, formulaText({ formula: when }, parseArea(range).top)),
      element('x14:dxf', {}, styles.differences(style)),
    );
    return element(
      'x14:conditionalFormatting',
      { 'xmlns:xm': NAMESPACE.excelFormula },
      rule,
      element('xm:sqref', {}, range),
    );
  });
  if (formats.length === 0) return '';
  const extension = { uri: '{78C0D931-6437-407d-A8EE-F0AAD7539E65}', 'xmlns:x14': NAMESPACE.excel2010 };
  return element('extLst', {}, element('ext', extension, element('x14:conditionalFormattings', {}, formats)));
}

function highlightXml({ range, when, style }: Highlight, priority: number, styles: Styles): string {
  return element(
    'cfRule',
    { type: 'expression', dxfId: styles.forHighlight(style), priority },
    element('formula', {}, formulaText({ formula: when }, parseArea(range).top)),
  );
}

function colorScaleXml({ colors }: ColorScale, priority: number): string {
  const stops = '<cfvo type="min"/><cfvo type="percentile" val="50"/><cfvo type="max"/>';
  const shades = colors.map((color) => colorXml('color', color));
  return element('cfRule', { type: 'colorScale', priority }, element('colorScale', {}, stops, shades));
}

export function validationsXml(validations: Validation[]): string {
  return counted(
    'dataValidations',
    validations.map(({ range, title, message, rule }) => {
      const { formula, ...kind } = condition(rule);
      return element(
        'dataValidation',
        {
          ...kind,
          allowBlank: true,
          showErrorMessage: true,
          errorTitle: title,
          error: message,
          sqref: range,
        },
        element('formula1', {}, escapeText(formula)),
      );
    }),
  );
}

function condition(rule: Validation['rule']): { type: string; operator?: string; formula: string } {
  if ('among' in rule) return { type: 'list', formula: rule.among };
  if ('oneOf' in rule) return { type: 'list', formula: `"${rule.oneOf.join(',').replaceAll('"', '""')}"` };
  if ('dateFrom' in rule)
    return { type: 'date', operator: 'greaterThanOrEqual', formula: String(rule.dateFrom) };
  if ('above' in rule) return { type: 'decimal', operator: 'greaterThan', formula: String(rule.above) };
  return { type: 'decimal', operator: 'greaterThanOrEqual', formula: String(rule.atLeast) };
}
