import { USUAL_START, USUAL_WEEK } from '../../tables/working-week';
import type { LineChoices } from '../planner/protocol';

export interface ChoicesProps {
  choices: LineChoices;
  onChange(change: Partial<LineChoices>): void;
}

export function firstChoices(): LineChoices {
  const now = new Date();
  const today = new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()))
    .toISOString()
    .slice(0, 10);
  return {
    maxTurn: '',
    isSimple: false,
    days: '40',
    start: today,
    week: USUAL_WEEK,
    dayStarts: USUAL_START,
    setUpFor: {},
    every: '',
    staysSetUp: false,
    runsWithin: '',
  };
}
