import { INPUTS, INSTANT, INSTANT_WORD, mapInputs, PERIODS, type InputKey, type Item } from '../model/inputs';
import { EpqError, quote } from '../model/errors';
import type { InputRanges } from '../model/ranges';
import { DEFAULT_CHANGES } from '../model/sensitivity';
import { REFUSALS } from '../planning/inputs';
import { sensitivitySheet } from '../sheets/sensitivity/sheet';
import { formatSteps, parseSteps } from '../tables/steps';
import { choiceFlag, flagName, MODEL, modelFlag, numberFlag, type Command, type Given } from './command';
import { FORCE, saveSheet } from './output';

const ALSO: Partial<Record<InputKey, string>> = {
  productionRate: `, or "${INSTANT_WORD}"`,
  defects: ', or a share of production such as 2%',
};

export const sensitivityCommand: Command = {
  name: 'sensitivity',
  summary: 'Write a live sensitivity sheet with charts for one item',
  example:
    '--setup-cost 100 --production-rate 15 --defects 1 --demand-rate 2 --holding-cost 2 --out lot.xlsx',
  flags: [
    ...INPUTS.map((input) => ({
      name: flagName(input),
      help: input.unit + (ALSO[input.key] ?? ''),
      required: input.required,
    })),
    MODEL,
    {
      name: 'range',
      help: 'an input’s low and high, such as demand-rate=1:4; may be repeated',
      repeats: true,
    },
    { name: 'steps', help: `percentages to try on each input (default "${formatSteps(DEFAULT_CHANGES)}")` },
    { name: 'period', help: `what the labels call a period: ${PERIODS.join(', ')}` },
    { name: 'out', help: 'the .xlsx file to write', required: true },
    FORCE,
  ],
  async run(given) {
    const isInstant = given.flags['production-rate']?.toLowerCase() === INSTANT_WORD;
    const inputs = mapInputs((input) =>
      isInstant && input.key === 'productionRate'
        ? INSTANT
        : (numberFlag(given, flagName(input), input.takesPercent) ?? 0),
    );
    const item = { ...inputs, model: modelFlag(given) };
    const defectsAsShare = given.flags.defects?.includes('%');
    if (isInstant && item.defects > 0 && !defectsAsShare) throw new EpqError(REFUSALS.instantDefects);
    if (defectsAsShare && !isInstant) item.defects *= item.productionRate;
    const changes = given.flags.steps === undefined ? DEFAULT_CHANGES : parseSteps(given.flags.steps);
    const period = choiceFlag(given, 'period', PERIODS) ?? 'period';
    const ranges = rangeFlags(given, item);
    await saveSheet(sensitivitySheet({ item, changes, period, defectsAsShare, ranges }), given);
  },
};

/** Each end is read as the input's own flag would be. One of the two may be left out. */
function rangeFlags(given: Given, item: Item): InputRanges {
  const ranges: InputRanges = {};
  for (const text of given.lists.range ?? []) {
    const [, name = '', low = '', high = ''] =
      /^([^=]+)=([^:]*):([^:]*)$/.exec(text)?.map((part) => part.trim()) ?? [];
    if (!low && !high)
      throw new EpqError(
        `--range is ${quote(text)}. Give an input, its low and its high, such as demand-rate=1:4.`,
      );
    const input = INPUTS.find((each) => flagName(each) === name.toLowerCase().replace(/[_ ]/g, '-'));
    if (!input)
      throw new EpqError(`--range names ${quote(name)}. Use one of: ${INPUTS.map(flagName).join(', ')}.`);
    const flag = `range ${flagName(input)}`;
    if (ranges[input.key]) throw new EpqError(`--${flag} is given twice. Give it once.`);
    if (input.takesPercent && Number(low) > 0 && high.includes('%'))
      throw new EpqError(`--range is ${quote(text)}. Put a percent sign on both ends, or on neither.`);

    const read = (end: string): number | undefined => {
      const value = numberFlag({ ...given, flags: { [flag]: end || undefined } }, flag, input.takesPercent);
      if (!value || input.key !== 'defects') return value;
      if (item.productionRate !== INSTANT) return end.includes('%') ? value * item.productionRate : value;
      if (!end.includes('%')) throw new EpqError(REFUSALS.instantDefects);
      return value;
    };
    ranges[input.key] = { low: read(low), high: read(high) };
  }
  return ranges;
}
