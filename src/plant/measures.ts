/** What goods are counted in. Sizes compare within one kind, and a pack has no size until a table gives it. */
const MEASURES = {
  unit: { kind: 'single' },
  piece: { kind: 'single' },
  bottle: { kind: 'single' },
  can: { kind: 'single' },
  jar: { kind: 'single' },
  pack: { kind: 'pack' },
  case: { kind: 'pack' },
  carton: { kind: 'pack' },
  box: { kind: 'pack' },
  crate: { kind: 'pack' },
  bag: { kind: 'pack' },
  drum: { kind: 'pack' },
  roll: { kind: 'pack' },
  pallet: { kind: 'pack' },
  gram: { kind: 'weight', size: 0.001 },
  kg: { kind: 'weight', size: 1 },
  tonne: { kind: 'weight', size: 1000 },
  lb: { kind: 'weight', size: 0.45359237 },
  ml: { kind: 'volume', size: 0.001 },
  litre: { kind: 'volume', size: 1 },
  hl: { kind: 'volume', size: 100 },
  'm³': { kind: 'volume', size: 1000 },
  // The US and the imperial gallon differ by a fifth.
  gallon: { kind: 'volume' },
  metre: { kind: 'length', size: 1 },
  km: { kind: 'length', size: 1000 },
  'm²': { kind: 'area' },
} as const;

export type Measure = keyof typeof MEASURES;

export function isMeasure(term: string | undefined): term is Measure {
  return term !== undefined && term in MEASURES;
}

export function isPack(measure: Measure | undefined): boolean {
  return measure !== undefined && MEASURES[measure].kind === 'pack';
}

/** Whether any amount of it can be made, and not only whole ones. */
export function isBulk(measure: Measure | undefined): boolean {
  return measure !== undefined && ['weight', 'volume'].includes(MEASURES[measure].kind);
}

/** How many of `to` make one of `from`, if that can be known. */
export function measureRatio(from: Measure, to: Measure): number | undefined {
  if (from === to) return 1;
  const [one, other]: { kind: string; size?: number }[] = [MEASURES[from], MEASURES[to]];
  if (!one || one.kind !== other?.kind) return undefined;
  if (one.kind === 'single')
    return [from, to].some((each) => each === 'unit' || each === 'piece') ? 1 : undefined;
  return one.size && other.size && one.size / other.size;
}

export function plural(measure: Measure): string {
  if (measure === 'box') return 'boxes';
  return measure.length > 2 ? `${measure}s` : measure;
}
