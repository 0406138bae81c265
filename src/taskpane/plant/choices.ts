import { isoDate, today } from '../../calendar/dates';
import { USUAL_START, USUAL_WEEK } from '../../plant/working-week';
import type { LineChoices } from '../planner/protocol';

export interface ChoicesProps {
  choices: LineChoices;
  onChange(change: Partial<LineChoices>): void;
}

export function firstChoices(): LineChoices {
  return {
    maxTurn: '',
    isSimple: false,
    days: '40',
    start: isoDate(today()),
    week: USUAL_WEEK,
    dayStarts: USUAL_START,
    setUpFor: {},
    every: '',
    freeze: '',
    staysSetUp: false,
    runsWithin: '',
  };
}
