import { cutToFit, cutToStartAt, type Operator } from './cuts';

/** Cuts a lot so that it starts with no stock to spare: where it is, or up against a neighbour. */
export const fitCut: Operator = (plan, lot, random) =>
  Math.abs(lot.start + lot.setupTime - lot.latest) > 1e-6
    ? cutToStartAt(plan, lot, lot.start)
    : cutToFit(plan, lot, random);
