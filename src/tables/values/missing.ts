/** Asks for the inputs that a plan cannot do without. */
import { INSTANT, INSTANT_WORD } from '../../model/inputs';
import { COLUMNS, type NumberKey } from '../columns';
import { named, type Answer, type Findings } from '../../plant/findings';
import { headingFor } from '../headings/headings';
import type { HeadedColumn } from '../layout/columns';
import type { Joined, Settings } from '../settings';
import { needsUnitCost } from './choose';
import type { Source } from './source';

/** An ordering cost in place of a setup cost says that the item is bought. Adds a production rate for such rows. */
export function withBoughtItems(sources: Source[], findings: Findings): Source[] {
  const ordering = sources.find(({ key, trait }) => key === 'setupCost' && trait === 'ordering');
  const rates = sources.filter(({ key }) => key === 'productionRate' || key === 'unitTime');
  const setups = sources.filter(({ key, trait }) => key === 'setupCost' && trait !== 'ordering');
  const hasRates = rates.some(({ values }) => values.some(Boolean));
  if (!ordering || (hasRates && setups.length === 0)) return sources;
  const isBought = (row: number): boolean =>
    ![...rates, ...setups].some(({ values }) => values[row]) &&
    (setups.length === 0 || ordering.values[row] !== undefined);
  const values = ordering.values.map((_, row) => (isBought(row) ? { number: INSTANT } : undefined));
  if (!values.some(Boolean)) return sources;
  findings.say(
    `${values.every(Boolean) ? 'The table has' : 'Some rows have'} ${named(ordering)} and no production rate, so delivery is taken as ${INSTANT_WORD}: each order arrives all at once.`,
  );
  return [
    ...sources,
    {
      key: 'productionRate',
      heading: COLUMNS.productionRate.label,
      index: -1,
      form: 'amount',
      rank: 0,
      scale: 1,
      values,
    },
  ];
}

export function askForMissing(
  sources: Source[],
  unused: HeadedColumn[],
  { purpose = 'plan', hasChangeovers }: Settings,
  joined: Joined | undefined,
  findings: Findings,
): void {
  const has = (...keys: NumberKey[]): boolean => sources.some(({ key }) => keys.includes(key));
  const value = (heading: string, text?: string): Answer => ({ kind: 'value', heading, value: text });
  const ask = (key: NumberKey, advice: string, ...answers: Answer[]): void => {
    const near = unused.filter(({ perhaps }) => perhaps === key).slice(0, 3);
    const hint = near.length > 0 ? ` It may be ${near.map(named).join(' or ')}.` : '';
    const readAs = headingFor({ key });
    findings.ask(
      `No column was found for ${COLUMNS[key].label}.${hint} ${advice}`,
      ...near.map(({ heading }): Answer => ({ kind: 'column', heading, readAs })),
      ...answers,
    );
  };

  const needsCosts = !joined || purpose !== 'schedule';
  if (!has('demandRate') && !joined?.hasDemand)
    ask('demandRate', 'Say which column it is.', { kind: 'column', heading: '', readAs: 'Demand per year' });
  if (!has('productionRate', 'unitTime'))
    ask(
      'productionRate',
      `Give a production rate, or say "${INSTANT_WORD}" if the items are bought in or made at once.`,
      value('Production rate', INSTANT_WORD),
      value('Production per day'),
      ...(joined ? [{ kind: 'column', heading: '', readAs: 'Production per hour' } as const] : []),
    );
  if (needsCosts && !has('setupCost', 'hourlyRate') && !hasChangeovers) {
    if (has('setupTime'))
      ask(
        'setupCost',
        'Give what an hour of setup costs, or one cost for every run.',
        value('Hourly rate'),
        value('Setup cost'),
        // On a shared line, the time that a setup takes is cost enough.
        ...(purpose === 'plan' ? [] : [value('Setup cost', '0')]),
      );
    else ask('setupCost', 'Give what it costs to start one run, or to place one order.', value('Setup cost'));
  }
  if (needsCosts && !has('holdingCost', 'interestRate')) {
    const answers = [value('Holding cost (% per year)'), value('Holding cost per year')];
    const isPriced = has('unitCost') || unused.some(({ key }) => key === 'unitCost');
    ask(
      'holdingCost',
      `Give it as ${isPriced ? 'a percentage of the unit cost, or as ' : ''}money for one unit.`,
      ...answers.slice(isPriced ? 0 : 1),
    );
  }
  if (purpose === 'schedule' && !has('onHand') && !joined?.hasStock) {
    const near = unused.filter(({ perhaps }) => perhaps === 'onHand').slice(0, 3);
    const asStock = ({ heading }: { heading: string }): Answer => ({
      kind: 'column',
      heading,
      readAs: 'On hand',
    });
    const text = 'There is no stock in the tables, so every item starts from zero.';
    if (!joined)
      ask(
        'onHand',
        'A schedule starts from the stock that is there today.',
        asStock({ heading: '' }),
        value('On hand'),
      );
    else if (near.length === 0) findings.say(text);
    else findings.warn(`${text} On hand may be ${near.map(named).join(' or ')}.`, ...near.map(asStock));
  }
  if (needsUnitCost(sources) && !has('unitCost'))
    ask('unitCost', 'The holding cost is a percentage of it.', value('Unit cost'));
}
