import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { nameKey } from '../../model/names';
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

/** Each item's demand as it was read, to check against the source. */
export function DemandTotals({ totals }: { totals: DemandTotal[] }): JSX.Element {
  const [typed, setTyped] = useState('');
  const sought = totals.length > ROWS_SHOWN ? nameKey(typed) : '';
  const found = sought ? totals.filter(({ item }) => nameKey(item).includes(sought)) : totals;
  const kinds = KINDS.filter(([kind]) => totals.some((each) => each[kind] !== 0));
  const all: DemandTotal = { item: `All ${counted(totals.length, 'item')}`, forecast: 0, orders: 0 };
  for (const each of totals) for (const [kind] of kinds) all[kind] += each[kind];
  const addsUp = totals.length > 1 && totals.every(({ measure }) => measure === totals[0]?.measure);
  return (
    <details class="listing" id="demand-totals">
      <summary>Each item’s total demand, as read</summary>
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
          {[...found.slice(0, ROWS_SHOWN), ...(addsUp ? [all] : [])].map((each, at) => (
            <tr key={at} class={each === all ? 'total' : undefined}>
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
    </details>
  );
}
