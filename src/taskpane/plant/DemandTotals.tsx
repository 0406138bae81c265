import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { nameKey } from '../../model/names';
import { plural } from '../../plant/measures';
import type { DemandTotal } from '../../plant/plant';
import { TextField } from '../Controls';
import { counted } from '../words';

const ROWS_SHOWN = 20;
const KINDS = [
  ['forecast', 'Forecast'],
  ['orders', 'Orders'],
] as const;

/** With all its digits, as a sum in the source would show it. */
const exactly = (quantity: number): string =>
  quantity.toLocaleString(undefined, { maximumFractionDigits: 2 });

/** As "forecast 12,000 kg and 300; orders 600 kg". Unlike measures are not added up. */
function inAll(totals: DemandTotal[]): string {
  const sums = KINDS.flatMap(([kind, label]) => {
    const byMeasure = new Map<DemandTotal['measure'], number>();
    for (const { measure, [kind]: quantity } of totals)
      if (quantity !== 0) byMeasure.set(measure, (byMeasure.get(measure) ?? 0) + quantity);
    const parts = [...byMeasure].map(([measure, sum]) =>
      `${exactly(sum)} ${measure ? plural(measure) : ''}`.trim(),
    );
    return parts.length > 0 ? `${label.toLowerCase()}\u00a0${parts.join(' and ')}` : [];
  });
  return sums.join('; ') || 'none';
}

interface Props {
  totals: DemandTotal[];
  /** That there is none is then worth saying. */
  isNeeded: boolean;
}

/** The demand as it was read, to check against the source. It stays at the top while the tab scrolls. */
export function DemandTotals({ totals, isNeeded }: Props): JSX.Element | null {
  const [isOpen, setOpen] = useState(false);
  if (totals.length === 0)
    return isNeeded ? <p class="demand">No forecast or orders from the start date on.</p> : null;
  return (
    <details class="demand" id="demand-totals" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        Demand for {counted(totals.length, 'item')}: {inAll(totals)}
      </summary>
      {isOpen && <ByItem totals={totals} />}
    </details>
  );
}

function ByItem({ totals }: Pick<Props, 'totals'>): JSX.Element {
  const [typed, setTyped] = useState('');
  const sought = totals.length > ROWS_SHOWN ? nameKey(typed) : '';
  const found = sought ? totals.filter(({ item }) => nameKey(item).includes(sought)) : totals;
  const kinds = KINDS.filter(([kind]) => totals.some((each) => each[kind] !== 0));
  return (
    <>
      {totals.length > ROWS_SHOWN && (
        <TextField
          id="total-sought"
          label="Find an item’s total"
          type="text"
          value={typed}
          onInput={setTyped}
        />
      )}
      <table class="preview">
        <thead>
          <tr>
            <th scope="col">Item</th>
            {kinds.map(([kind, label]) => (
              <th key={kind} scope="col">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {found.slice(0, ROWS_SHOWN).map((each, at) => (
            <tr key={at}>
              <th scope="row">
                {each.item}
                {each.measure && ` (${each.measure})`}
              </th>
              {kinds.map(([kind]) => (
                <td key={kind}>{exactly(each[kind])}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p class="remark">
        Over all dates in the tables, in each item’s own unit.
        {found.length > ROWS_SHOWN &&
          ` ${counted(found.length - ROWS_SHOWN, 'more item')} can be found by name.`}
      </p>
    </>
  );
}
