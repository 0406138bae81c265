/** What the user can check before any search. */
import { demandLoad } from '../../planning/demand-load';
import type { PlantProblem } from '../../planning/plant-problem';
import type { Load } from './protocol';

export function loadOf({ problem, hoursPerDay }: PlantProblem): Load {
  const scale = hoursPerDay ?? 1;
  return {
    unit: hoursPerDay ? 'hour' : 'day',
    lines: demandLoad(problem).map((weeks, line) => ({
      name: problem.lines[line]!.name,
      weeks: weeks.map((week) => ({
        ...week,
        needed: week.needed * scale,
        available: week.available * scale,
      })),
    })),
  };
}
