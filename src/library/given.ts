/** What a program gives, checked and completed. */
import { EpqError, quote } from '../model/errors';
import { INPUTS, mapInputs, type Item as FullItem } from '../model/inputs';
import { readModel } from '../model/rules';

/** Every rate is per the same period. What is left out is 0, and the model is the paper's. */
export type Item = Pick<FullItem, 'setupCost' | 'productionRate' | 'demandRate' | 'holdingCost'> &
  Partial<FullItem>;

/** A caller without types could pass anything, and a misspelt key would silently count as 0. */
export function checkKeys(given: object, known: string[], kind: string): void {
  if (typeof given !== 'object' || given === null)
    throw new EpqError(`Give the ${kind}s as an object, with: ${known.join(', ')}.`);
  const unknown = Object.keys(given).find((key) => !known.includes(key));
  if (unknown) throw new EpqError(`There is no ${kind} ${quote(unknown)}. Use: ${known.join(', ')}.`);
}

export function numeric(name: string, value: unknown): number {
  if (typeof value !== 'number') throw new EpqError(`${name} is ${quote(value)}. Give a number.`);
  return value;
}

export function atLeast0(name: string, value: unknown): number | undefined {
  if (value !== undefined && !(numeric(name, value) >= 0 && (value as number) < Infinity))
    throw new EpqError(`${name} is ${quote(value)}. Give 0 or more.`);
  return value as number | undefined;
}

export function complete(item: Item): FullItem {
  checkKeys(item, [...INPUTS.map(({ key }) => key), 'model'], 'input');
  return { ...mapInputs(({ key }) => numeric(key, item[key] ?? 0)), model: readModel(item.model ?? 'paper') };
}
