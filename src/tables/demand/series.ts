/** What every layout of a forecast comes to: figures by item and period. */
import type { HeadedColumn } from '../layout/columns';
import type { PeriodLabel } from '../layout/dates';
import type { Row } from '../layout/layout';
import type { Period } from '../read/periods';
import type { Amount } from '../read/rows';

export type ForecastKey = 'item' | 'figure' | 'year' | 'period' | 'quantity' | 'orders' | 'onHand';

export interface Axis {
  labels: string[];
  periodLabels: PeriodLabel[];
  /** None where the labels name no year. */
  periods?: Period[];
  /** Where the periods run down a column, with what its heading says that they count. */
  column?: { heading: string; unit?: PeriodLabel['unit']; isNumbered?: boolean };
  /** Which came first in dates that could be read both ways. */
  guess?: 'day' | 'month';
}

/** Takes one figure. `at` is its place among the labels. */
export type Take = (
  row: Row,
  item: string,
  kind: 'forecast' | 'orders' | 'pastDue' | 'stock',
  at: number,
  amount: Amount,
) => void;

export const headingOf = ({ heading, readAs }: HeadedColumn): string => readAs ?? heading;
