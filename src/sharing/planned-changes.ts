import type { Change, Listed } from './changes';
import type { Workings } from './workings/sheet';

/** All that sharing will do to a workbook. */
export interface Plan {
  changes: Change[];
  leftAlone: Listed[];
  /** The sheet that some of the native formulas point to. */
  workings?: Workings;
}
