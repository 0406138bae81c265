import type { JSX } from 'preact';
import { LotSize } from './LotSize';
import { useEntries } from './use-entries';

export function App({ inExcel }: { inExcel: boolean }): JSX.Element {
  const [entries, update, warning] = useEntries(inExcel);
  return (
    <main>
      <h1 class="unseen">EPQ for Excel</h1>
      <div role="alert">{warning && <p class="notice failed">{warning}</p>}</div>
      <LotSize entries={entries} update={update} inExcel={inExcel} />
    </main>
  );
}
