/** A plant read from tables that are typed as text, for a schedule that starts on Mon 4 Jan 2027. */
import { spellMoment } from '../../src/calendar/dates';
import { meaningText } from '../../src/tables/reading';
import { readPlant } from '../../src/tables/read-plant';

export const day = (text) => Date.parse(text) / 86_400_000;
export const spelt = (date) => spellMoment(date).slice(0, 10);
export const said = (notices) => notices.map(({ text }) => text).join('\n');
export const warned = ({ remarks }) => said(remarks.filter(({ isWarning }) => isWarning));

export function gridOf(text) {
  const delimiter = text.includes(';') ? ';' : ',';
  const rows = text.split('\n').map((line) => line.split(delimiter));
  return { rows, top: 1, left: 1, source: 'text', delimiter };
}

export function readingOf(tables, settings = {}) {
  return readPlant(
    Object.entries(tables).map(([name, text]) => ({ name, grid: gridOf(text) })),
    { start: day('2027-01-04'), ...settings },
  );
}

/** What `epq read` prints of it, given back as it stands. */
const savedFrom = ({ tables }) =>
  tables.map(({ name, role = 'ignore', columns }) => ({
    table: name,
    role,
    columns: columns.map((column) => [column.heading, meaningText(column) || 'ignore']),
    isSaved: true,
  }));

export function readAgain(tables, settings = {}) {
  const first = settled(tables, settings);
  return [first, settled(tables, { ...settings, tables: [], columns: [], corrections: savedFrom(first) })];
}

/** With no question open. */
export function settled(tables, settings = {}) {
  const reading = readingOf(tables, settings);
  expect(said(reading.questions)).toBe('');
  return reading;
}
