/** The dates and ranges of dates in one cell, as people write them. Days count from 1970. */
import { dayOf, readPeriodLabel } from '../layout/dates';
import { monthNamed, plain } from '../words/dictionary';

/** A date such as 01/02/2027 has two readings, day first and month first. Either may be `NaN`. */
export type Readings = [number, number];

export interface Span {
  from: Readings;
  to?: Readings;
}

export interface Dated {
  spans: Span[];
  /** Something looks like a date and is none, or lacks its year. */
  isBroken: boolean;
  /** What else the cell says. */
  rest: string;
}

/** A date, or what is written of one whose neighbour says the rest. */
interface Part {
  /** In both readings. Months count from 0. */
  days: number[];
  months?: number[];
  year?: number;
}

interface Placed extends Part {
  start: number;
  end: number;
}

const LONGEST_TEXT = 500;
const TIME = /(?:(?<=\d)t|\b)\d\d?:\d\d(?::[\d.]+)?(?:z| ?[ap]m\b)?/g;
const ORDINAL = /(?<=\d)(?:st|nd|rd|th|er|\.?o|°)(?![a-z])/g;
const FILLER = /\b(?:of|the|de|del|le|el|zum|dem)\b/g;
const WEEKDAY =
  /\b(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?|(?:mon|diens|donners|frei|sams|sonn)tag|mittwoch|mo|di|mi|do|fr|sa|so|(?:lun|mar|mercre|jeu|vendre|same)di|dimanche|lunes|martes|miercoles|jueves|viernes|sabado|domingo)\b[.,]?/g;
const RANGE = /^(?:\.\.+|-+>?|[~/→]|(?:up )?to|until|till?|through|thru|bis|au|jusqu.au|al?|ate|hasta)$/;
const LIST = /^(?:[,;&+]|,? ?and|und|u\.|et|y|e)$/;
const BETWEEN = /\b(?:between|zwischen|entre)\b/;
/** A number after these counts something else. */
const NUMBERED = /\b(?:line|linie|linea|ligne|linha|week|wk|kw|shift|plant|no)\.? ?$/;

const named = (day = '', word = '', year?: string): Part | undefined => {
  const month = monthNamed(word);
  return month === undefined ? undefined : { ...dayAlone(day, year), months: [month, month] };
};
const dayAlone = (day = '', year?: string): Part => ({
  days: [Number(day), Number(day)],
  year: year ? Number(year) + (year.length === 2 ? 2000 : 0) : undefined,
});
const inFigures = (one = '', two = '', year?: string): Part => ({
  ...dayAlone(one, year),
  days: [Number(one), Number(two)],
  months: [Number(two) - 1, Number(one) - 1],
});

/** The fullest forms first. */
const FORMS: [RegExp, (parts: (string | undefined)[]) => Part | undefined][] = [
  [
    /((?:19|20)\d\d)(?:([-/. ])(\d\d?)\2(\d\d?)|(\d\d)(\d\d))(?!\d)/y,
    ([year, , month, day, tightMonth, tightDay]) => ({
      ...dayAlone(day ?? tightDay, year),
      months: Array<number>(2).fill(Number(month ?? tightMonth) - 1),
    }),
  ],
  [/(\d{4})[-/. ]([a-z]+)[-/. ](\d\d?)(?!\d)/y, ([year, month, day]) => named(day, month, year)],
  [/(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?!\d)/y, ([one, , two, year]) => inFigures(one, two, year)],
  [
    /(\d\d?)([-/. ]?)([a-z]+)\2'?(\d\d)(?!\d|[-/.]?[a-z])/y,
    ([day, , month, year]) => named(day, month, year),
  ],
  [/(\d\d?)[-/.]? ?([a-z]+)(?:[-/., ]+(\d{4})(?!\d))?/y, ([day, month, year]) => named(day, month, year)],
  [
    /([a-z]+)[-/.]? ?(\d\d?)(?!\d)(?:[-/, ]+(\d{4})(?!\d))?/y,
    ([month, day, year]) => named(day, month, year),
  ],
  [/(\d\d?)[/.](\d\d?)(?![\d/]|\.\d)/y, ([one, two]) => inFigures(one, two)],
  [/(\d\d?)(?![\d/]|\.\d)(?:,? (\d{4})(?![-/.]?\d))?/y, ([day, year]) => dayAlone(day, year)],
];

function partsIn(text: string): Placed[] {
  const parts: Placed[] = [];
  for (const { index: start } of text.matchAll(/\d+|[a-z]+/g)) {
    if (start < (parts.at(-1)?.end ?? 0)) continue;
    for (const [pattern, read] of FORMS) {
      pattern.lastIndex = start;
      const match = pattern.exec(text);
      const part = match && read(match.slice(1));
      if (!part) continue;
      parts.push({ ...part, start, end: pattern.lastIndex });
      break;
    }
  }
  // In "Line 1 - 2 August" and "2027-12-26 - 2nd day" the lone number is no day.
  return parts.filter(({ months, year, start, end }, at) => {
    if (months || year) return true;
    const endsInWords = parts[at - 1]?.year && !parts[at + 1] && /^\.? ?[a-z]/.test(text.slice(end));
    return !endsInWords && !/[a-z]$/.test(text.slice(0, start)) && !NUMBERED.test(text.slice(0, start));
  });
}

/** Each takes the month and the year that it lacks from the nearest that has them. */
function completed(chain: Part[], usualYear?: number): Readings[] {
  const nearest = (at: number, key: 'months' | 'year'): number => {
    const later = chain.findIndex((part, index) => index >= at && part[key] !== undefined);
    return later >= 0 ? later : chain.map((part) => part[key] !== undefined).lastIndexOf(true);
  };
  const monthOf = (at: number, order: number): number =>
    (chain[at]?.months ?? chain[at - 1]?.months ?? chain[nearest(at, 'months')]?.months)?.[order] ?? NaN;
  return chain.map(({ days }, at) => {
    const source = Math.max(0, nearest(at, 'year'));
    const [first = NaN, second = NaN] = days.map((day, order) => {
      const [month, other] = [monthOf(at, order), monthOf(source, order)];
      // "24 Dec - 2 Jan 2028" starts in 2027.
      const overNewYear = (at - source) * (month - other) < -6 ? Math.sign(at - source) : 0;
      return dayOf(String((chain[source]?.year ?? usualYear ?? NaN) + overNewYear), month, day);
    });
    return [first, second];
  });
}

/** `usualYear` is that of a date which names none. */
export function spansIn(cell: string, usualYear?: number): Dated {
  const serial = /^\d{5}$/.test(cell) ? readPeriodLabel(cell)?.places[0] : undefined;
  if (serial !== undefined) return { spans: [{ from: [serial, serial] }], isBroken: false, rest: '' };
  const text = plain(cell.slice(0, LONGEST_TEXT))
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(TIME, ' ')
    .replace(ORDINAL, '')
    .replace(FILLER, ' ')
    .replace(WEEKDAY, ' ')
    .replace(/\( *\)/g, ' ')
    .replace(/[\s_]+/g, ' ');

  const chains: (Placed & { endsRange?: boolean })[][] = [];
  for (const part of partsIn(text)) {
    const chain = chains.at(-1) ?? [];
    const gap = text
      .slice(chain.at(-1)?.end ?? 0, part.start)
      .replace(/^\.(?!\.)|^ | $/g, '')
      .trim();
    const endsRange = RANGE.test(gap) || (LIST.test(gap) && BETWEEN.test(text));
    if (chain.length > 0 && (endsRange || LIST.test(gap))) chain.push({ ...part, endsRange });
    else chains.push([part]);
  }

  const spans: Span[] = [];
  let [rest, isBroken] = [text, false];
  for (const chain of chains.filter((parts) => parts.some(({ months }) => months))) {
    completed(chain, usualYear).forEach((date, at) => {
      const { start, end, endsRange } = chain[at]!;
      rest = rest.slice(0, start) + ' '.repeat(end - start) + rest.slice(end);
      const last = spans.at(-1);
      if (date.every(Number.isNaN)) isBroken = true;
      else if (endsRange && last) last.to = date;
      else spans.push({ from: date });
    });
  }
  // What is left of "2-6-8/2027" must not pass for a remark.
  isBroken ||= /\d[-/.]\d+[-/.]\d/.test(rest) || (spans.length > 0 && /(?:^| )[-/.]\d|\d[-/] /.test(rest));
  return { spans, isBroken, rest: rest.replace(/\s+/g, ' ').trim() };
}
