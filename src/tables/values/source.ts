import { COLUMNS, type NumberKey } from '../columns';
import type { Answer } from '../../plant/findings';
import { headingFor, type Meaning } from '../headings/headings';
import type { HeadedColumn } from '../layout/columns';
import type { Measure } from '../../plant/measures';
import type { TimeUnit } from '../../plant/periods';
import { IGNORE } from '../settings';

/** A number with what it counts. "No limit" is 0, and instant delivery is `INSTANT`. */
export interface Figure {
  number: number;
  isShare?: boolean;
  unit?: TimeUnit;
  measure?: Measure;
  money?: string;
  /** The past demand that it is the mean of. */
  history?: History;
  /** A reading that the table does not prove, for the row's Note. */
  caveat?: string;
}

export interface History {
  figures: number[];
  unit?: TimeUnit;
  /** How many of them make one `unit`. */
  perUnit: number;
}

export interface Unreadable {
  text: string;
  problem: string;
}

/** An empty cell is `undefined`. */
export type Value = Figure | Unreadable | undefined;

/** A column of figures, or a setting that acts as one. */
export interface Source extends Omit<HeadedColumn, 'key'> {
  key: NumberKey;
  /** One for each item. */
  values: Value[];
  /** A setting's value as it was given. */
  setting?: string;
  /** A surer column gives the same input, and this one only fills its gaps. */
  isSpare?: boolean;
}

export function isFigure(value: Value): value is Figure {
  return value !== undefined && 'number' in value;
}

function counts(value: Value): value is Figure {
  return isFigure(value) && value.number !== 0 && Number.isFinite(value.number);
}

/** Those that are neither 0 nor instant, and so need their units settled. */
export function figuresOf({ values }: Source): Figure[] {
  return values.filter(counts);
}

/** Whether there is any such figure, or any that passes the test. */
export function hasFigure({ values }: Source, test: (figure: Figure) => unknown = () => true): boolean {
  return values.some((value) => counts(value) && test(value));
}

export function rescaled(figure: Figure, factor: number): Figure {
  if (factor === 1) return figure;
  // Without the noise of 1.1 × 1000.
  const times = (number: number): number => Number((number * factor).toPrecision(15));
  const { number, history } = figure;
  return {
    ...figure,
    number: times(number),
    history: history && { ...history, figures: history.figures.map(times) },
  };
}

/** Whether a figure of that column is per a period, or a number of them. A share of production is neither. */
export function isTimed(key: NumberKey, isShare?: boolean): boolean {
  return COLUMNS[key].time !== undefined && !(isShare && (key === 'defects' || key === 'remainingLife'));
}

/** The setting that reads a column differently. */
export function reread(source: Omit<Source, 'values'>, change: Partial<Meaning>): Answer {
  const heading = headingFor({ ...source, ...change, key: change.key ?? source.key });
  return source.setting === undefined
    ? { kind: 'column', heading: source.heading, readAs: heading }
    : { kind: 'value', heading, value: source.setting };
}

export function ignore({ heading }: { heading: string }): Answer {
  return { kind: 'column', heading, readAs: IGNORE };
}
