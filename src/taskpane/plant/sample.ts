/** The plant of `examples/`. Its schedule starts where its forecast does, whatever today's date is. */
import forecast from '../../../examples/forecast.csv';
import holidays from '../../../examples/holidays.csv';
import items from '../../../examples/items.csv';
import orders from '../../../examples/orders.csv';
import { NO_ANSWERS } from './answers';
import { fromFiles, type TableSources } from './sources';

export function sample(): TableSources {
  const files = Object.entries({ items, forecast, orders, holidays }).map(
    ([name, text]) => new File([text], `${name}.csv`),
  );
  return {
    ...fromFiles(files),
    sample: {
      answers: { ...NO_ANSWERS, daysPerYear: '240', hoursPerDay: '8' },
      choices: { start: '2027-01-04', days: '50' },
    },
  };
}
