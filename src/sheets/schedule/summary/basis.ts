/** In small print: what the formulas leave unchecked, and all that was assumed. */
import type { Item } from '../../../schedule/problem';
import { addBasis } from '../../assumptions';
import type { Section } from './section';

/** Whether a lot may come in after one that keeps longer. */
function mayExpireOutOfTurn({ stock, shelfLife, routes }: Item): boolean {
  const isDated = stock.some(
    ({ expires, availableFrom }) => expires !== undefined && (availableFrom > 0 || shelfLife < Infinity),
  );
  const isUneven = new Set(routes.map(({ releaseTime }) => releaseTime)).size > 1;
  return (
    isDated || (shelfLife < Infinity && (isUneven || stock.some(({ availableFrom }) => availableFrom > 0)))
  );
}

export const addLimits: Section = (flow, { problem, has }) => {
  const limits = [
    'An edit moves later runs back, but nothing is planned anew, and Why stays as it was written. To get the best schedule for other demand or stock, plan again.',
    'Shortages and expiry after the last day are not counted. Nor is it checked whether a firm run was changed or deleted.',
    Boolean(problem.frozenUntil) &&
      'A frozen run that is deleted, or moved out of the frozen days, is not noticed.',
    problem.items.some(mayExpireOutOfTurn) &&
      'If a lot comes in after one that keeps longer and that is already being sold, more of it may expire than is shown.',
    has.costs && 'Stock that expires has no cost here beyond its making and holding.',
  ];
  flow.section('What this workbook does not check');
  for (const words of limits) if (words) flow.paragraph(words);
};

export const addAssumed: Section = (flow, { plan }) => {
  flow.section('Basis');
  addBasis(flow, plan.options.model, [...plan.remarks, ...plan.assumed]);
};
