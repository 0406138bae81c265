import { findChangeovers } from '../changeovers/layout';
import type { Grid } from '../grid';
import { LINE, type RoleColumn } from '../read/columns';
import type { Table } from '../read/table';
import { RULES_OUT, type Look, type Role } from './role';

type Key = 'from' | 'to' | 'line' | 'time' | 'cost' | 'allowed';

const ROWS_TRIED = 200;
const WHAT =
  'item, product, sku, part, family, grade, material, colour, color, group, flavour, flavor, allergen, job, format, artikel, article, produit, artículo, producto';

const side = (label: 'From' | 'To', sides: string): RoleColumn => ({
  label,
  side: label === 'From' ? 'from' : 'to',
  takesParts: true,
  words: sides
    .split(', ')
    .flatMap((each) => [each, ...WHAT.split(', ').flatMap((what) => [`${each} ${what}`, `${what} ${each}`])])
    .join(),
});

/** Its reader finds its own headings, so those that the match or the planner gave are written in. */
export function asMatched(table: Table): Grid {
  const { at, all } = table.headings;
  const written = new Map(all.map(({ index, readAs }) => [index, readAs]));
  const { chosen } = table.match(changeovers.columns);
  const isList = ['from', 'to'].every((each) => chosen.some(({ key }) => key === each));
  for (const { key, column, basis } of isList ? chosen : [])
    if (basis !== 'told' && ['from', 'to', 'line'].includes(key))
      written.set(column.index, changeovers.columns[key].label);
  // Rows above the headings that the planner picked are left out, but a title may name the line or the unit.
  const isPlaced =
    table.source.grid.headings !== undefined &&
    table.grid.rows.slice(0, at).some((cells) => cells.filter(Boolean).length > 1);
  const rows = table.grid.rows.map((cells, row) =>
    row === at ? cells.map((cell, index) => written.get(index) ?? cell) : row < at && isPlaced ? [] : cells,
  );
  return { ...table.grid, rows };
}

/** The pairs in its first rows, and those of them whose names are known. */
export function pairsIn(
  table: Table,
  isKnown: (name: string) => boolean,
): Record<'entries' | 'known', ReturnType<typeof findChangeovers>['entries']> {
  const grid = asMatched(table);
  const { entries } = findChangeovers({ ...grid, rows: grid.rows.slice(0, ROWS_TRIED) }, isKnown);
  return { entries, known: entries.filter(({ from, to }) => isKnown(from) && isKnown(to)) };
}

const holdsNames = ({ table, columns }: Look<Key>): boolean =>
  [columns.from, columns.to].every(
    (column) => column && !table.profileOf(column).kinds.some((kind) => kind === 'date' || kind === 'time'),
  );

export const changeovers: Role<Key> = {
  name: 'changeovers',
  title: 'changeovers',
  about: 'Setups that depend on the item before, as a list or as a matrix.',
  hints:
    'changeover, change over, transition, setup, setup matrix, wash, cleaning, rüstmatrix, rüstzeit, umrüstung, cambio, changement, troca',
  columns: {
    from: side(
      'From',
      'from, previous, prev, source, von, vorgänger, de, desde, anterior, précédent, origen, origem',
    ),
    to: {
      ...side('To', 'to, next, target, nach, nachfolger, vers, para, hacia, siguiente, suivant, destino'),
      lastWords: 'a',
    },
    line: LINE,
    time: {
      label: 'Setup time',
      key: 'setupTime',
      isFigure: true,
      units: ['seconds', 'minutes', 'hours', 'days'],
      lastWords: 'minutes, min, mins, hours, hour, hrs, time, duration',
    },
    cost: { label: 'Setup cost', key: 'setupCost', isFigure: true, lastWords: 'cost' },
    allowed: {
      label: 'Allowed',
      isFlag: true,
      words: 'is allowed, permitted, possible, feasible, erlaubt, zulässig, permitido, autorisé',
    },
  },
  needs: [],
  hasOwnLayout: true,
  signs: [
    {
      weight: 8,
      why: 'has a figure for pairs of items or families',
      holds({ table, context }) {
        const { entries, known } = pairsIn(table, (name) => context.isLabel(name));
        // Where items have numbers for names, a figure in any table may pass for one.
        const sides = new Set(known.map(({ from }) => from));
        const isSquare =
          sides.size > 1 && 2 * known.filter(({ to }) => sides.has(to)).length > entries.length;
        return known.length > 0 && (isSquare || !known[0]?.down);
      },
    },
    {
      weight: 7,
      why: 'has a From, a To and a setup',
      holds: (look) =>
        holdsNames(look) &&
        [look.columns.time, look.columns.cost].some((column) => column && (column.key || look.isNamed)),
    },
  ],
  doubts: [
    {
      weight: RULES_OUT,
      why: 'is of transport',
      holds: ({ table }) => table.isNamed('transport, distance, freight, travel'),
    },
  ],
};
