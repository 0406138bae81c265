import type { Monitor } from '../../excel/session';
import { EpqError } from '../../model/errors';
import { mapInputs, type InputKey, type Period } from '../../model/inputs';
import type { Entries } from '../saved';
import { obstacle } from './Answer';
import { readForm, type Plan } from './form';
import { readLinkedCells, type LinkedCells } from './use-links';

export interface CurrentPlan {
  plan: Plan;
  period: Period;
  defectsAsShare?: boolean;
  cells: LinkedCells;
  /** Formula text for each linked input. */
  links: Partial<Record<InputKey, string>>;
}

/** The plan to write out. It is read afresh, since a linked cell may have moved since the pane last looked. */
export async function currentPlan(entries: Entries, monitor: Monitor): Promise<CurrentPlan> {
  const cells = await readLinkedCells(entries, monitor);
  const form = readForm(entries, cells);
  const { plan } = form;
  if (!plan) throw new EpqError(obstacle(form));
  const links = mapInputs(({ key }) => (typeof cells[key] === 'object' ? cells[key].reference : undefined));
  if (links.holdingCost && plan.holding)
    links.holdingCost += `*${plan.holding.unitCost}/${plan.holding.periodsPerYear}`;
  return { plan, period: entries.period, defectsAsShare: form.readings.defects.isShare, cells, links };
}
