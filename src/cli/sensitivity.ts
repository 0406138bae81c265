import { INPUTS, mapInputs, PERIODS } from '../model/inputs';
import { DEFAULT_CHANGES } from '../model/sensitivity';
import { sensitivitySheet } from '../sheets/sensitivity/sheet';
import { formatSteps, parseSteps } from '../tables/steps';
import { choiceFlag, flagName, MODEL, modelFlag, numberFlag, type Command } from './command';
import { FORCE, saveSheet } from './output';

export const sensitivityCommand: Command = {
  name: 'sensitivity',
  summary: 'Writes a live sensitivity sheet with charts for one item.',
  flags: [
    ...INPUTS.map((input) => ({
      name: flagName(input),
      help: input.key === 'defects' ? `${input.unit}, or a share of production such as 2%` : input.unit,
      required: input.required,
    })),
    MODEL,
    { name: 'steps', help: `percentages to try on each input (default "${formatSteps(DEFAULT_CHANGES)}")` },
    { name: 'period', help: `what the labels call a period: ${PERIODS.join(', ')}` },
    { name: 'out', help: 'the .xlsx file to write', required: true },
    FORCE,
  ],
  run(given) {
    const inputs = mapInputs((input) => numberFlag(given, flagName(input), input.takesPercent) ?? 0);
    const item = { ...inputs, model: modelFlag(given) };
    const defectsAsShare = given.flags.defects?.includes('%');
    if (defectsAsShare) item.defects *= item.productionRate;
    const changes = given.flags.steps === undefined ? DEFAULT_CHANGES : parseSteps(given.flags.steps);
    const period = choiceFlag(given, 'period', PERIODS) ?? 'period';
    saveSheet(sensitivitySheet({ item, changes, period, defectsAsShare }), given);
  },
};
