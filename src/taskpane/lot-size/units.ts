/** A field's unit is a choice. A percent sign makes it, and only the list takes it back. */
import type { InputKey } from '../../model/inputs';
import { hasChosenPercent, PERCENT_CHOICES, type Entries, type FieldEntry } from '../saved';
import { percentageIn } from './read-cell';
import type { LinkedCells } from './use-links';

export type Unit = 'plain' | 'percent' | 'loss';

export function isInPercent(entries: Entries, cells: LinkedCells, key: InputKey): boolean {
  if (!PERCENT_CHOICES[key]) return false;
  const { text, linked } = entries.fields[key];
  return hasChosenPercent(entries, key) || (linked ? !!percentageIn(cells[key]) : text.includes('%'));
}

export function unitOf(entries: Entries, cells: LinkedCells, key: InputKey): Unit {
  if (key === 'decayRate' && entries.decayAsLoss) return 'loss';
  return isInPercent(entries, cells, key) ? 'percent' : 'plain';
}

export function changeField(
  { fields }: Entries,
  key: InputKey,
  change: Partial<FieldEntry>,
): Partial<Entries> {
  return { fields: { ...fields, [key]: { ...fields[key], ...change } } };
}

export function choosePercent(key: InputKey, isChosen = true): Partial<Entries> {
  const choice = PERCENT_CHOICES[key];
  return choice ? { [choice]: isChosen } : {};
}

export function typeInto(entries: Entries, key: InputKey, text: string): Partial<Entries> {
  return {
    ...changeField(entries, key, { text, isExample: false }),
    ...(text.includes('%') && choosePercent(key)),
  };
}

export function chooseUnit(entries: Entries, key: InputKey, unit: Unit): Partial<Entries> {
  return {
    ...changeField(entries, key, { text: entries.fields[key].text.replace('%', '') }),
    ...choosePercent(key, unit === 'percent'),
    ...(key === 'decayRate' && { decayAsLoss: unit === 'loss' }),
  };
}
