import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Lazy, type LoadTab } from './Lazy';
import { LotSize } from './lot-size/LotSize';
import { Tabs } from './Tabs';
import { useEntries } from './use-entries';
import { useHasSchedule } from './use-has-schedule';

const plant: LoadTab = async () =>
  (await import(/* webpackChunkName: "plant" */ './plant/PlantTab')).PlantTab;
const share: LoadTab = async () => (await import(/* webpackChunkName: "share" */ './share/Share')).Share;
const help: LoadTab = async () => (await import(/* webpackChunkName: "help" */ './help/Help')).Help;

export function App({ inExcel }: { inExcel: boolean }): JSX.Element {
  const [entries, update, warning] = useEntries(inExcel);
  const [tab, setTab] = useState(0);
  const hasSchedule = useHasSchedule(inExcel, () => setTab(1));
  function showLotSize(): void {
    setTab(0);
    document.getElementById('lot-size-tab')?.focus();
    window.scrollTo(0, 0);
  }
  const props = { entries, update, inExcel, hasSchedule, showLotSize };
  return (
    <main>
      <h1 class="unseen">EPQ for Excel</h1>
      <div role="alert">{warning && <p class="notice failed">{warning}</p>}</div>
      <Tabs
        current={tab}
        setCurrent={setTab}
        tabs={[
          { id: 'lot-size', label: 'Lot size', content: <LotSize {...props} /> },
          { id: 'plant', label: 'Plant', content: <Lazy {...props} load={plant} /> },
          { id: 'share', label: 'Share', content: <Lazy {...props} load={share} /> },
          { id: 'help', label: 'Help', content: <Lazy {...props} load={help} /> },
        ]}
      />
    </main>
  );
}
