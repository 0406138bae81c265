/** Readings that are possible but may not be what the table's owner means. */
import { quote } from '../../model/errors';
import { nameKey } from '../../model/names';
import { COLUMNS } from '../columns';
import { named, someOf, type Findings } from '../../plant/findings';
import { headingFor } from '../headings/headings';
import type { HeadedColumn } from '../layout/columns';
import { plural } from '../../plant/measures';
import type { Calendar } from '../../plant/periods';
import { figuresOf, hasFigure, ignore, isFigure, reread, type Source } from './source';

/** What a heading leaves open. The user's own headings leave nothing. */
export function checkHeadings(sources: Source[], findings: Findings): void {
  const given = sources.filter((source) => hasFigure(source));
  const has = (key: Source['key']): Source | undefined => given.find((source) => source.key === key);
  for (const source of given) {
    const { key, unknown, unclear, trait } = source;
    const { label, holds, time } = COLUMNS[key];
    if (unclear) {
      const shift = /shift|schicht|turno|equipe|poste/.test(unclear) && time?.kind === 'rate';
      const eightHours = shift
        ? [{ kind: 'column', heading: source.heading, readAs: `${label} per 8 hours` } as const]
        : [];
      findings.ask(
        `The unit in ${named(source)} cannot be converted, because of ${quote(unclear)}. Say what it is in single units${time ? ' and in hours, days, weeks, months or years' : ''}.`,
        ...eightHours,
        reread(source, { unit: time && (time.kind === 'rate' ? (source.unit ?? 'day') : 'minute') }),
      );
    } else if (
      unknown &&
      holds === 'goods' &&
      !source.measure &&
      unknown !== (key === 'demandRate' ? has('productionRate') : has('demandRate'))?.unknown
    ) {
      findings.ask(
        `${named(source)} may be in a unit that we do not know: ${quote(unknown)}. Convert it in your table, unless the word changes nothing.`,
        reread(source, {}),
        ...(COLUMNS[key].required ? [] : [ignore(source)]),
      );
    } else if (unknown)
      findings.say(`${named(source)} is read as ${label}, without regard to ${quote(unknown)}.`);
    if (source.readAs !== undefined || source.setting !== undefined) continue;

    if (trait === 'shrinkage')
      findings.say(
        `${named(source)} is read as stock that decays. If it is lost in making, it is scrap, and belongs under Defects.`,
        reread(source, { key: 'defects', unit: undefined }),
      );
    if (trait === 'price')
      findings.say(
        `${named(source)} is taken as the unit cost. If it is a selling price, stock is valued too high and batches are too small.`,
      );
    if (
      trait === 'stockLevel' &&
      (key === 'maxBatch' ||
        given.some(
          (other) => other.key === 'maxBatch' && other.trait === trait && other.readAs === undefined,
        ))
    ) {
      findings.ask(
        `${named(source)} may be a limit on the batch, or a stock level of a reordering rule.`,
        ignore(source),
        reread(source, {}),
        ...(key === 'maxBatch' ? [reread(source, { key: 'maxStock' })] : []),
      );
    } else if (trait === 'stockLevel')
      findings.say(
        `${named(source)} is read as the smallest batch. In some systems it is the stock level at which to reorder.`,
        ignore(source),
      );
  }
}

/** Says how inputs were worked out from others. */
export function explainDerived(sources: Source[], calendar: Calendar, findings: Findings): void {
  const used = (key: Source['key']): string | undefined => {
    const source = sources.find((each) => each.key === key && each.values.some(Boolean));
    return source && named(source);
  };
  const [hourly, time, cycle, oee, per, interest, storage, left] = (
    [
      'hourlyRate',
      'unitTime',
      'unitsPerCycle',
      'efficiency',
      'priceUnit',
      'interestRate',
      'storageCost',
      'remainingLife',
    ] as const
  ).map(used);
  if (hourly) findings.say(`Setup cost is ${used('setupTime') ?? 'the setup time'} at ${hourly}.`);
  if (time) findings.say(`Production rate is ${cycle ?? 'one unit'} in each ${time}.`);
  if (oee)
    findings.say(
      `Production rate is multiplied by ${oee}.${used('defects') ? ' If that includes scrap, the defects are counted twice.' : ''}`,
    );
  if (per) findings.say(`Unit cost is divided by ${per}.`);
  if (interest)
    findings.say(`Holding cost is ${interest} on the unit cost${storage ? `, plus ${storage}` : ''}.`);
  if (used('safetyTime')) findings.say(`Safety stock is the demand over ${used('safetyTime')}.`);
  const lead = sources.find(
    ({ key, unit, setting }) => key === 'leadTime' && unit === 'day' && setting === undefined,
  );
  if (lead && calendar.daysPerYear)
    findings.say(`${named(lead)} counts working days.`, {
      kind: 'column',
      heading: lead.heading,
      readAs: 'Lead time (calendar days)',
    });
  if (left)
    findings.say(
      used('shelfLife')
        ? `Stock may wait for its shelf life less ${left}.`
        : `A lot serves until its expiry date less ${left}.`,
    );
  for (const source of sources) {
    const figures = figuresOf(source);
    const length = source.history && figures[0]?.history?.figures.length;
    if (length)
      findings.say(
        `Demand is the mean of the ${length} figures of ${named(source)}${source.unit ? `, per ${source.unit}` : ''}.`,
      );
    if (source.scale !== 1 && figures.length > 0)
      findings.say(
        `The figures of ${named(source)} are multiplied by ${quote(source.scale, 6)}, to make them ${headingFor({ ...source, scale: 1 })}.`,
      );
  }
}

/** A holding cost that does not follow the unit cost is likely a percentage of it. */
export function checkHoldingCost(sources: Source[], findings: Findings): void {
  const holding = sources.find(
    ({ key, setting, readAs }) => key === 'holdingCost' && setting === undefined && readAs === undefined,
  );
  const unitCost = sources.find(({ key }) => key === 'unitCost');
  if (!holding || !unitCost || sources.some(({ key }) => key === 'priceUnit')) return;
  const pairs = holding.values.flatMap((value, row) => {
    const cost = unitCost.values[row];
    return isFigure(value) &&
      !value.isShare &&
      !value.money &&
      value.number > 0 &&
      isFigure(cost) &&
      cost.number > 0
      ? [[value.number, cost.number] as const]
      : [];
  });
  const spread = (side: 0 | 1): number =>
    pairs.reduce((most, pair) => Math.max(most, pair[side]), 0) /
    pairs.reduce((least, pair) => Math.min(least, pair[side]), Infinity);
  const [typical = 0] = pairs[0] ?? [];
  const isFlat =
    pairs.length > 1 && spread(0) <= 3 && spread(1) >= 4 * spread(0) && pairs.every(([cost]) => cost <= 50);
  const isTooHigh = pairs.length > 0 && pairs.every(([cost, value]) => cost > value && cost <= 50);
  if (!isFlat && !isTooHigh) return;
  findings.say(
    `${named(holding)} is read as money per unit, but ${isFlat ? `stays near ${quote(typical)} while unit costs differ widely` : 'is above the unit cost'}. It may be a holding cost of ${quote(typical < 1 ? 100 * typical : typical)}% of the unit cost.`,
    reread(holding, { form: typical < 1 ? 'share' : 'points', unit: holding.unit ?? 'year' }),
  );
}

/** A function gets a time of day as a part of a day, with nothing to show that it was one. */
export function checkClockTimes(sources: Source[], findings: Findings): void {
  for (const source of sources.filter(({ key, setting }) => key === 'setupTime' && setting === undefined)) {
    const figures = figuresOf(source);
    const isClock = figures.every(
      ({ number, unit }) =>
        unit !== 'day' && number < 0.2 && Math.abs(number * 288 - Math.round(number * 288)) < 1e-9,
    );
    if (figures.length > 0 && source.unit && isClock)
      findings.say(
        `${named(source)} is read in ${source.unit}s. If its cells show hours and minutes, such as 1:30, that is far too little.`,
        { kind: 'column', heading: source.heading, readAs: 'Setup time (h:mm)' },
      );
  }
}

/** Returns the names that stand on more than one row, as their keys. */
export function checkRepeats(names: string[], findings: Findings): Set<string> {
  const counts = new Map<string, { name: string; count: number }>();
  for (const name of names)
    counts.set(nameKey(name), { name, count: (counts.get(nameKey(name))?.count ?? 0) + 1 });
  const repeated = [...counts.values()].filter(({ count }) => count > 1);
  if (repeated.length > 0)
    findings.say(
      `Listed more than once: ${someOf(repeated.map(({ name, count }) => `${quote(name)} (${count} rows)`))}. Each row is planned by itself, with its whole demand. If they are steps or sites of one item, keep one row.`,
    );
  return new Set(repeated.map(({ name }) => nameKey(name)));
}

/** A limit or a loss that is left out because of one word would change the plan unseen. */
export function checkNearMisses(columns: HeadedColumn[], sources: Source[], findings: Findings): void {
  const matters = [
    'minBatch',
    'maxBatch',
    'batchMultiple',
    'maxStock',
    'shelfLife',
    'defects',
    'decayRate',
    'setupTime',
    'efficiency',
    'unitsPerCycle',
    'priceUnit',
    'remainingLife',
    'defectCost',
    'safetyStock',
    'serviceLevel',
    'fillRate',
  ];
  for (const { heading, perhaps, unknown } of columns) {
    if (!perhaps || !matters.includes(perhaps) || sources.some(({ key }) => key === perhaps)) continue;
    const { label } = COLUMNS[perhaps];
    findings.say(`"${heading}" is not used, because of ${quote(unknown)}. It may be ${label}.`, {
      kind: 'column',
      heading,
      readAs: label,
    });
  }
}

/** "Sales" is units in some tables and money in others. Cents give money away. */
export function checkSales(columns: HeadedColumn[], sources: Source[], findings: Findings): void {
  const sales = sources.find(({ trait, readAs }) => trait === 'sales' && readAs === undefined);
  const figures = (sales ? figuresOf(sales) : []).flatMap(
    ({ number, history }) => history?.figures.filter(Boolean) ?? number,
  );
  if (
    !sales ||
    sales.scale !== 1 ||
    2 * figures.filter((number) => number > 1 && !Number.isInteger(number)).length <= figures.length
  )
    return;
  const concern = `${named(sales)} has fractions, and may be money where Demand rate must be units.`;
  const quantity = columns.find(({ perhaps, unknown }) => perhaps === 'demandRate' && !unknown);
  if (!quantity) return findings.say(concern);
  const readAs = headingFor({ key: 'demandRate', unit: sales.history ? undefined : sales.unit });
  findings.ask(
    concern,
    { kind: 'column', heading: quantity.heading, readAs },
    { kind: 'column', heading: sales.heading, readAs },
  );
}

/** Whole pallets are a common rule, but a pallet's size does not say that it is one here. */
export function offerMultiple(sources: Source[], findings: Findings): void {
  if (sources.some(({ key }) => key === 'batchMultiple')) return;
  for (const source of sources) {
    const { key, pack, heading, measure, setting, readAs } = source;
    if (key !== 'packUnits' || !pack || (setting ?? readAs) !== undefined || !hasFigure(source)) continue;
    // One that converts another column is needed for that.
    if (sources.some((other) => hasFigure(other, (figure) => figure.measure === pack))) continue;
    const isCounted = sources.some((other) => other !== source && (other.measure ?? other.pack));
    findings.say(
      `Batches are not rounded to whole ${plural(pack)}. ${named(source)} can be the Batch multiple.`,
      {
        kind: 'column',
        heading,
        readAs: headingFor({ key: 'batchMultiple', measure: isCounted ? measure : undefined }),
      },
    );
  }
}
