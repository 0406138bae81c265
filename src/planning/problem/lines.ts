/** The lines as the engine takes them: when each is up, its changeovers, and what it is set up for. */
import { changeoversAmong } from '../../line/changeovers';
import { EpqError, quote } from '../../model/errors';
import { nameKey } from '../../model/names';
import type { Line } from '../../schedule/problem';
import type { Findings } from '../../plant/findings';
import type { PlantLine } from '../../plant/plant';
import type { Reading } from '../../tables/reading';
import { titleOf } from '../lines';
import { pairsOn } from '../lines/line-data';
import type { PlantClock } from './clock';
import type { BuiltItem } from './items';

export function lineOf(
  line: PlantLine,
  { table, changeovers }: Reading,
  items: BuiltItem[],
  clock: PlantClock,
): Line {
  const { name } = line;
  const calendar = clock.calendarOf(line);
  const pairs = pairsOn(name, changeovers);
  if (pairs.length === 0) return { name, calendar };
  const listed = changeoversAmong(
    items.map(({ source, main }) => ({ name: source.name, family: table.items[main.row]!.family })),
    pairs,
  );
  const setupRates = items.map(({ routes }) => routes.find((route) => route.line === line)?.inputs.setupRate);
  const hours = table.calendar.hoursPerDay ?? clock.hoursOf(line);
  const days = hours / clock.hoursPerDay / clock.periodsPerDay;
  return {
    name,
    calendar,
    changeovers(from, to) {
      const setup = listed(from, to);
      if (setup?.time === undefined) return setup;
      const rate = setupRates[to];
      return {
        ...setup,
        time: setup.time * days,
        cost: setup.cost ?? (rate ? rate * setup.time : undefined),
      };
    },
  };
}

/** For each line, the item that it is set up for. Each text is "Item", or "Line=Item". */
export function setUpItems(
  texts: string[],
  lines: PlantLine[],
  items: BuiltItem[],
  findings: Findings,
): (number | undefined)[] {
  const itemOn = (line: PlantLine, name: string): number =>
    items.findIndex(
      ({ source, routes }) =>
        nameKey(source.name) === nameKey(name) && routes.some((route) => route.line === line),
    );
  const claims = texts.map((text) => {
    const at = text.indexOf('=');
    const isWhole = at < 0 || lines.some((line) => itemOn(line, text) >= 0);
    const [lineName, name] = isWhole ? [undefined, text] : [text.slice(0, at), text.slice(at + 1)];
    const meant = lines.filter((line) => lineName === undefined || nameKey(line.name) === nameKey(lineName));
    if (meant.length === 0)
      throw new EpqError(
        `${quote(lineName)} is said to be set up for ${quote(name)}, but is no line. Name a line of the table.`,
      );
    const makers = meant.filter((line) => itemOn(line, name) >= 0);
    if (makers.length === 0)
      throw new EpqError(
        lineName === undefined
          ? `A line is said to be set up for ${quote(name)}, which no line makes. Name an item of the table.`
          : `${titleOf(meant[0]!.name)} is said to be set up for ${quote(name)}, which it does not make. Name one of its items.`,
      );
    return { name, makers };
  });

  const setUp = new Map<PlantLine, number>();
  // An item that several lines make takes those that nothing else has.
  for (const { name, makers } of claims.sort((one, other) => one.makers.length - other.makers.length)) {
    const free = makers.filter((line) => (setUp.get(line) ?? itemOn(line, name)) === itemOn(line, name));
    if (free.length === 0)
      throw new EpqError(`${titleOf(makers[0]!.name)} is said to be set up for two items. Name one.`);
    if (free.length > 1)
      findings.say(
        `${free.map((line) => line.name).join(' and ')} are each taken to be set up for ${name}. For one only, write "${free[0]!.name}=${name}".`,
      );
    for (const line of free) setUp.set(line, itemOn(line, name));
  }
  return lines.map((line) => setUp.get(line));
}
