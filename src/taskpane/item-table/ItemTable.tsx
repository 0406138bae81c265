import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { COLUMNS } from '../../tables/columns';
import type { PanelProps } from '../Lazy';
import { Review } from './Review';
import { FileSource, SelectionSource, type Found } from './Source';

function labels(areRequired: boolean): string {
  return Object.values(COLUMNS)
    .filter(({ required = false }) => required === areRequired)
    .map(({ label }) => label)
    .join(', ');
}

/** Many items at once, from the workbook or from a file. */
export function ItemTable(props: PanelProps): JSX.Element {
  const [{ found, reads }, setState] = useState<{ found?: Found; reads: number }>({ reads: 0 });
  const Source = props.inExcel ? SelectionSource : FileSource;
  return (
    <div class="stack panel">
      <Source onFound={(found) => setState((state) => ({ found, reads: state.reads + 1 }))} />
      {found ? (
        <Review key={reads} found={found} {...props} />
      ) : (
        <>
          <p class="remark">It needs these columns, under these or the usual other names: {labels(true)}.</p>
          <p class="remark">It may have: {labels(false)}.</p>
        </>
      )}
    </div>
  );
}
