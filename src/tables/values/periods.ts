/** Settles the period of each figure, and asks rather than guess one. */
import { COLUMNS, type NumberKey } from '../columns';
import { named, type Answer, type Findings } from '../../plant/findings';
import {
  CALENDAR_SETTINGS,
  inverse,
  missingFrom,
  UNCHANGED,
  unitsPerPeriod,
  type Calendar,
  type Factor,
  type TimeUnit,
} from '../../plant/periods';
import { figuresOf, hasFigure, isFigure, isTimed, reread, type Figure, type Source } from './source';

const LONG: (TimeUnit | undefined)[] = ['week', 'month', 'quarter', 'year'];
/** A setup time in hours says nothing about the rates. */
const NO_VOTE: NumberKey[] = [
  'setupTime',
  'hourlyRate',
  'unitTime',
  'demandSd',
  'leadTime',
  'leadTimeSd',
  'safetyTime',
  'releaseTime',
  'shortageCost',
];
const LIKELY: Partial<Record<NumberKey, TimeUnit[]>> = {
  setupTime: ['minute', 'hour', 'day'],
  unitTime: ['second', 'minute', 'hour'],
  shelfLife: ['day', 'week', 'month'],
  remainingLife: ['day', 'week', 'month'],
  releaseTime: ['day', 'hour', 'week'],
  leadTime: ['day', 'week', 'month'],
  leadTimeSd: ['day', 'week', 'month'],
  productionRate: ['hour', 'day', 'year'],
  demandRate: ['year', 'month', 'week', 'day'],
};

function timedFigures(source: Source): Figure[] {
  return figuresOf(source).filter(({ isShare }) => isTimed(source.key, isShare));
}

/** What brings a figure in that unit to the demand's period. */
export function factorFor(
  key: NumberKey,
  unit: TimeUnit | undefined,
  period: TimeUnit | undefined,
  calendar: Calendar,
): Factor {
  const { time } = COLUMNS[key];
  if (!time || !unit || !period) return UNCHANGED;
  const factor = unitsPerPeriod(unit, time.clock, period, calendar);
  if (time.isDeviation)
    return { scale: Math.sqrt(factor.scale), days: factor.days / 2, hours: factor.hours / 2 };
  return time.kind === 'rate' ? factor : inverse(factor);
}

/** Gives every timed figure its unit. Returns the demand's, in which all results are, unless no heading names one. */
export function settlePeriods(
  sources: Source[],
  calendar: Calendar,
  findings: Findings,
  wanted?: TimeUnit,
): TimeUnit | undefined {
  for (const source of sources) if (source.key === 'hourlyRate') assume(source, 'hour');
  followMeans(sources, findings);
  const timed = sources
    .map((source) => ({ source, units: new Set(timedFigures(source).map(({ unit }) => unit)) }))
    .filter(({ units }) => units.size > 0);
  const unnamed = timed.filter(({ units }) => units.has(undefined)).map(({ source }) => source);
  const isShare = (source: Source): boolean =>
    source.key !== 'decayRate' &&
    source.key !== 'stockEffect' &&
    timedFigures(source).some(({ isShare }) => isShare);
  if (
    !wanted &&
    timed.every(({ source, units }) => units.size === 1 && units.has(undefined) && source.key !== 'unitTime')
  ) {
    for (const source of unnamed.filter(isShare))
      findings.say(
        `No heading names a period, so ${named(source)} is read as per the same period as the rates.`,
      );
    return undefined;
  }

  const voting = timed.filter(
    ({ source, units }) => !NO_VOTE.includes(source.key) && [...units].some(Boolean),
  );
  const rates = voting.filter(({ source }) => COLUMNS[source.key].time?.kind === 'rate');
  const voters = rates.length > 0 ? rates : voting;
  const votes = [...new Set(voters.flatMap(({ units }) => [...units].flatMap((unit) => unit ?? [])))];
  // A history's months are how it happens to be listed, and say nothing about the costs.
  const shared = votes.length === 1 && voters.some(({ source }) => !source.history) ? votes[0] : undefined;

  const followers = unnamed.filter((source) => {
    if (source.key === 'interestRate') {
      findings.say(`${named(source)} is read as per year, as interest usually is.`);
      assume(source, 'year');
      return false;
    }
    const concern = concernAbout(source, shared, votes, isShare(source));
    const answers = (LIKELY[source.key] ?? (['year', 'month', shared ?? 'day'] as const)).map((unit) =>
      reread(source, { unit }),
    );
    if (concern) findings.ask(`${named(source)} ${concern}.`, ...once(answers));
    else if (shared) assume(source, shared);
    return !concern;
  });
  if (followers.length > 0)
    findings.say(
      `Read in ${shared}s, like the other columns: ${followers.map(({ heading }) => heading).join(', ')}.`,
    );

  // A stated demand gives the period before a history does.
  const demands = sources
    .filter(({ key }) => key === 'demandRate')
    .sort((one, other) => Number(!!one.history) - Number(!!other.history));
  const period = wanted ?? demands.flatMap(figuresOf)[0]?.unit ?? demands[0]?.unit ?? shared;
  if (period) checkCalendar(sources, period, calendar, findings);
  return period;
}

/** A deviation that names no period has that of its mean. */
function followMeans(sources: Source[], findings: Findings): void {
  for (const [key, ofMean] of [
    ['demandSd', 'demandRate'],
    ['leadTimeSd', 'leadTime'],
  ]) {
    const mean = sources.find((source) => source.key === ofMean && figuresOf(source)[0]?.unit);
    const unit = mean && figuresOf(mean)[0]?.unit;
    for (const source of sources.filter(
      (each) => each.key === key && hasFigure(each, (figure) => !figure.unit),
    )) {
      if (!unit) continue;
      findings.say(
        `${named(source)} names no period, and is read ${key === 'demandSd' ? `per ${unit}` : `in ${unit}s`} like ${named(mean)}.`,
      );
      assume(source, unit);
    }
  }
}

function concernAbout(
  source: Source,
  shared: TimeUnit | undefined,
  votes: TimeUnit[],
  isShare: boolean,
): string | undefined {
  const isDuration = COLUMNS[source.key].time?.kind === 'duration';
  if (source.key === 'unitTime' || (isDuration && !shared)) return 'names no unit of time';
  if (isDuration && LONG.includes(shared))
    return `names no unit of time, and would be read in ${shared}s like the rates`;
  if (!shared)
    return `names no period, and ${votes.length > 1 ? `the others differ (${votes.slice(0, 2).join(', ')})` : 'the other columns do not settle it'}`;
  if (isShare && shared !== 'year')
    return `is a percentage that names no period, beside rates per ${shared}. Such a percentage is usually per year`;
  return source.namesYear && source.key === 'demandRate' && shared !== 'year'
    ? `names a year but no period, beside rates per ${shared}`
    : undefined;
}

function assume(source: Source, unit: TimeUnit): void {
  source.unit ??= unit;
  source.values = source.values.map((value) => (isFigure(value) && !value.unit ? { ...value, unit } : value));
}

function once(answers: Answer[]): Answer[] {
  return [...new Map(answers.map((answer) => [JSON.stringify(answer), answer])).values()];
}

function checkCalendar(sources: Source[], period: TimeUnit, calendar: Calendar, findings: Findings): void {
  const asked = new Set<keyof Calendar>();
  for (const source of sources) {
    for (const unit of new Set(timedFigures(source).map((figure) => figure.unit))) {
      const factor = factorFor(source.key, unit, period, calendar);
      // Both are asked for at once.
      for (const setting of [
        missingFrom(calendar, factor),
        missingFrom({ ...calendar, daysPerYear: 1 }, factor),
      ]) {
        if (!setting || asked.has(setting)) continue;
        asked.add(setting);
        findings.ask(
          `${named(source)} counts ${unit}s and the demand counts ${period}s. Give the ${CALENDAR_SETTINGS[setting].label.toLowerCase()}.`,
          { kind: 'calendar', setting },
        );
      }
    }
  }
  if (asked.size === 0 && missingFrom(calendar, unitsPerPeriod('year', 'calendar', period, calendar)))
    findings.say(
      `Working and calendar ${period}s count alike. If the line has time off, give its working days per year.`,
    );
}
