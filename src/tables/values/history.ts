/** Demand as the mean of its past, whether that stands in a run of columns or down the rows. */
import { quote } from '../../model/errors';
import { named, someOf, type Findings } from '../../plant/findings';
import { textOf } from '../grid';
import { readPeriodLabel, timelineOf, type PeriodLabel } from '../layout/dates';
import type { Layout } from '../layout/layout';
import type { ItemRow } from '../layout/rows';
import { isFigure, type Figure, type Source, type Value } from './source';

/** Twenty years of days. A stray date must not stretch the history without end. */
const LONGEST = 7500;

function sumOf(figures: number[]): number {
  return figures.reduce((sum, figure) => sum + figure, 0);
}

function withHistory(like: Figure, figures: number[], perUnit: number): Figure {
  return {
    ...like,
    number: (sumOf(figures) / figures.length) * perUnit,
    history: { figures, unit: like.unit, perUnit },
  };
}

/** For each row, the mean of its cells in these columns. Empty columns at the end are yet to come. */
export function meanOf(columns: Value[][], perUnit: number, hidesZeros: boolean): Value[] {
  const past = columns.slice(0, columns.map((values) => values.some(Boolean)).lastIndexOf(true) + 1);
  return (columns[0] ?? []).map((_, row): Value => {
    const values = past.map((column) => column[row]);
    const [first, unreadable] = [values.find(isFigure), values.find((value) => value && !isFigure(value))];
    if (unreadable || !first) return unreadable;
    const empty = values.filter((value) => !value).length;
    const caveat =
      empty > 0 && !hidesZeros
        ? `${empty} of the ${values.length} figures of its history ${empty === 1 ? 'is empty, and counts' : 'are empty, and count'} as 0.`
        : undefined;
    return {
      ...withHistory(
        first,
        values.map((value) => (isFigure(value) ? value.number : 0)),
        perUnit,
      ),
      caveat,
    };
  });
}

/** Whether a column is the sum of each row's history, and so no further month. */
export function sumsHistory(total: Source, history: Source): boolean {
  return total.values.every((value, row) => {
    const past = history.values[row];
    if (!isFigure(value) || !isFigure(past)) return true;
    const { figures = [] } = past.history ?? {};
    return (
      Math.abs(sumOf(figures) - value.number) <=
      0.005 * value.number + (Number.isInteger(value.number) ? 1 : 0)
    );
  });
}

/** Each row's date, from the column that tells the time most finely. Years may stand in a column of their own. */
function periodLabelsOf(
  { columns }: Layout,
  rows: ItemRow[],
): { heading: string; periodLabels: (PeriodLabel | undefined)[] } | undefined {
  const dated = columns
    .filter(({ key }) => key === 'date')
    .map(({ heading, index, unit }) => {
      const known = new Map<string, PeriodLabel | undefined>();
      const periodLabels = rows.map(({ cells }) => {
        const text = textOf(cells[index]);
        if (!known.has(text))
          known.set(text, readPeriodLabel(/^\d{1,3}$/.test(text) ? `${unit ?? 'period'} ${text}` : text));
        return known.get(text);
      });
      return { heading, periodLabels, unit: periodLabels.find(Boolean)?.unit };
    });
  const finest = ['date', 'day', 'week', 'month', 'quarter', 'year', 'period'].flatMap((unit) =>
    dated.filter((column) => column.unit === unit),
  )[0];
  const years = dated.find(({ unit }) => unit === 'year');
  if (!finest || !years || finest === years || finest.unit === 'date') return finest;
  const periodLabels = finest.periodLabels.map(
    (periodLabel, row) =>
      periodLabel && {
        ...periodLabel,
        places: [1e7 * (years.periodLabels[row]?.places[0] ?? 0) + (periodLabel.places[0] ?? 0)],
      },
  );
  return { heading: finest.heading, periodLabels };
}

/**
 * Turns a row for each item and date into a row for each item. Returns the rows that stand for the items,
 * and the date's heading, or nothing if the table is not of that kind.
 */
export function gatherHistory(
  layout: Layout,
  rows: ItemRow[],
  names: string[],
  sources: Source[],
  findings: Findings,
): { kept: number[]; heading: string } | undefined {
  const demands = sources.filter(
    ({ key, history, setting }) => key === 'demandRate' && !history && setting === undefined,
  );
  const groups = new Map<string, number[]>();
  names.forEach((name, row) => groups.get(name)?.push(row) ?? groups.set(name, [row]));
  const { heading = '', periodLabels = [] } =
    (demands.length > 0 && groups.size < rows.length && periodLabelsOf(layout, rows)) || {};
  const unit = periodLabels.find(Boolean)?.unit;
  const dated = periodLabels.flatMap((periodLabel, row) =>
    periodLabel && periodLabel.unit === unit ? [{ periodLabel, row }] : [],
  );
  const timeline = timelineOf(dated.map(({ periodLabel }) => periodLabel));
  const isItsPeriod = ({ unit: own }: Source): boolean =>
    !own || own === timeline.unit || (own === 'day' && timeline.perUnit > 1);
  if (2 * dated.length < rows.length || timeline.length < 2 || !demands.every(isItsPeriod)) return undefined;
  if (timeline.length > LONGEST)
    findings.ask(
      `The dates in ${quote(heading)} span more than 20 years. Correct the stray ones, or leave out the oldest rows.`,
    );

  const slots = new Map(dated.map(({ row }, index) => [row, timeline.slots[index] ?? 0]));
  const members = [...groups.values()];
  const varying: string[] = [];
  for (const source of sources) {
    const { values } = source;
    const gathered = (group: number[]): Value => {
      const figures = Array<number>(Math.min(timeline.length, LONGEST)).fill(0);
      for (const row of group) {
        const [value, slot, at] = [values[row], slots.get(row), rows[row]];
        if (value && !isFigure(value)) return value;
        if (value && slot === undefined && at)
          return {
            text: '?',
            problem: `${layout.nameOf(at)} has no date that can be read in ${quote(heading)}. Correct it.`,
          };
        if (value && slot !== undefined && slot < LONGEST)
          figures[slot] = (figures[slot] ?? 0) + value.number;
      }
      const first = group.map((row) => values[row]).find(isFigure);
      return first && withHistory({ ...first, unit: timeline.unit }, figures, timeline.perUnit);
    };
    const latest = (group: number[]): Value => {
      const given = group
        .filter((row) => values[row])
        .sort((one, other) => (slots.get(other) ?? 0) - (slots.get(one) ?? 0));
      const numbers = new Set(
        given.map((row) => values[row]).map((value) => isFigure(value) && value.number),
      );
      if (numbers.size > 1 && !varying.includes(named(source))) varying.push(named(source));
      return values[given[0] ?? -1];
    };
    if (demands.includes(source))
      Object.assign(source, {
        unit: timeline.unit,
        history: { indexes: [source.index], perUnit: timeline.perUnit },
      });
    source.values = members.map(demands.includes(source) ? gathered : latest);
  }
  findings.say(
    `The rows are a history by ${quote(heading)}. Each item’s rows are added up by date, and a date without a row counts as 0.`,
  );
  if (varying.length > 0)
    findings.say(`Where an item’s rows differ, the latest is used: ${someOf(varying)}.`);
  return { kept: members.map(([first = 0]) => first), heading };
}
