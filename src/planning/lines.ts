/** A table's items by their lines, as a wheel takes them, and what a schedule says of them too. */
import { boundOf } from '../line/bound';
import { changeoversAmong } from '../line/changeovers';
import { productOf, type Product } from '../line/product';
import { checkItemCount, checkLineCount } from '../line/refusals';
import { lineDataOf, type Changeovers, type LineData } from '../line/line-data';
import { safetyFor } from '../model/buffer';
import { attempt, EpqError, quote } from '../model/errors';
import { isInstant, type Model } from '../model/inputs';
import { nameKey } from '../model/names';
import { attemptWork, stage, type Work } from '../model/work';
import type { ChangeoverTable } from '../tables/changeovers/changeovers';
import { someOf, type Notice } from '../tables/findings';
import type { ItemTable, TableItem } from '../tables/item-table';
import { CALENDAR_SETTINGS, missingFrom, unitsPerPeriod, valueOf } from '../tables/periods';
import { inputReader, type RowInputs } from './inputs';
import { plain } from './notices';
import { NOTES } from './plan';

const ROWS_AT_ONCE = 2000;
export const NOTHING_MADE =
  'No item is made on a line: each is bought in or has no demand. A plan sizes such items.';

export interface Member {
  item: TableItem;
  inputs: RowInputs;
  note: string;
}

export interface Line {
  /** "" where the table does not say. */
  name: string;
  members: Member[];
  /** Rows that cannot be planned, each with the reason. */
  leftOut: { item: TableItem; note: string }[];
  /** Its products are in the members' order. */
  lineData: LineData | EpqError;
}

export interface LineOptions {
  model: Model;
  changeovers?: ChangeoverTable;
  /** In periods. */
  maxTurn?: number;
}

/** How many of the table's periods make so many working days. A table that names no period counts in its own. */
export function periodsIn(days: number, { period, calendar }: ItemTable, what: string): number {
  if (!period) return days;
  const factor = unitsPerPeriod('day', 'working', period, calendar);
  const missing = missingFrom(calendar, factor);
  if (missing)
    throw new EpqError(
      `${what} counts working days and the demand counts ${period}s. Give the ${CALENDAR_SETTINGS[missing].label.toLowerCase()}.`,
    );
  return days / valueOf(factor, calendar);
}

export function* linesOf(table: ItemTable, options: LineOptions): Work<{ lines: Line[]; notices: Notice[] }> {
  const [question] = table.questions;
  if (question) throw new EpqError(question.text);
  const inputsOf = inputReader(table, options.model);
  const groups = new Map<string, Omit<Line, 'lineData'>>();
  const [bought, unsold]: [string[], string[]] = [[], []];
  for (const [row, item] of table.items.entries()) {
    if (row % ROWS_AT_ONCE === 0) yield row / table.items.length;
    const inputs = item.problem ? new EpqError(item.problem) : attempt(() => inputsOf(row));
    if (!(inputs instanceof EpqError) && (isInstant(inputs.item) || inputs.item.demandRate === 0)) {
      (isInstant(inputs.item) ? bought : unsold).push(item.name);
      continue;
    }
    const group = groups.get(nameKey(item.line)) ?? { name: item.line, members: [], leftOut: [] };
    groups.set(nameKey(item.line), group);
    const product = inputs instanceof EpqError ? inputs : attempt(() => productFor(item, inputs));
    if (product instanceof EpqError) group.leftOut.push({ item, note: product.message });
    else group.members.push({ item, inputs: inputs as RowInputs, note: noteFor(item, inputs as RowInputs) });
  }
  if (groups.size === 0) throw new EpqError(NOTHING_MADE);
  checkLineCount(groups.size);

  const lines: Line[] = [];
  for (const group of groups.values()) {
    lines.push({ ...group, lineData: attempt(() => lineDataFor(group, options)) });
    yield 1;
  }
  const members = lines.flatMap((line) => line.members);
  const texts = lineRemarks({
    bought,
    unsold,
    lines: lines.map(({ name, leftOut }) => ({ name, leftOut: leftOut.map(({ item }) => item.name) })),
    members: members.map(({ item, inputs }) => ({ name: item.name, isTimed: inputs.setupTime > 0 })),
    hasChangeovers: options.changeovers !== undefined,
    areSetupsFree: members.every(({ inputs }) => inputs.item.setupCost === 0),
  });
  return { lines, notices: [...texts.map(plain), ...(options.changeovers?.remarks ?? [])] };
}

/** How a table's rows came to be on lines. Items are given by their names. */
interface Sorting {
  bought: string[];
  unsold: string[];
  lines: { name: string; leftOut: string[] }[];
  members: { name: string; isTimed: boolean }[];
  hasChangeovers: boolean;
  areSetupsFree: boolean;
}

export function lineRemarks({
  bought,
  unsold,
  lines,
  members,
  hasChangeovers,
  areSetupsFree,
}: Sorting): string[] {
  const untimed = members.filter(({ isTimed }) => !isTimed).map(({ name }) => name);
  const hasNameless = lines.some(({ name }) => nameKey(name) === '');
  return [
    bought.length > 0 && `Bought in or made at once, and so on no line: ${someOf(bought)}.`,
    unsold.length > 0 && `Left out, since their demand is 0 or empty: ${someOf(unsold)}.`,
    hasNameless && lines.length > 1 && 'Items with no Line are planned as one more line.',
    hasNameless && lines.length === 1 && members.length > 1 && 'No column says Line, so all items share one.',
    untimed.length > 0 &&
      (untimed.length === members.length
        ? 'The table has no setup times, so they are taken as zero'
        : `Setup time is taken as zero for ${someOf(untimed)}`) +
        (hasChangeovers ? ', except where a changeover gives one.' : '.'),
    hasChangeovers && areSetupsFree && 'A setup costs nothing, except where a changeover gives a cost.',
    ...lines.map(
      ({ name, leftOut }) =>
        leftOut.length > 0 &&
        `${titleOf(name)} needs more time than shown, since these cannot be planned: ${someOf(
          leftOut.map((item) => quote(item)),
          5,
        )}. See their Note.`,
    ),
  ].filter((text) => text !== false);
}

/** The changeovers that hold on a line. Its own come last, and so win. */
export function pairsOn(
  name: string,
  { pairs }: Pick<ChangeoverTable, 'pairs'> = { pairs: [] },
): ChangeoverTable['pairs'] {
  return [
    ...pairs.filter(({ line }) => !line),
    ...pairs.filter(({ line }) => line && nameKey(line) === nameKey(name)),
  ];
}

export function titleOf(lineName: string): string {
  return lineName || 'The line';
}

export function noteFor({ caveats }: TableItem, { usesUnitCost, buffer }: RowInputs): string {
  const lacksSpread = buffer.serviceLevel + buffer.fillRate > 0 && buffer.ready + buffer.spread === 0;
  return [...caveats, usesUnitCost && NOTES.decayCost, lacksSpread && NOTES.noSpread]
    .filter(Boolean)
    .join(' ');
}

/** A fill rate needs a batch, and counts for nothing until there is one. */
function productFor(
  { name }: TableItem,
  { item, limits, setupTime, buffer }: RowInputs,
  goodUnits = Infinity,
): Product {
  return productOf({ name, item, limits, setupTime, safetyStock: safetyFor(buffer, goodUnits) });
}

function lineDataFor(
  { name, members, leftOut }: Omit<Line, 'lineData'>,
  { changeovers, maxTurn }: LineOptions,
): LineData {
  if (members.length === 0 && leftOut[0])
    throw new EpqError(`No item can be planned. ${leftOut[0].item.name}: ${leftOut[0].note}`);
  checkItemCount(members.length);
  const listed = changeoversAmong(
    members.map(({ item }) => item),
    pairsOn(name, changeovers),
  );
  const between: Changeovers = (from, to) => {
    const setup = listed(from, to);
    const rate = members[to]?.inputs.setupRate;
    return rate && setup?.time !== undefined ? { ...setup, cost: setup.cost ?? rate * setup.time } : setup;
  };
  const productOfMember = ({ item, inputs }: Member, goodUnits?: number): Product => {
    const product = attempt(() => productFor(item, inputs, goodUnits));
    if (product instanceof EpqError) throw new EpqError(`${item.name}: ${product.message}`);
    return product;
  };
  const lineData = lineDataOf(
    members.map((member) => productOfMember(member)),
    between,
    maxTurn,
  );
  if (
    !members.some(({ inputs }) => inputs.buffer.fillRate > 0) ||
    lineData.products.some(({ share }) => share >= 1)
  )
    return lineData;

  const { gaps } = boundOf(lineData);
  const products = members.map((member, index) =>
    productOfMember(member, member.inputs.item.demandRate * (gaps[index] ?? 0)),
  );
  return { ...lineData, products };
}

/** One line's refusal spoils no other. Progress goes by the lines' items. */
export function* eachLine<Each extends Line, Result>(
  lines: Each[],
  solve: (lineData: LineData, line: Each) => Work<Result>,
): Work<(Result | EpqError)[]> {
  const sizeOf = ({ lineData }: Line): number =>
    lineData instanceof EpqError ? 0 : lineData.products.length;
  const total = lines.reduce((sum, line) => sum + sizeOf(line), 0);
  const results: (Result | EpqError)[] = [];
  let done = 0;
  for (const line of lines) {
    const { lineData } = line;
    results.push(
      lineData instanceof EpqError
        ? lineData
        : yield* stage(attemptWork(solve(lineData, line)), done / total, (done + sizeOf(line)) / total),
    );
    done += sizeOf(line);
  }
  return results;
}

export function refusalRow(line: string, item: string, note: string, width: number): string[] {
  return [line, item, ...Array<string>(width - 3).fill(''), note];
}

export function refusalRows(outcomes: (readonly [Line, unknown])[], width: number): string[][] {
  return outcomes.flatMap(([{ name, leftOut }, outcome]) => [
    ...(outcome instanceof EpqError ? [refusalRow(name, '', outcome.message, width)] : []),
    ...leftOut.map(({ item, note }) => refusalRow(name, item.name, note, width)),
  ]);
}
