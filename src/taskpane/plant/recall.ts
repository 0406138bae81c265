/** Between the memory and the tables that are open. */
import { IGNORE } from '../../tables/settings';
import type { OpenedTable } from '../planner/protocol';
import type { Answers } from './answers';
import type { TableCorrection } from './corrections';
import { markOf, recognise, type Recognised } from './likeness';
import type { KnownPlant, KnownTable } from './memory';

const MOST_TABLES = 200;
const MOST_PLANTS = 50;

export interface Recalled {
  said: TableCorrection;
  /** The name under which it was said, if that is another. */
  formerName?: string;
}

const isLeftOut = ({ said }: KnownTable): boolean => said.role === IGNORE;

const knownAmong = (known: KnownTable[], tables: OpenedTable[]): Map<string, Recognised<KnownTable>> =>
  recognise(known, tables, isLeftOut);

/** By the name of each table that is known. */
export function recallTables(known: KnownTable[], tables: OpenedTable[]): Map<string, Recalled> {
  const recalled = new Map<string, Recalled>();
  for (const [name, { mark, place }] of knownAmong(known, tables)) {
    // A table that is read by itself is wanted. In version 1, which kept no headings, it was the item table too.
    const losesRole = tables.length === 1 && (isLeftOut(mark) || mark.headings.length === 0);
    const { role, headings, columns } = mark.said;
    // Rows may have been put in above the headings.
    const hasMoved = headings === mark.place && place !== '';
    const said = { role: losesRole ? undefined : role, headings: hasMoved ? place : headings, columns };
    recalled.set(name, { said, formerName: mark.name === name ? undefined : mark.name });
  }
  return recalled;
}

/** All the open tables go in as they are now, each with what `saidOf` it. */
export function keepTables(
  known: KnownTable[],
  tables: OpenedTable[],
  saidOf: (name: string) => TableCorrection,
): KnownTable[] {
  const outdated = new Set([...knownAmong(known, tables).values()].map(({ mark }) => mark));
  const fresh = tables.map((table) => {
    const said = saidOf(table.name);
    return { ...markOf(table, said.headings ?? table.headings), said };
  });
  const others = known.filter((mark) => !outdated.has(mark));
  return [...fresh, ...others.slice(0, Math.max(0, MOST_TABLES - fresh.length))];
}

/** The table under whose mark a plant's answers are kept. */
export const mainTable = (tables: OpenedTable[]): OpenedTable | undefined =>
  tables.find(({ role }) => role === 'items') ?? tables[0];

function plantAmong(known: KnownPlant[], tables: OpenedTable[]): KnownPlant | undefined {
  const found = recognise(known, tables);
  return (found.get(mainTable(tables)?.name ?? '') ?? [...found.values()][0])?.mark;
}

export const recallAnswers = (known: KnownPlant[], tables: OpenedTable[]): Answers | undefined =>
  plantAmong(known, tables)?.answers;

export function keepAnswers(known: KnownPlant[], tables: OpenedTable[], answers: Answers): KnownPlant[] {
  const [main, outdated] = [mainTable(tables), plantAmong(known, tables)];
  const isEmpty = Object.values(answers).every((part) => part.length === 0);
  const fresh = main && !isEmpty ? [{ ...markOf(main, main.headings), answers }] : [];
  return [...fresh, ...known.filter((plant) => plant !== outdated)].slice(0, MOST_PLANTS);
}
