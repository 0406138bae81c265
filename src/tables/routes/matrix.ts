/** Items against lines, either way round, with a rate or a cross where the line makes the item. */
import { textOf } from '../grid';
import { readHeading, type Meaning } from '../headings/headings';
import { readPeriodLabel } from '../layout/dates';
import { ROWS_SEARCHED } from '../layout/layout';
import { readingsIn } from '../read/dates';
import type { Table } from '../read/table';
import type { ReadingContext } from '../records/records';
import { isIgnore } from '../settings';
import { cellSays } from '../words/dictionary';
import { looksLikeLine, markIn } from './names';

type Rate = Meaning & { key: 'productionRate' | 'unitTime'; heading: string };

export interface Matrix {
  /** The row of headings, and the column of names. */
  at: number;
  side: number;
  hasItemsDown: boolean;
  across: { index: number; name: string; rate?: Rate }[];
  hasMarks: boolean;
}

const ROWS_TRIED = 60;
const SIDES_TRIED = 6;
const isMost = <Each>(all: Each[], test: (each: Each) => unknown): boolean =>
  all.length > 0 && 2 * all.filter(test).length >= all.length;

function rateIn(table: Table, texts: string[]): Rate | undefined {
  for (const heading of texts) {
    const told = table.reader.meaningOf(heading);
    // To say that the corner heads the items is not to deny what it says of the figures.
    const { key, ...meaning } = told.key === 'item' || told.key === 'line' ? readHeading(heading) : told;
    if (key === 'productionRate' || key === 'unitTime') return { ...meaning, key, heading };
  }
  return undefined;
}

/** "L1 (units per hour)" and "L1 units per hour" name a line and say what its column holds. */
function splitHeading(
  table: Table,
  text: string,
  isLine: (name: string) => boolean,
): { name: string; rate?: Rate } {
  for (const { index } of isLine(text) ? [] : text.matchAll(/[\s_]*[([]|[\s_]+/g)) {
    const [before, after] = [text.slice(0, index), text.slice(index).replace(/^[\s_([]+|[)\]]$/g, '')];
    const [name, rest] = isLine(before) ? [before, after] : [after, before];
    const rate = isLine(name) ? rateIn(table, [rest]) : undefined;
    if (rate) return { name, rate };
  }
  return { name: text };
}

/** The column of names: one that is headed so, or else the first that holds them, or else the first of all. */
function sideOf(
  body: string[][],
  isName: (text: string) => boolean,
  headings: string[],
  headsNames: (text: string) => boolean,
): number {
  const columns = (body[0] ?? []).slice(0, SIDES_TRIED).flatMap((text, index) => (text ? index : []));
  const named = columns.filter((index) =>
    isMost(body.map((cells) => cells[index] ?? '').filter(Boolean), isName),
  );
  return (
    named.find((index) => headsNames(headings[index] ?? '')) ?? named[0] ?? body[0]?.findIndex(Boolean) ?? -1
  );
}

/** `isMeant`: the table is known to hold routes, so any names will do for lines. */
export function findMatrix(table: Table, context: ReadingContext, isMeant: boolean): Matrix | undefined {
  const rows = table.grid.rows.slice(0, ROWS_SEARCHED + ROWS_TRIED).map((cells) => Array.from(cells, textOf));
  const isItem = (name = ''): boolean => context.isItem(name);
  const isLine = (name: string): boolean => context.isLine(name) || looksLikeLine(name);
  const isPlain = (name: string): boolean =>
    !isItem(name) &&
    !readingsIn(name) &&
    !/\d{4}/.test(readPeriodLabel(name) ? name : '') &&
    !cellSays('total', name) &&
    !table.reader.meaningOf(name).key;
  const isTold = (text: string): boolean => table.reader.meaningOf(text).readAs !== undefined;
  for (const [at, texts] of rows.slice(0, ROWS_SEARCHED).entries()) {
    const body = rows.slice(at + 1).filter((cells) => cells.some(Boolean));
    // A number, a group or a description may stand before the names.
    const isAcross =
      texts.filter((text) => isItem(text)).length > Math.max(1, texts.filter(Boolean).length / 4);
    const named = sideOf(
      body,
      isAcross ? isLine : isItem,
      texts,
      (text) => table.reader.meaningOf(text).key === (isAcross ? 'line' : 'item'),
    );
    // But a list of lines may name an item on each row, and has no lines across.
    const isCrossed =
      isAcross ||
      isMost(texts.slice(named + 1).filter(Boolean), (text) =>
        isLine(splitHeading(table, text, isLine).name),
      );
    const side = isCrossed ? named : (body[0]?.findIndex(Boolean) ?? -1);
    const headed = texts.flatMap((text, index) => (text && index > side ? { text, index } : []));
    if (side < 0 || headed.length === 0) continue;
    const down = body.map((cells) => cells[side] ?? '').filter(Boolean);
    const corner = texts[side] ?? '';
    const labels = [
      corner,
      ...texts.slice(0, side),
      ...rows.slice(0, at).flat().reverse(),
      table.name.replace(/\.\w{3,4}$/, ''),
    ]
      .filter(Boolean)
      .flatMap((text) => [text, ...text.split(/[()[\]\\:]| [-–] | by /)]);
    const rate = rateIn(table, [...texts.filter(isTold), ...labels]);
    // Under a title that says what the figures are, lines may have numbers, and many of the items may be unknown.
    const isTitled =
      at > 0 &&
      !isAcross &&
      /\p{L}/u.test(corner) &&
      rateIn(table, rows[at - 1]?.filter(Boolean) ?? [])?.unit !== undefined &&
      rows[at - 1]?.filter(Boolean).length === 1;
    const hasItemsDown =
      (isTitled && down.some(isItem) && !headed.some(({ text }) => readPeriodLabel(text))) ||
      ((isItem(down[0]) || isMost(headed, ({ text }) => isLine(text))) && isMost(down, isItem));
    // Figures beside an unknown name are a row of the matrix, and no headings.
    const isHeaded = isTitled || !corner || table.reader.meaningOf(corner).key !== undefined;
    if (hasItemsDown && !isHeaded && headed.some(({ text }) => !/\p{L}/u.test(text) && !isLine(text)))
      continue;
    if (hasItemsDown ? isItem(texts[side]) : !isMost(headed, ({ text }) => isItem(text))) continue;
    // Items both ways are changeovers, with their line beside them.
    if (!hasItemsDown && body.some((cells) => cells.some((text) => /\p{L}{2}/u.test(text) && isItem(text))))
      continue;
    const columns = headed
      .map(({ text, index }) => ({
        index,
        rate,
        ...(hasItemsDown ? splitHeading(table, text, isLine) : { name: text }),
      }))
      .filter(({ name }) => !cellSays('total', name) && !isIgnore(table.reader.meaningOf(name).readAs ?? ''));
    const cellsOf = (index: number): string[] => body.map((cells) => cells[index] ?? '');
    const across = columns.filter(
      ({ name, index }) =>
        (!hasItemsDown ||
          isLine(name) ||
          isPlain(name) ||
          (isTitled && /^[\d.]+$/.test(name)) ||
          (isTold(name) && rateIn(table, [name]))) &&
        isMost(cellsOf(index), (text) => markIn(text) !== undefined || /^[\d.,]/.test(text)),
    );
    const names = hasItemsDown ? across.map(({ name }) => name) : down;
    const cells = across.flatMap(({ index }) => cellsOf(index));
    const marks = cells.filter((text) => markIn(text));
    const figures = cells.filter((text) => /^\d/.test(text) && markIn(text) === undefined);
    const hasMarks = marks.length > figures.length;
    const hasRate = across.some((column) => column.rate);
    const areLines =
      isMost(names, isLine) || (!hasItemsDown && table.reader.meaningOf(corner).key === 'line');
    const isBare = across.length > 1 && across.length + 1 >= columns.length;
    if (across.length === 0 || marks.length + figures.length === 0) continue;
    if (!hasItemsDown && names.some((name) => isItem(name) || readingsIn(name))) continue;
    // Figures that nothing explains may be anything, such as experience or costs.
    const isRoutes = areLines
      ? isMeant || hasMarks || hasRate || (isBare && isMost(names, isLine))
      : isBare && (isMeant || hasRate);
    if (isRoutes) return { at, side, hasItemsDown, across, hasMarks };
  }
  return undefined;
}
