/** Brings all goods into the demand's unit, and checks that all money is of one kind. */
import { quote } from '../../model/errors';
import { COLUMNS } from '../columns';
import { mayBeSameCurrency } from '../currencies';
import { named, someOf, type Answer, type Findings } from '../../plant/findings';
import { headingFor } from '../headings/headings';
import { isPack, measureRatio, plural, type Measure } from '../../plant/measures';
import { figuresOf, hasFigure, ignore, isFigure, reread, rescaled, type Source } from './source';

/** Returns the unit of each row's results. `stated` is what a column of units says for each row. */
export function convertMeasures(
  sources: Source[],
  stated: (Measure | undefined)[],
  findings: Findings,
): (Measure | undefined)[] {
  const packs = sources.filter(({ key }) => key === 'packUnits');
  const demands = sources.filter(({ key }) => key === 'demandRate');
  const [demand] = demands;
  const usual = demands.flatMap(figuresOf).find(({ measure }) => measure)?.measure;
  const bases = stated.map((ofRow, row) => {
    const value = demands.map(({ values }) => values[row]).find(isFigure);
    const own = value?.measure === 'unit' ? (ofRow ?? 'unit') : value?.measure;
    return own && usual && measureRatio(own, usual) ? usual : (own ?? ofRow ?? usual);
  });

  /** A pack opened as far as the table tells: 1 pallet is 40 cases, and so 480 bottles. */
  function opened(measure: Measure, row: number, depth = 0): [count: number, of: Measure] {
    const pack = packs.find((source) => source.pack === measure && isFigure(source.values[row]));
    const size = pack?.values[row];
    if (!isFigure(size) || !(size.number > 0) || depth > 3) return [1, measure];
    const inner = pack?.measure ?? (bases[row] === measure ? 'unit' : (bases[row] ?? 'unit'));
    const [count, of] = opened(inner, row, depth + 1);
    return [size.number * count, of];
  }

  const asGiven: string[] = [];
  for (const source of sources) {
    const { holds } = COLUMNS[source.key];
    if (holds !== 'goods' && holds !== 'moneyEach' && holds !== 'timeEach') continue;
    if (hasFigure(source, ({ measure, isShare }) => !measure && !isShare)) asGiven.push(named(source));
    let converted: string | undefined;
    source.values = source.values.map((value, row) => {
      if (!isFigure(value) || !value.measure || value.isShare || value.number === 0) return value;
      const { measure } = value;
      const base = bases[row] ?? 'unit';
      // "Units" are whatever the row says that its unit is.
      if (measure === base || (measure === 'unit' && base === stated[row])) return value;
      const [[from, fromInner], [to, toInner]] = [opened(measure, row), opened(base, row)];
      const ratio = ((measureRatio(fromInner, toInner) ?? NaN) * from) / to;
      if (ratio > 0) {
        const rate =
          isPack(measure) || isPack(base) ? 'by the size of each pack' : `at ${quote(ratio)} to one`;
        if (ratio !== 1)
          converted ??= `${named(source)} is converted from ${plural(measure)} to ${plural(base)}, ${rate}.`;
        return rescaled(value, holds === 'goods' ? ratio : 1 / ratio);
      }
      const text = `${named(source)} is ${holds === 'goods' ? `in ${plural(measure)}` : `per ${measure}`}, and the demand is in ${plural(base)}`;
      if (packs.some(({ pack }) => pack === fromInner || pack === toInner))
        return {
          text: `${quote(value.number)} ${plural(measure)}`,
          problem: `${text}. Give the size of the pack for this item.`,
        };
      findings.ask(
        `${text}. Nothing says how many of the one make the other.`,
        ...waysOut(source, demand, fromInner, bases[row] && toInner),
      );
      return value;
    });
    if (converted) findings.say(converted);
  }
  if (usual && usual !== 'unit' && usual !== 'piece')
    findings.say(
      `Batches and stock are in ${plural(usual)}, like the demand.${asGiven.length > 0 ? ` So are the columns that name no unit: ${someOf(asGiven)}.` : ''}`,
    );
  return bases;
}

function waysOut(source: Source, demand: Source | undefined, measure: Measure, base?: Measure): Answer[] {
  const [pack, inner] = isPack(measure) ? [measure, base] : [base, measure];
  return [
    ...(isPack(pack)
      ? [{ kind: 'value', heading: headingFor({ key: 'packUnits', pack, measure: inner }) } as const]
      : []),
    ...(demand && !base ? [reread(demand, { measure })] : [reread(source, { measure: base })]),
    ...(source.setting === undefined && !COLUMNS[source.key].required ? [ignore(source)] : []),
  ];
}

export function checkMoney(sources: Source[], findings: Findings): void {
  const priced = sources.filter(({ key }) => COLUMNS[key].holds !== 'goods');
  for (const source of sources.filter((each) => !priced.includes(each))) {
    if (!hasFigure(source, ({ money }) => money)) continue;
    findings.ask(
      `${named(source)} is in money, and ${COLUMNS[source.key].label} must be in units. Divide it by the price in your table, unless the figures are units after all.`,
      reread(source, {}),
      ...(source.setting === undefined ? [ignore(source)] : []),
    );
  }
  // Rows may differ in their currency, since each is planned by itself.
  const withMoney = priced.filter((source) => hasFigure(source, ({ money }) => money));
  for (const [index, one] of withMoney.entries()) {
    for (const other of withMoney.slice(index + 1)) {
      const moneyIn = ({ values, readAs }: Source, row: number): string => {
        const value = values[row];
        return (isFigure(value) && readAs === undefined && value.money) || '';
      };
      const row = one.values.findIndex((_, at) => !mayBeSameCurrency(moneyIn(one, at), moneyIn(other, at)));
      if (row < 0) continue;
      findings.ask(
        `${named(one)} is in ${moneyIn(one, row).toUpperCase()} and ${named(other)} in ${moneyIn(other, row).toUpperCase()}. Convert one in your table, unless they are the same money.`,
        reread(other, {}),
      );
      return;
    }
  }
}
