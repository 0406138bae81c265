import type { Period } from '../../model/inputs';
import { LIMIT_LABELS, NOTICEABLE } from '../../model/limits';
import { counted, figure, money } from '../words';
import type { Form, Plan, Today } from './form';

/** What must be read together with the batch: the limit that sets it, today's batch, and figures of the example. */
export function answerNotes({ plan, examples }: Form, period: Period): string[] {
  if (!plan) return [];
  const { limitedBy, ideal, today } = plan;
  const notes: string[] = [];
  if (limitedBy) {
    const free = ideal < Infinity ? `it would be ${figure(ideal)}` : 'the line would never stop';
    notes.push(`${LIMIT_LABELS[limitedBy]} sets the batch. Without limits ${free}.`);
  }
  if (today) notes.push(againstToday(today, plan, period));
  if (examples.length > 2) notes.push(`Rests on ${examples.length} figures that are still the example’s.`);
  else if (examples.length > 0)
    notes.push(`Rests on the example’s ${examples.map(({ label }) => label.toLowerCase()).join(' and ')}.`);
  return notes;
}

function againstToday({ batch, saving, breaks }: Today, { given, cycle }: Plan, period: Period): string {
  const today = counted(batch, 'unit');
  if (breaks) return `Today’s batch of ${today} breaks ${LIMIT_LABELS[breaks]}.`;
  if (saving <= NOTICEABLE * Math.abs(cycle.totalCost)) return `Today’s batch of ${today} costs the same.`;
  const saved = given.periodsPerYear
    ? `${money(saving * given.periodsPerYear)} a year`
    : `${money(saving)} per ${period}`;
  return `Saves ${saved} against today’s ${today}.`;
}
