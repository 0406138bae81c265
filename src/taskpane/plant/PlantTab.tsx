import type { JSX } from 'preact';
import type { PanelProps } from '../Lazy';
import { useSetting } from '../use-setting';
import { Planning } from './Planning';
import { NOTHING_SAVED, PLANT_KEY, restorePlant } from './saved-plant';
import { FileSource, WorkbookSource } from './Source';
import { Starters } from './Starters';
import { useTables } from './use-tables';

const FORMAT = {
  key: PLANT_KEY,
  what: 'answers and settings',
  restore: restorePlant,
  fallback: NOTHING_SAVED,
  // A browser opens many plants' files, and one's roles and dates would be wrong for the next.
  needsWorkbook: true,
};

/** Many items at once, from the workbook or from files. */
export function PlantTab(props: PanelProps): JSX.Element {
  const tables = useTables();
  const saved = useSetting(FORMAT, props.inExcel);
  const { current, isOutdated } = tables;
  const Source = props.inExcel ? WorkbookSource : FileSource;
  return (
    <div class="stack panel">
      <Source tables={tables} readsAtOnce={props.hasSchedule} />
      {saved.warning && (
        <p class="notice failed" role="alert">
          {saved.warning}
        </p>
      )}
      {(!current || current.sample) && <Starters inExcel={props.inExcel} tables={tables} />}
      {current && (
        <div key={current.kind} hidden={isOutdated}>
          <Planning
            tables={tables}
            current={current}
            saved={props.inExcel && !current.sample ? saved : undefined}
            {...props}
          />
        </div>
      )}
    </div>
  );
}
