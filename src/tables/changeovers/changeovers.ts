/** A user's changeovers, in the item table's period. */
import { EpqError, quote } from '../../model/errors';
import { nameKey } from '../../model/names';
import { columnLetters } from '../column-letters';
import { Findings, named, someOf, type Notice } from '../../plant/findings';
import { textOf, type Grid } from '../grid';
import { CELL, wordsOf } from '../holidays/words';
import type { ItemTable } from '../item-table';
import type { PlantKeys } from '../merge/rename';
import { parseNumber, type DecimalMark } from '../numbers';
import { CalendarGap, missingFrom, valueOf, type TimeUnit } from '../../plant/periods';
import { LINE_WORD } from '../routes/names';
import type { Purpose } from '../settings';
import { CellReader } from '../values/cells';
import { factorFor } from '../values/periods';
import { isFigure } from '../values/source';
import { ALLOWED, findChangeovers, FORBIDDEN, type Entry, type Quantity } from './layout';
import { ChangeoverNames } from './names';

export interface Changeover {
  from: string;
  to: string;
  /** "" for any line. */
  line: string;
  time?: number;
  cost?: number;
  /** The second may never follow the first. */
  isRuledOut?: boolean;
}

export interface ChangeoverTable {
  pairs: Changeover[];
  remarks: Notice[];
}

/** Figures whose heading does not say what they count. */
export class UnitGap extends EpqError {
  constructor(
    message: string,
    readonly heading: string,
    /** The headings that would do in its place. */
    readonly meanings: string[],
  ) {
    super(message);
  }
}

/** How much a sheet looks like the changeovers of these items. */
export function changeoverScore(table: ItemTable): (grid: Grid) => number {
  const known = new ChangeoverNames(table, new Findings());
  const isKnown = (name: string): boolean => known.spell(name) !== undefined;
  return (grid) =>
    findChangeovers(grid, isKnown).entries.filter(({ from, to }) => isKnown(from) && isKnown(to)).length;
}

/** Several grids, such as one of times and one of costs, make one table. Throws what cannot be read. */
export function readChangeovers(
  grids: Grid[],
  table: ItemTable,
  purpose: Purpose = 'wheel',
  names: string[] = [],
  keys?: PlantKeys,
): ChangeoverTable {
  const findings = new Findings();
  const known = new ChangeoverNames(table, findings, keys);
  const isKnown = (name: string): boolean => known.spell(name) !== undefined;
  const differing = new Set<string>();
  const pairs = new Map<string, Changeover>();
  const strangers = new Set<string>();
  const allowed = new Set<string>();
  for (const [place, grid] of grids.entries()) {
    const { entries, unused } = known.entriesIn(grid);
    const usable = entries.filter(({ from, to, cell }) => {
      if (textOf(cell) === '' || (grid.source === 'argument' && from === '0')) return false;
      for (const name of [from, to]) if (!isKnown(name)) strangers.add(quote(name));
      return isKnown(from) && isKnown(to);
    });
    if (usable.length === 0) throw nothingFits(entries, table);
    checkSides(usable, findings);
    if (grid.sheet) findings.say(`The changeovers are on the sheet ${quote(grid.sheet)}.`);
    for (const remark of grid.remarks ?? []) findings.say(remark);
    if (unused.length > 0)
      findings.say(
        `Columns of the changeovers not used: ${someOf(unused.map((heading) => named({ heading })))}.`,
      );
    if (grid.source === 'argument' && usable.some(({ from, to, cell }) => cell === 0 && from !== to))
      findings.say(
        'A changeover of 0 is taken as none. Excel may also give 0 for an empty cell, so fill those in.',
      );

    const read = entryReader(grid, usable, table, findings);
    const lineOf = lineFinder(table, names[place] ?? grid.sheet ?? '', findings);
    for (const entry of usable) {
      const { from, to } = entry;
      const line = entry.line || lineOf(entry.labels);
      const key = [from, to, line].map(nameKey).join('\n');
      const pair = pairs.get(key) ?? { from, to, line };
      if (entry.quantity.isPermission) {
        if (isAllowed(entry, grid)) {
          allowed.add(key);
          continue;
        }
        if (purpose !== 'schedule')
          throw new EpqError(
            `The changeover from ${quote(from)} to ${quote(to)} is ruled out, which only a schedule can keep to. For a wheel, leave out ${named(entry.quantity)} and give that pair a very high cost.`,
          );
        pairs.set(key, { ...pair, isRuledOut: true });
        continue;
      }
      const figure = read(entry);
      if (!figure) continue;
      const earlier = pair[figure.kind] ?? figure.value;
      if (Math.abs(earlier - figure.value) > 1e-9 * earlier) {
        const which = `from ${quote(from)} to ${quote(to)}`;
        if (purpose !== 'schedule')
          throw new EpqError(`The changeovers give two different ${figure.kind}s ${which}. Keep one.`);
        differing.add(which);
      }
      pairs.set(key, { ...pair, [figure.kind]: Math.max(earlier, figure.value) });
    }
  }
  if (differing.size > 0)
    findings.warn(
      `The changeovers give different figures for one pair, so the highest is used: ${someOf([...differing], 5)}. Keep one row for each.`,
    );
  // A line's own time for a pair does not lift a ban that holds on every line.
  for (const [key, pair] of pairs)
    if (!allowed.has(key) && pairs.get([pair.from, pair.to, ''].map(nameKey).join('\n'))?.isRuledOut)
      pair.isRuledOut = true;
  if (strangers.size > 0)
    findings.say(
      `These names in the changeovers are no item or family of the table, and are passed over: ${someOf([...strangers])}.`,
    );
  const lines = new Set(table.items.map(({ line }) => nameKey(line)));
  const elsewhere = new Set(
    [...pairs.values()].flatMap(({ line }) => (line && !lines.has(nameKey(line)) ? quote(line) : [])),
  );
  if (elsewhere.size > 0)
    findings.say(
      `No item is made on these lines of the changeovers, so their pairs are passed over: ${someOf([...elsewhere])}.`,
    );
  findings.say(
    `Read ${pairs.size.toLocaleString('en-US')} changeovers. Any other pair takes the item’s own setup.`,
  );
  return { pairs: [...pairs.values()], remarks: findings.remarks };
}

/** The one line that a matrix's corner or title names, or else its table's name. "" for any line. */
function lineFinder({ items }: ItemTable, name: string, findings: Findings): (labels?: string[]) => string {
  const spaced = (text: string): string => ` ${wordsOf(text).replace(/(?<=\p{L})(?=\d)/gu, ' ')} `;
  const lines = [...new Set(items.map(({ line }) => line))].filter(wordsOf);
  const mentions = (label: string, line: string): boolean =>
    // A bare letter or number may be anything.
    /^(.|\d+)$/.test(line)
      ? new RegExp(` ${LINE_WORD}${spaced(line)}`).test(spaced(label))
      : spaced(label).includes(spaced(line));
  const known = new Map<string[] | undefined, string>();
  return (labels) => {
    let line = known.get(labels);
    if (line !== undefined) return line;
    for (const label of [...(labels ?? []), name.replace(/^.*[/\\]|\.\w{3,4}$/g, '')]) {
      const named = lines.filter((each) => mentions(label, each));
      const [only, other] = named.filter(
        (each) => !named.some((longer) => longer !== each && mentions(longer, each)),
      );
      if (!only || other) continue;
      findings.say(`The changeovers of ${quote(label)} hold on ${quote(only)} only.`);
      line = only;
      break;
    }
    known.set(labels, line ?? '');
    return line ?? '';
  };
}

function isAllowed({ cell, row, quantity }: Entry, { top }: Grid): boolean {
  const says = wordsOf(textOf(cell));
  if (FORBIDDEN.test(says) || ALLOWED.test(says)) return ALLOWED.test(says);
  // A cross may be a tick or a ban.
  if (says !== 'x' && (CELL.yes.test(says) || CELL.no.test(says))) return CELL.yes.test(says);
  throw new EpqError(
    `${named(quantity)} in row ${top + row} of the changeovers is ${quote(textOf(cell))}. Enter Yes or No.`,
  );
}

/** Which way a matrix runs matters only where a changeover differs from its reverse. */
function checkSides(entries: Entry[], findings: Findings): void {
  const keyOf = (quantity: Quantity, ...names: string[]): string =>
    [quantity.key, ...names.map(nameKey)].join('\n');
  const texts = new Map(
    entries.map(({ quantity, from, to, cell }) => [keyOf(quantity, from, to), textOf(cell)]),
  );
  for (const { quantity, from, to, cell, down } of entries) {
    if (!down || texts.get(keyOf(quantity, to, from)) === textOf(cell)) continue;
    if (down === 'unclear')
      throw new EpqError(
        'The changeovers do not show whether From is down the side or across the top. Write "From \\ To" in the corner if it is down the side, or else "To \\ From".',
      );
    findings.say(
      `The changeovers are read with From ${down === 'from' ? 'down the side' : 'across the top'}.`,
    );
  }
}

function nothingFits([entry]: Entry[], { items }: ItemTable): EpqError {
  const families = items.some(({ family }) => family)
    ? ''
    : ' For families, the item table needs a column that is read as Family.';
  return new EpqError(
    entry
      ? `No changeover names two of the table’s items or families: the first is from ${quote(entry.from)} to ${quote(entry.to)}. Spell them as the item table does.${families}`
      : `No changeovers were found. Give a list with From, To and Setup time or Setup cost, or a matrix with From down the side, and name items as the item table does.${families}`,
  );
}

function markOf(grid: Grid, entries: Entry[]): DecimalMark | undefined {
  const marks = new Set<DecimalMark>(grid.delimiter === ',' ? ['.'] : []);
  for (const { cell } of entries) {
    const parsed = typeof cell === 'string' ? parseNumber(cell) : undefined;
    if (parsed?.kind === 'number' && parsed.mark) marks.add(parsed.mark);
  }
  return marks.size === 1 ? [...marks][0] : undefined;
}

function entryReader(
  grid: Grid,
  entries: Entry[],
  table: ItemTable,
  findings: Findings,
): (entry: Entry) => { kind: 'time' | 'cost'; value: number } | undefined {
  const { period, calendar, columns } = table;
  const mark = markOf(grid, entries);
  const readers = new Map<Quantity, CellReader>();
  const ownUnit = columns.find(({ key }) => key === 'setupTime')?.unit;

  function unitFor({ key, heading, unclear }: Quantity, down: Entry['down']): TimeUnit | undefined {
    const remedy = `Head them "Setup time (minutes)", or with another unit${key ? '' : ', or "Setup cost"'}.`;
    if (unclear || (period && !ownUnit))
      throw new UnitGap(
        `The changeovers${heading ? ` under ${named({ heading })}` : ''} name no unit of time that can be converted. ${remedy}`,
        heading,
        // A corner that says that the rows are the To would no longer say so.
        down === 'to' ? [] : ['Setup time (minutes)', 'Setup time (hours)', ...(key ? [] : ['Setup cost'])],
      );
    findings.say(
      `The changeovers ${key ? 'name no unit of time' : 'do not say what they hold'}, and are read as times in ${ownUnit ?? 'period'}s, like the items’ own. If they are not: ${remedy}`,
    );
    return ownUnit;
  }

  return ({ quantity, cell, row, column, from, to, down }) => {
    const key = quantity.key ?? 'setupTime';
    const reader = readers.get(quantity) ?? new CellReader({ ...quantity, key, index: column }, mark);
    readers.set(quantity, reader);
    const place = `cell ${columnLetters(grid.left + column)}${grid.top + row} of the changeovers`;
    const figure = reader.read(cell, () => place);
    // A matrix often has a cross on its diagonal.
    if (!figure || (!isFigure(figure) && from === to)) return undefined;
    if (!isFigure(figure))
      throw new EpqError(
        `${figure.problem} To rule a changeover out, list it with No under Allowed, or for a wheel give it a very high cost.`,
      );
    if (figure.number < 0) throw new EpqError(`The figure in ${place} is negative. Correct it.`);
    if (key === 'setupCost') return { kind: 'cost', value: figure.number };
    if (figure.number === 0) return { kind: 'time', value: 0 };

    const unit = (quantity.unclear ? undefined : figure.unit) ?? unitFor(quantity, down);
    if (unit && !period)
      throw new EpqError(
        `The changeovers are in ${unit}s, and the item table names no period. Name one in its demand’s heading.`,
      );
    const factor = factorFor(key, unit, period, calendar);
    const missing = missingFrom(calendar, factor);
    if (missing)
      throw new CalendarGap(`The changeovers count ${unit}s and the demand counts ${period}s.`, missing);
    return { kind: 'time', value: figure.number * valueOf(factor, calendar) };
  };
}
