/** The lines as the engine takes them: when each is up, its changeovers, and what it is set up for. */
import { EpqError, quote } from '../../model/errors';
import { nameKey } from '../../model/names';
import { changeoversAmong, pairsOn } from '../../plant/changeovers';
import type { Findings } from '../../plant/findings';
import type { PlantLine } from '../../plant/plant';
import { routeOn, type Line } from '../../schedule/problem';
import { titleOf } from '../lines';
import type { PlantClock } from './clock';
import type { BuiltItem } from './items';

export function lineOf(line: PlantLine, items: BuiltItem[], clock: PlantClock): Line {
  const { plant } = clock;
  const { name } = line;
  const calendar = clock.calendarOf(line);
  const pairs = pairsOn(name, plant.changeovers);
  if (pairs.length === 0) return { name, calendar };
  const listed = changeoversAmong(
    items.map(({ source, main, routes }) => ({
      name: source.name,
      family: main.family,
      setupRate: routes.find((route) => plant.lines[route.line] === line)?.figures.setupRate,
    })),
    pairs,
  );
  const days = (plant.calendar.hoursPerDay ?? clock.hoursOf(line)) / clock.hoursPerDay / clock.periodsPerDay;
  return {
    name,
    calendar,
    changeovers(from, to) {
      const setup = listed(from, to);
      return setup?.time === undefined ? setup : { ...setup, time: setup.time * days };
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
    items.findIndex(({ item }) => nameKey(item.name) === nameKey(name) && routeOn(item, lines.indexOf(line)));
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
