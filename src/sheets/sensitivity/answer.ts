import { CANNOT_KEEP_UP, NEVER_STOP, setupCostLimit } from '../../formulas/optimum';
import { firstProblem, inWords, text, type Check } from '../../formulas/terms';
import { address } from '../address';
import { formula } from '../builder';
import { STYLE } from '../look';
import type { Context } from './context';
import type { Today } from './today';

/** A saving under this share of the cost is not worth a figure. */
const NOTHING_TO_SAVE = '1E-6';

/**
 * The plan in one sentence, or what stands in its way. With today's batch the saving leads, and the plan takes the
 * next row.
 */
export function addAnswer(context: Context, row: number, inputProblem: string, today?: Today): void {
  const { sheet } = context.report;
  const { problem } = context.base;
  const plan = planInWords(context);
  const lead = today ? `IF(${today.batch}="",${plan},${savingInWords(context, today)})` : plan;
  const sentence = firstProblem([[`${inputProblem}<>""`, inputProblem], ...obstacles(context)], lead);
  sheet.banner(row, formula(sentence), STYLE.answer, 38);
  sheet.spec.highlights.push({ range: address(row, 1), when: `=${problem}<>""`, style: STYLE.warning });
  if (!today) return;
  const style = { ...STYLE.answer, bold: false, size: 11, verticalAlign: 'top' } as const;
  sheet.banner(row + 1, formula(`IF(${today.batch}="","",${plan})`), style, 32);
}

/** A whole number of units has no decimals. */
function units(value: string): string {
  return `IF(${value}=INT(${value}),FIXED(${value},0),${inWords(value)})`;
}

function planInWords({ base: { line, best, allowed }, time, period }: Context): string {
  const run = line.instant ? '' : `&"; the line runs "&${time.inWords(best.runTime)}`;
  const limit = allowed
    ? `&IF(${allowed.limitedBy}="",""," The batch is set by "&${allowed.limitedBy}&".")`
    : '';
  // Stock that draws sales can earn more than it costs, where a limit stops the line.
  const cost = `IF(${best.totalCost}>0,"costs "&${inWords(best.totalCost)},"earns "&${inWords(`MAX(-${best.totalCost},1E-9)`)})`;
  return (
    `"${line.instant ? 'Order' : 'Start'} "&${units(best.batch)}&" units every "&${time.inWords(best.cycleTime)}` +
    `${run}&". It "&${cost}&" per ${period}."${limit}`
  );
}

function savingInWords({ base: { best }, period }: Context, today: Today): string {
  const { batch, saving, yearlySaving, broken } = today;
  const amount = `IF(${yearlySaving}="",${inWords(`ABS(${saving})`)}&" per ${period}",${inWords(`ABS(${yearlySaving})`)}&" a year")`;
  const verdict = firstProblem(
    [
      [`ABS(${saving})<=${NOTHING_TO_SAVE}*ABS(${best.totalCost})`, text('nothing to save')],
      [`${saving}>0`, `"saves "&${amount}`],
    ],
    `"costs "&${amount}&" more"`,
  );
  return `"Today "&${units(batch)}&IF(${broken}="","",", which breaks "&${broken})&"; best "&${units(best.batch)}&"; "&${verdict}&"."`;
}

function obstacles({ base: { figures, line, problem, allowed }, given }: Context): Check[] {
  const needed = given.percentages.includes('defects')
    ? `${line.demandRate}/(1-${figures.defects})`
    : `${line.demandRate}+${line.defects}`;
  const slowLine = `"The line cannot keep up: the production rate must be above "&${inWords(needed)}&", which is demand plus defects."`;
  const neverStop =
    `"The line should never stop: "&IF(${line.carrying}<=0,"stock earns more than it costs from a margin of "` +
    `&${inWords(`${line.carrying}/${line.stockEffect}+${line.margin}`)}&" up.",` +
    `"stopping pays only at a setup cost below "&${inWords(setupCostLimit(line))}&".")`;
  return [
    [`${problem}=${text(CANNOT_KEEP_UP)}`, slowLine],
    ...(line.drain ? [[`${problem}=${text(NEVER_STOP)}`, neverStop] satisfies Check] : []),
    [`${problem}<>""`, allowed?.conflict ?? problem],
  ];
}
