import type { JSX } from 'preact';
import type { PanelProps } from '../Lazy';
import { Planning } from './Planning';
import { FileSource, WorkbookSource } from './Source';
import { Starters } from './Starters';
import { useTables } from './use-tables';

/** Many items at once, from the workbook or from files. */
export function ItemTable(props: PanelProps): JSX.Element {
  const tables = useTables();
  const { current, isOutdated } = tables;
  const Source = props.inExcel ? WorkbookSource : FileSource;
  return (
    <div class="stack panel">
      <Source tables={tables} />
      {(!current || isOutdated || current.sample) && <Starters inExcel={props.inExcel} tables={tables} />}
      {current && (
        <div key={current.kind} hidden={isOutdated}>
          <Planning tables={tables} current={current} {...props} />
        </div>
      )}
    </div>
  );
}
