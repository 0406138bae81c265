import { attempt, EpqError, quote } from '../model/errors';
import { asGiven } from '../model/given';
import { INPUTS, mapInputs, PERIODS } from '../model/inputs';
import { safeBatch } from '../model/ranges';
import { DEFAULT_CHANGES } from '../model/sensitivity';
import { givenItemOf, rowNamed } from '../planning/given-item';
import { planItems } from '../planning/plan';
import type { SensitivityRequest } from '../sheets/sensitivity/request';
import { sensitivitySheet } from '../sheets/sensitivity/sheet';
import { timeScaleOf } from '../plant/periods';
import { formatSteps, parseSteps } from '../tables/steps';
import { choiceFlag, flagName, modelFlag, type Command, type Given } from './command';
import { checkOut, oneLine, saveSheet } from './output';
import { readItems } from './plant';
import { calendarFlags, ITEM_FLAGS, rangeFlags, withItemFlags } from './sensitivity-flags';
import { printNotices, TABLE_FLAGS } from './table';

/** The item as it stands before the flags for its figures. */
type Start = Pick<SensitivityRequest, 'given' | 'period' | 'calendar' | 'name' | 'currentBatch'>;

const FOR_TABLES = ['item', 'line', 'sheet', 'table', 'reading', 'headings', 'set', 'column', 'decimal-mark'];

export const sensitivityCommand: Command = {
  name: 'sensitivity',
  operand: '[FILE]',
  takesSeveral: true,
  summary: 'Write a live sensitivity sheet with charts for one item',
  details:
    'Give its figures as flags, of which the setup cost, both rates and the holding cost are needed. Or take them from a table with FILE and --item; a flag then replaces the table’s figure.',
  example:
    '--setup-cost 100 --production-rate 15 --defects 1 --demand-rate 2 --holding-cost 2 --out lot.xlsx',
  flags: [
    ...ITEM_FLAGS,
    { name: 'steps', help: `percentages to try on each input (default "${formatSteps(DEFAULT_CHANGES)}")` },
    { name: 'period', help: `what every rate is per: ${PERIODS.join(', ')}` },
    { name: 'item', help: 'the item of FILE to take' },
    { name: 'line', help: 'its line, where it has a row for each of several' },
    ...TABLE_FLAGS.map((flag) => (flag.name === 'out' ? { ...flag, required: true } : flag)),
  ],
  async run(flags) {
    checkOut(flags);
    const start = flags.operands.length > 0 ? await fromTables(flags) : fromNothing(flags);
    const request = withItemFlags(start, flags);
    const { steps } = flags.flags;
    const changes = steps === undefined ? DEFAULT_CHANGES : parseSteps(steps);
    const ranges = rangeFlags(flags, request.given);
    await saveSheet(sensitivitySheet({ ...request, changes, ranges }), flags);
    const safe = attempt(() => safeBatch(request.given, ranges));
    if (safe instanceof EpqError) console.error(oneLine(safe.message));
  },
};

function fromNothing(flags: Given): Start {
  const stray = FOR_TABLES.find((name) => name in flags.flags || name in flags.lists);
  if (stray) throw new EpqError(`--${stray} is for a table. Give its FILE too, or leave the flag out.`);
  const missing = INPUTS.find((input) => input.required && !(flagName(input) in flags.flags));
  if (missing) throw new EpqError(`--${flagName(missing)} is missing: ${missing.unit}.`);
  const period = choiceFlag(flags, 'period', PERIODS) ?? 'period';
  const calendar = calendarFlags(flags);
  const empty = asGiven({ ...mapInputs(() => 0), model: modelFlag(flags) });
  return { given: { ...empty, ...timeScaleOf(period, calendar), decayCostFollows: true }, period, calendar };
}

async function fromTables(flags: Given): Promise<Start> {
  const { table } = await readItems(flags, 'plan');
  const { item, plan, note } = rowNamed(
    planItems(table, modelFlag(flags)),
    flags.flags.item,
    flags.flags.line,
  );
  if (!plan) throw new EpqError(`${quote(item.name)} cannot be planned. ${note}`);
  const asked = choiceFlag(flags, 'period', PERIODS);
  if (asked && table.period && asked !== table.period)
    throw new EpqError(
      `--period is ${asked}, but the table’s demand is per ${table.period}. Leave the flag out.`,
    );
  const period = table.period ?? asked ?? 'period';
  printNotices(table, note ? [{ text: `${item.name}: ${note}`, answers: [] }] : []);
  return {
    given: givenItemOf(
      { calendar: table.calendar, period: period === 'period' ? undefined : period },
      plan.inputs,
    ),
    period,
    calendar: table.calendar,
    name: item.name,
    currentBatch: plan.inputs.currentBatch,
  };
}
