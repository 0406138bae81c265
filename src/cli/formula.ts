import { rewriteFormula } from '../formulas/rewrite/rewrite';
import { EpqError } from '../model/errors';
import type { Command } from './command';

export const formulaCommand: Command = {
  name: 'formula',
  summary: 'Rewrite a formula so that it needs no add-in',
  details: 'Its EPQ calls are replaced by native functions, and the result is printed.',
  example: '"=EPQ.QSTAR(B1,B2,B3,B4,B5)"',
  operand: 'FORMULA',
  flags: [],
  run({ operand }) {
    const formula = operand.trim().replace(/^=?/, '=');
    const rewrite = rewriteFormula(formula);
    if (rewrite.kind === 'invalid') throw new EpqError(rewrite.reason);
    if (rewrite.kind === 'freeze')
      throw new EpqError(
        `No native formula does the same. ${rewrite.reason} "epq sensitivity" and "epq plan" write live sheets under either model.`,
      );
    if (rewrite.kind === 'untouched')
      console.error('epq: The formula calls no EPQ function, so it stays as it is.');
    console.log(rewrite.kind === 'native' ? rewrite.formula : formula);
  },
};
