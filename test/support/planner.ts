import { NO_ANSWERS } from '../../src/taskpane/plant/answers';
import { firstChoices } from '../../src/taskpane/plant/choices';
import { LocalPlanner } from '../../src/taskpane/planner/local';
import type { TableInput, Request } from '../../src/taskpane/planner/protocol';

export const file = (name: string, content: BlobPart): TableInput => ({
  id: name,
  name,
  file: new Blob([content]),
});

/** For ten working days from Mon 4 Jan 2027. */
export const scheduleRequest = (more: Partial<Request> = {}): Request => ({
  answers: NO_ANSWERS,
  corrections: [],
  model: 'paper',
  purpose: 'schedule',
  choices: { ...firstChoices(), start: '2027-01-04', days: '10' },
  ...more,
});

export async function plannerOf(...inputs: TableInput[]): Promise<LocalPlanner> {
  const planner = new LocalPlanner();
  await planner.open(inputs, 'afresh');
  return planner;
}
