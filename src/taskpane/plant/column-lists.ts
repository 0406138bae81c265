/** What a column's two lists offer. */
import type { ColumnReading, RoleName } from '../../tables/reading';
import { meaningsOf } from '../../tables/roles/meanings';
import type { Option } from '../Controls';

/** Nobody can tell from the words of a heading how these two differ. */
const IN_PLAIN_WORDS: [string, string][] = [
  ['% points', '% (2 is 2%)'],
  ['fraction', 'share (0.02 is 2%)'],
];

/** Those that fit the column come first. */
export function meaningsFor(role: RoleName, { meaning, runnersUp }: ColumnReading): string[] {
  const rest = meaningsOf(role).map((each) => each.meaning);
  return [...new Set([meaning, ...runnersUp, ...rest.sort((one, other) => one.localeCompare(other))])].filter(
    Boolean,
  );
}

/** Its own, those of its meaning, and its own with another period: "litres per hour" may become "litres per day". */
export function unitsFor(
  role: RoleName,
  { meaning, unit = '' }: Pick<ColumnReading, 'meaning' | 'unit'>,
): Option<string>[] {
  const listed = meaningsOf(role).find((each) => each.meaning === meaning)?.units ?? [];
  const periods = listed.filter((each) => each.startsWith('per '));
  const period = listed.includes(unit) ? undefined : periods.find((each) => unit.endsWith(each));
  const own = period
    ? periods.map((each) => unit.replace(period, each))
    : listed.includes(unit)
      ? []
      : [unit];
  return [...new Set([...own, ...listed])]
    .filter(Boolean)
    .map((each) => [each, IN_PLAIN_WORDS.reduce((text, [ours, plain]) => text.replace(ours, plain), each)]);
}
