import { text, type Check } from '../../formulas/terms';
import { INSTANT, type Model } from '../../model/inputs';
import type { ItemTable } from '../../tables/item-table';
import type { Notice } from '../../plant/findings';
import { CALENDAR_KEYS, CALENDAR_SETTINGS } from '../../plant/periods';
import { address } from '../address';
import { addAssumptions } from '../assumptions';
import type { Flow } from '../builder';
import { STYLE } from '../look';
import type { Content, Validation } from '../spec';
import { contentOf, headingOf, SHARE_FORMAT, tableWideName } from './inputs';

/** What makes the calendar's cells unfit to plan with. */
export function calendarChecks({ calendar }: ItemTable): Check[] {
  return CALENDAR_KEYS.filter((setting) => calendar[setting]).map((setting) => {
    const { name, label, most } = CALENDAR_SETTINGS[setting];
    return [
      `IF(ISNUMBER(${name}),OR(${name}<=0,${name}>${most}),TRUE)`,
      text(`Check the ${label.toLowerCase()}.`),
    ];
  });
}

/** What the plan rests on: the cells that all rows follow, the model, and how the table was read. */
export function addBasis(flow: Flow, source: ItemTable, model: Model, shown: Notice[]): void {
  const { sheet } = flow;
  function addCell(
    label: string,
    name: string,
    value: Content | undefined,
    isShare: boolean,
    check?: Pick<Validation, 'message' | 'rule'>,
  ): void {
    const row = flow.take();
    const range = address(row, 2);
    sheet.put(row, 1, label);
    sheet.put(row, 2, value ?? '', { ...STYLE.editable, align: 'right' });
    if (isShare) sheet.style(range, { numberFormat: SHARE_FORMAT });
    else sheet.typed(range);
    sheet.spec.names.push({ name, range });
    if (check) sheet.spec.validations.push({ range, title: label.slice(0, 32), ...check });
  }

  flow.section('Basis');
  for (const setting of CALENDAR_KEYS.filter((each) => source.calendar[each])) {
    const { label, name, most } = CALENDAR_SETTINGS[setting];
    addCell(label, name, source.calendar[setting], false, {
      message: `Enter a number above 0 and at most ${most}.`,
      rule: { above: 0 },
    });
  }
  for (const field of source.fields.filter(({ tableWide }) => tableWide !== undefined)) {
    const check =
      field.tableWide === INSTANT
        ? undefined
        : { message: 'Enter a number, 0 or more.', rule: { atLeast: 0 } };
    addCell(headingOf(field, source), tableWideName(field), contentOf(field.tableWide), field.isShare, check);
  }
  addAssumptions(flow, source, model, shown);
}
