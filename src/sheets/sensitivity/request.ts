import type { GivenItem, GivenKey } from '../../model/given';
import type { InputKey } from '../../model/inputs';
import type { InputRanges } from '../../model/ranges';
import type { Calendar, TimeUnit } from '../../plant/periods';

export interface SensitivityRequest {
  /** Its time scale is that of `period` and `calendar`. */
  given: GivenItem;
  /** The steps, as shares: 0.5 is +50%. */
  changes: readonly number[];
  period: TimeUnit | 'period';
  calendar?: Calendar;
  /** The item's. */
  name?: string;
  /** The batch that is run today. */
  currentBatch?: number;
  /** Formula text for inputs that follow a cell, such as `'Data'!$B$2`. It gives the figure that `given` has. */
  links?: Partial<Record<InputKey, string>>;
  /** What to say of an input in place of its meaning, such as that it is still the example's. */
  remarks?: Partial<Record<GivenKey, string>>;
  ranges?: InputRanges;
}
