import type { Change, Listed } from './changes';
import type { Workings } from './workings/sheet';

/** All that sharing will do to a workbook. */
export interface Plan {
  changes: Change[];
  leftAlone: Listed[];
  /** Sheets with conditional formats or validation rules that could not be read. */
  notSearched?: Listed[];
  /** The sheet that some of the native formulas point to. */
  workings?: Workings;
}
