import type { InputKey, Item, Period } from '../../model/inputs';
import type { InputRanges } from '../../model/ranges';

export interface SensitivityRequest {
  item: Item;
  /** The steps, as shares: 0.5 is +50%. */
  changes: readonly number[];
  period: Period;
  /** Inputs that follow a cell, with its sheet and address: `'Data'!$B$2`. */
  links?: Partial<Record<InputKey, string>>;
  /** Whether defects are a share of production. A link to them then holds that share. */
  defectsAsShare?: boolean;
  /** The periods over which decay was given as a share lost. A link to the decay rate then holds that share. */
  lossPeriods?: number;
  /** Lows and highs, in the units of `item` even where an input was given as a share. */
  ranges?: InputRanges;
}
