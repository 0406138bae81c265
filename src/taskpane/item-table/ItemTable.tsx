import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Serving } from '../desk/requests';
import { deskOnDemand } from '../desk/start';
import type { PanelProps } from '../Lazy';
import { Review } from './Review';
import { FileSource, SelectionSource, type Found, type SourceProps } from './Source';
import { Starters } from './Starters';

/** Many items at once, from the workbook or from a file. */
export function ItemTable(props: PanelProps): JSX.Element {
  const [getDesk] = useState(deskOnDemand);
  const [{ found, desk, reads }, setState] = useState<{ found?: Found; desk?: Serving; reads: number }>({
    reads: 0,
  });
  const show = (found?: Found, desk?: Serving): void =>
    setState((state) => ({ found, desk, reads: state.reads + 1 }));
  const open: SourceProps['open'] = async (read) => {
    show();
    const origin = await read();
    const desk = await getDesk();
    const opened = await desk.open(origin.input);
    show({ ...opened, ...origin }, desk);
    return opened;
  };
  const Source = props.inExcel ? SelectionSource : FileSource;
  return (
    <div class="stack panel">
      <Source open={open} />
      {(!found || found.answers) && <Starters inExcel={props.inExcel} open={open} />}
      {found && desk && <Review key={reads} found={found} desk={desk} {...props} />}
    </div>
  );
}
