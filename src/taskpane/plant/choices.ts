import { spellMoment } from '../../calendar/dates';
import { USUAL_START, USUAL_WEEK } from '../../plant/working-week';
import type { LineChoices } from '../planner/protocol';

export interface ChoicesProps {
  choices: LineChoices;
  onChange(change: Partial<LineChoices>): void;
}

/** By this computer's clock, in days since 1970. */
export function today(): number {
  const now = new Date();
  return Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()) / 86_400_000;
}

export function firstChoices(): LineChoices {
  return {
    maxTurn: '',
    isSimple: false,
    days: '40',
    start: spellMoment(today()).slice(0, 10),
    week: USUAL_WEEK,
    dayStarts: USUAL_START,
    setUpFor: {},
    every: '',
    freeze: '',
    staysSetUp: false,
    runsWithin: '',
  };
}
