import { findChangeovers } from '../changeovers/layout';
import type { Role } from './role';

const ROWS_TRIED = 200;

/** A list with From and To, or matrices. `changeovers/` reads them, once the item table's period is known. */
export const changeovers: Role<never> = {
  name: 'changeovers',
  title: 'changeovers',
  hints:
    'changeover, change over, transition, setup matrix, rüstmatrix, rüstzeit, umrüstung, cambio, changement, troca',
  columns: {},
  needs: [],
  hasOwnLayout: true,
  score(_, { grid }, context) {
    const isKnown = (name: string): boolean => context.isItem(name);
    const { entries } = findChangeovers({ ...grid, rows: grid.rows.slice(0, ROWS_TRIED) }, isKnown);
    const known = entries.filter(({ from, to }) => isKnown(from) && isKnown(to));
    // Where items have numbers for names, a figure in any table may pass for one.
    const sides = new Set(known.map(({ from }) => from));
    const isSquare = sides.size > 1 && 2 * known.filter(({ to }) => sides.has(to)).length > entries.length;
    return known.length > 0 && (isSquare || !known[0]?.down) ? 8 : 0;
  },
};
