/** What a planner can say that a table or a column is. */
import { ROLE } from '.';
import type { Measure } from '../../plant/measures';
import { COLUMNS, type NumberKey } from '../columns';
import { headingFor, readCellUnit, readHeading, type Meaning } from '../headings/headings';
import { DATE_FORMS } from '../layout/columns';
import { ASIDE, countingIn, type RoleColumn } from '../read/columns';
import type { ColumnReading, RoleName } from '../reading';

export interface MeaningChoice {
  meaning: string;
  /** A column may also have none of these, or one that its own heading gives. */
  units: string[];
}

/** The figures of a matrix, or of a run of periods. Their reader finds them by itself. */
export const FIGURES = 'Figures';
/** A column by whose values another table names its items or lines. The merge finds it by itself. */
export const KEY = 'Key';

export function roleLabel(name: RoleName): string {
  const title = ROLE[name].title.replace(/^an? /, '');
  return title.charAt(0).toUpperCase() + title.slice(1);
}

/** An item table's meaning in our words, with its unit apart. */
export function inOurWords(
  meaning: Parameters<typeof headingFor>[0],
): Pick<ColumnReading, 'meaning' | 'unit'> {
  const heading = headingFor({ ...meaning, form: meaning.form === 'rate' ? 'amount' : meaning.form });
  return { meaning: heading.replace(ASIDE, '').trim(), unit: ASIDE.exec(heading)?.[1] };
}

/** The unit that a heading gives its quantities or its setup times, as in "Qty (kg)" or "Minutes". */
export function unitInHeading(heading: string, declared: RoleColumn): string | undefined {
  const key = declared.key === 'setupTime' ? 'setupTime' : 'onHand';
  const own = readHeading(heading);
  if (key === 'setupTime') {
    const named = [ASIDE.exec(heading)?.[1], /\p{L}{3,}$/u.exec(heading)?.[0]].map(
      (text) => text && readCellUnit(key, text),
    );
    return inOurWords({ key, unit: (named.find(Boolean) || own).unit }).unit;
  }
  const isOfGoods = own.key === undefined || own.key === 'packUnits' || COLUMNS[own.key].holds === 'goods';
  const { measure = isOfGoods && (own.pack as Measure | undefined), scale } =
    countingIn(heading) ?? (isOfGoods ? own : { scale: 1, measure: undefined });
  return inOurWords({ key, scale, measure: measure === 'unit' ? undefined : measure || undefined }).unit;
}

const PERIODS = ['hour', 'day', 'week', 'month', 'year'] as const;

function unitsOf(key: NumberKey): string[] {
  const { time, holds, takesPercent } = COLUMNS[key];
  const short = key === 'productionRate' || (time?.kind === 'duration' && time.clock === 'working');
  const times = time ? [...(short ? (['second', 'minute'] as const) : []), ...PERIODS] : [undefined];
  const measures = holds === 'goods' ? [undefined, 'kg', 'case'] : [undefined];
  const amounts = measures.flatMap((measure) =>
    times.flatMap((unit) =>
      measure && key === 'productionRate' && unit !== 'hour' && unit !== 'day' ? [] : { unit, measure },
    ),
  );
  const shares = (['points', 'share'] as const).flatMap((form) =>
    (key === 'defects' || time?.kind !== 'rate' ? [undefined] : PERIODS.slice(1)).map((unit) => ({
      form,
      unit,
    })),
  );
  const ways = [...(holds === 'share' ? [] : amounts), ...(takesPercent ? shares : [])] as Partial<Meaning>[];
  return ways.flatMap((way) => inOurWords({ ...way, key }).unit ?? []);
}

function figureChoices(key: NumberKey): MeaningChoice[] {
  if (key === 'packUnits')
    return ['Units per case', 'Units per pallet'].map((meaning) => ({ meaning, units: [] }));
  const own = { meaning: COLUMNS[key].label, units: unitsOf(key) };
  return key === 'defects' ? [own, { meaning: 'Yield', units: [] }] : [own];
}

/** The meanings that a column of such a table can have. */
export function meaningsOf(name: RoleName): MeaningChoice[] {
  const { columns, figures = [] } = ROLE[name];
  return [
    ...Object.values(columns).map(({ label, isDate, units = isDate ? DATE_FORMS : [] }) => ({
      meaning: label,
      units: [...units],
    })),
    ...figures.flatMap(figureChoices),
  ];
}
