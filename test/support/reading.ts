import { readPlant } from '../../src/tables/read-plant';

/** A reading with its plant's lists beside its own. */
export function readFlat(...given: Parameters<typeof readPlant>) {
  const reading = readPlant(...given);
  return { ...reading, ...reading.plant };
}
