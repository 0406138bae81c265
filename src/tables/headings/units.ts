import { isMeasure, type Measure } from '../../plant/measures';
import { TIME_UNITS, type TimeUnit } from '../../plant/periods';
import { IDEAS, SCALES, type Idea, type Term } from '../words/terms';

/** A stretch of time, such as 4 weeks. */
export interface Span {
  unit: TimeUnit;
  count: number;
  clock?: 'working' | 'calendar';
  /** "Production hours" is no rate, and "Production hour" may be one. */
  isPlural?: boolean;
}

/** What a heading or a cell says about its figure: "thousand kg per 4 weeks". */
export interface Units {
  scale: number;
  measure?: Measure;
  /** As in "per 100 kg". */
  each?: { measure: Measure; count: number };
  /** After "per". */
  perTime?: Span;
  /** Without "per". */
  time?: Span;
  /** As it was written. */
  money?: string;
  form?: 'percent' | 'points' | 'fraction' | 'ppm';
  /** A unit that nothing can convert. */
  unclear?: string;
}

/** A word in one of its senses. */
export interface Token {
  text: string;
  term?: Term;
  isAside: boolean;
}

export interface Phrase {
  ideas: Set<Idea>;
  units: Units;
  /** What nothing accounts for. */
  unknown: Token[];
}

const isIdea = (term: Term): term is Idea => (IDEAS as readonly string[]).includes(term);
const isTime = (term?: Term): term is TimeUnit =>
  (TIME_UNITS as readonly (Term | undefined)[]).includes(term);

/** Sorts a heading's words into what it is about and what its figures count. */
export function readPhrase(tokens: Token[]): Phrase {
  const phrase: Phrase = { ideas: new Set(), units: { scale: 1 }, unknown: [] };
  const { ideas, units, unknown } = phrase;
  let isPer = false;
  let count = 1;
  let clock: Span['clock'];
  let lastSpan: Span | undefined;

  const endPer = (): void => {
    if (isPer && count !== 1) units.each = { measure: 'unit', count };
    [isPer, count] = [false, 1];
  };

  function addTime(unit: TimeUnit, text: string): void {
    const slot = isPer ? 'perTime' : 'time';
    const earlier = units[slot];
    if (earlier && (earlier.unit !== unit || earlier.count !== count)) units.unclear = text;
    const isPlural = /s$/.test(text) && !['month', 'quarter', 'year'].includes(unit);
    units[slot] = lastSpan = { unit, count, clock, isPlural };
    [isPer, count, clock] = [false, 1, undefined];
  }

  function addMeasure(measure: Measure, text: string): void {
    if (isPer) units.each = { measure, count };
    else if (!units.measure || units.measure === 'unit') units.measure = measure;
    else if (measure !== 'unit' && measure !== units.measure) units.unclear = text;
    [isPer, count] = [false, 1];
  }

  function addNumber(token: Token, next: Term | undefined): void {
    const number = /^0+$/.test(token.text) ? 10 ** token.text.length : Number(token.text.replace(',', '.'));
    if (number > 0 && (isPer || isTime(next) || next === 'working' || next === 'calendar')) count *= number;
    else if (/^1?(00+)$/.test(token.text)) units.scale *= number;
    // A lone digit is a footnote, or tells two columns apart.
    else if (token.text.length > 1 || isMeasure(next)) unknown.push(token);
  }

  tokens.forEach((token, index) => {
    const { term, text } = token;
    if (/^\d/.test(text)) addNumber(token, tokens[index + 1]?.term);
    else if (term === undefined) {
      if (isPer) units.unclear = text;
      else unknown.push(token);
      endPer();
    } else if (isTime(term)) addTime(term, text);
    else if (isMeasure(term)) addMeasure(term, text);
    else if (isIdea(term) || term === 'period') {
      if (term !== 'period') ideas.add(term);
      endPer();
    } else if (term in SCALES) {
      const scale = SCALES[term as keyof typeof SCALES];
      if (isPer) count *= scale;
      else units.scale *= scale;
      if (term === 'cent') units.money ??= text;
    } else if (term === 'per') {
      if (count !== 0.5) endPer();
      isPer = true;
    } else if (term === 'half') count /= 2;
    else if (term === 'fortnight') {
      count *= 2;
      addTime('week', text);
    } else if (term === 'working' || term === 'calendar') {
      // "Working days", or "jours ouvrés".
      if (lastSpan && isTime(tokens[index - 1]?.term) && !isTime(tokens[index + 1]?.term))
        lastSpan.clock = term;
      else clock = term;
    } else if (term === 'money') units.money = text;
    else if (term === 'unclear') units.unclear = text;
    else if (term === 'percent') units.form ??= term;
    else if (term === 'points' || term === 'fraction' || term === 'ppm') units.form = term;
  });
  endPer();
  return phrase;
}
