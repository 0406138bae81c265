import type { SensitivityRequest } from '../../sheets/sensitivity/request';
import { parseSteps } from '../../tables/steps';
import type { Entries } from '../saved';
import { linksOf, plannedForm } from './form';
import { readRanges } from './ranges-form';
import { localDecimalMark, mayUseComma } from './read-text';
import type { LinkedCells } from './use-links';

const STILL_THE_EXAMPLE = 'Still the example’s figure. Type your own.';

/** What the sensitivity sheet is made from. Throws an `EpqError` that says what to mend first. */
export function sheetRequest(
  entries: Entries,
  cells: LinkedCells,
  localMark = localDecimalMark(),
): SensitivityRequest {
  const form = plannedForm(entries, cells, localMark);
  const { given, today } = form.plan;
  return {
    given,
    changes: parseSteps(entries.steps),
    period: entries.period,
    calendar: form.calendar,
    name: entries.name.trim() || undefined,
    currentBatch: today?.batch,
    links: linksOf(form),
    remarks: Object.fromEntries(form.examples.map(({ key }) => [key, STILL_THE_EXAMPLE])),
    ranges: readRanges(entries, given, mayUseComma(entries, localMark)),
  };
}
