import { defineCycleAtBatch } from '../../formulas/cycle';
import { defineLine } from '../../formulas/curves';
import { NEVER_STOP } from '../../formulas/optimum';
import { firstProblem, inWords, text, unless } from '../../formulas/terms';
import { SHORTFALL_THAT_MATTERS } from '../../model/decay';
import { FREE_DEFECTS, INPUTS } from '../../model/inputs';
import { address } from '../address';
import { formula } from '../builder';
import { COLOR, STYLE } from '../look';
import { Table } from '../table';
import type { Context } from './context';
import { defineBest, NO_BATCH_FITS } from './scenarios';

/** Says which model the sheet uses, and warns where that choice matters. */
export function addModelNote(context: Context): void {
  const { report, given } = context;
  const { sheet } = report;
  const note = given.model === 'paper' ? paperNote(context) : exactNote(context);
  sheet.spec.rowHeights[report.take()] = 6;
  const row = report.take();
  sheet.banner(
    row,
    formula(`IF(${note.matters},${note.warning},${text(note.plain)})`),
    { ...STYLE.caption, verticalAlign: 'center' },
    32,
  );
  sheet.spec.highlights.push({
    range: address(row, 1),
    when: `=${note.matters}`,
    style: { color: COLOR.ink, fill: COLOR.cautionFill, bold: true },
  });
}

/** Blank where there are no defects, or where their cost is in every table. */
export function addDefectNote({ report, base: { line }, blocks }: Context): void {
  const priced = blocks.some(({ input }) => input.key === 'defectCost')
    ? ''
    : 'Every figure counts the defect cost above. To give it rows in the next table and charts, create the sheet again.';
  const free = `${FREE_DEFECTS} To price them, type a Defect cost above.`;
  report.caption(formula(`IF(${line.defectCost}>0,${text(priced)},IF(${line.defects}>0,${text(free)},""))`));
}

interface Note {
  matters: string;
  warning: string;
  plain: string;
}

function paperNote(context: Context): Note {
  const { workings, base, time } = context;
  workings.caption(
    'The exact model: what becomes of the batch above when decay drains the stock, and its own best batch.',
  );
  const table = new Table(workings, 1);
  table.column('Case', () => 'Exact model');
  const line = defineLine(base.line, 'exact', table.define);
  const define = unless(base.problem, table.define);
  const real = defineCycleAtBatch(line, base.best.batch, define);
  const earlyBy = define('Runs out early by', `${base.best.cycleTime}-${real.cycleTime}`);
  const { problem, best } = defineBest(context, line, base.problem, table);
  table.styleAsWorkings();

  const at = table.row({ earlyBy, runsOut: real.cycleTime, batch: best.batch, problem }, 0);
  const exactAnswer = firstProblem(
    [
      [`${at.problem}=${text(NEVER_STOP)}`, text('Under the exact model the line should never stop.')],
      [`${at.problem}=${text(NO_BATCH_FITS)}`, text('Under the exact model no batch fits the limits.')],
      [`${at.problem}<>""`, text('Use the exact model.')],
    ],
    `"The exact model’s batch is "&${inWords(at.batch)}&" units."`,
  );
  return {
    matters: `IF(${base.problem}="",${at.earlyBy}>=${SHORTFALL_THAT_MATTERS}*${base.best.cycleTime},FALSE)`,
    warning:
      `"This sheet uses the paper’s model, which leaves decay out of the stock curve. Under this plan, stock really runs out after "` +
      `&${time.inWords(at.runsOut)}&", "&${time.inWords(at.earlyBy)}&" early. "&${exactAnswer}`,
    plain:
      'This sheet uses the paper’s model, which counts the cost of decay but leaves it out of the stock curve.',
  };
}

function exactNote({ base, blocks }: Context): Note {
  const unvaried = INPUTS.filter(
    (input) => input.exactOnly && !blocks.some((block) => block.input === input),
  );
  return {
    matters: `${unvaried.map(({ key }) => base.line[key]).join('+') || '0'}>0`,
    warning: text(
      'This sheet uses the exact model. Every figure counts the stock effect and margin above; to give them rows in the next table and charts, create the sheet again.',
    ),
    plain: 'This sheet uses the exact model, in which decay and any stock effect drain the stock.',
  };
}
