import type { Sheet } from '../../sharing/changes';
import type { RuleFormula, SheetRules } from '../../sharing/rules';
import { isRefusal, read, stopIfCancelled, type Monitor } from '../session';
import { readFormats } from './conditional-formats';
import { readValidations, validatedCells } from './validations';

const READERS = { format: readFormats, validation: readValidations };

/** The formulas of all conditional formats and validation rules. */
export async function readRules(sheets: Sheet[], monitor: Monitor): Promise<SheetRules[]> {
  const rules: SheetRules[] = [];
  for (const sheet of await sheetsWithRules(sheets, monitor)) {
    for (const kind of ['format', 'validation'] as const) {
      stopIfCancelled(monitor);
      const formulas: RuleFormula[] = [];
      // Excel is reported to fail on some rules. The cells can be shared all the same.
      const isComplete = await READERS[kind](sheet, formulas, monitor).catch((error: unknown) => {
        if (isRefusal(error)) return false;
        throw error;
      });
      rules.push({ sheet, kind, formulas, isComplete });
    }
  }
  return rules;
}

/** One request spares most sheets their own. If it fails, any sheet may have rules. */
async function sheetsWithRules(sheets: Sheet[], monitor: Monitor): Promise<Sheet[]> {
  try {
    return await read(async (context) => {
      const asked = sheets.map((sheet) => {
        const all = context.workbook.worksheets.getItem(sheet.id).getRange();
        return { sheet, formats: all.conditionalFormats.getCount(), validated: validatedCells(all) };
      });
      await context.sync();
      return asked
        .filter(({ formats, validated }) => formats.value > 0 || !validated.isNullObject)
        .map(({ sheet }) => sheet);
    }, monitor);
  } catch (error) {
    if (isRefusal(error)) return sheets;
    throw error;
  }
}
