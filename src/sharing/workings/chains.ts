/**
 * Like calls down a column look their steps up in one range, so to Excel each depends on the inputs of all.
 * If one's input follows from another's result, that is a circular reference.
 */
import type { Work } from '../../model/work';
import { whereIs, type Place, type Surroundings } from '../changes';
import { ANYTHING, Precedents, type Dependent } from '../precedents';
import { MARKER, type WorkedCall } from './calls';

interface Entry {
  place: Place;
  calls: WorkedCall[];
}

type Group = { call: WorkedCall; entry: Entry }[];

/** Leaves each call of such a column to look in its own row of steps alone. */
export function* separateChains(entries: Entry[], around: Surroundings): Work<void> {
  const byKind = new Map<string | undefined, Group>();
  for (const entry of entries) {
    for (const call of entry.calls) {
      const group = byKind.get(call.lookup?.kind) ?? [];
      group.push({ call, entry });
      byKind.set(call.lookup?.kind, group);
    }
  }
  const groups = [...byKind].flatMap(([kind, group]) => (kind && group.length > 1 ? [group] : []));
  if (groups.length === 0) return;

  const precedents = new Precedents(around);
  const callsAt = new Map(entries.map(({ place, calls }) => [whereIs(place), calls]));
  const inputs = new Map<string | undefined, Dependent>();
  for (const group of groups) {
    const found: Dependent[] = [];
    for (const { call, entry } of group) {
      // The steps of a call take those of the calls within it directly.
      const own = termsOf(call);
      const terms = own.search(MARKER) < 0 ? own : entry.calls.map(termsOf).join();
      for (const each of precedents.of(`=SUM(${terms})`, entry.place)) found.push(each);
      yield 1;
    }
    inputs.set(group[0]?.call.lookup?.kind, { precedents: () => found });
  }

  const lookedUpBy = ({ place }: Dependent): Dependent[] =>
    ((place && callsAt.get(whereIs(place))) ?? []).flatMap(({ lookup }) => inputs.get(lookup?.kind) ?? []);
  for (const group of groups) {
    if (!(yield* leadsBack(inputs.get(group[0]?.call.lookup?.kind) as Dependent, lookedUpBy))) continue;
    for (const { call } of group) delete call.lookup?.kind;
  }
}

function termsOf({ rows }: WorkedCall): string {
  return rows.flatMap(({ given }) => Object.values(given)).join();
}

function* leadsBack(start: Dependent, lookedUpBy: (each: Dependent) => Dependent[]): Work<boolean> {
  const reached = new Set([start]);
  for (const each of reached) {
    for (const precedent of [...each.precedents(), ...lookedUpBy(each)]) {
      if (precedent === start || precedent === ANYTHING) return true;
      reached.add(precedent);
    }
    yield 1;
  }
  return false;
}
