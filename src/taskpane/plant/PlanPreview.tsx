import { Fragment, type JSX } from 'preact';
import { readableTime } from '../../plant/periods';
import type { Review, PreviewRow } from '../planner/protocol';
import { figure, money } from '../words';

interface Props {
  review: Review;
  sought: string;
  onSeek(sought: string): void;
  onOpen(row: PreviewRow): void;
}

/** The first results, or those of the items that the user looks for. */
export function PlanPreview({
  review: { period, calendar, count, preview = [] },
  sought,
  onSeek,
  onOpen,
}: Props): JSX.Element {
  const time = readableTime(period, calendar);
  return (
    <div class="stack">
      <table class="preview">
        <thead>
          <tr>
            <th scope="col">Item</th>
            <th scope="col">Batch</th>
            <th scope="col">
              Every <span class="unit">{time.name}</span>
            </th>
            <th scope="col">
              Cost <span class="unit">per {period ?? 'period'}</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {preview.map((row, index, shown) => (
            <Fragment key={index}>
              <tr>
                <th scope="row">
                  {row.plan ? (
                    <button type="button" class="link" title="Open in Lot size" onClick={() => onOpen(row)}>
                      {row.name}
                    </button>
                  ) : (
                    row.name
                  )}
                </th>
                {row.plan ? (
                  <>
                    <td>{figure(row.plan.batch)}</td>
                    <td>{figure(row.plan.cycleTime * time.scale)}</td>
                    <td>{money(row.plan.totalCost)}</td>
                  </>
                ) : (
                  <td colSpan={3}>No plan</td>
                )}
              </tr>
              {row.note && (!row.plan || row.note !== shown[index - 1]?.note) && (
                <tr class="note">
                  <td colSpan={4} class={row.plan ? 'remark' : 'problem'}>
                    {row.note}
                  </td>
                </tr>
              )}
            </Fragment>
          ))}
        </tbody>
      </table>
      {(sought || count > preview.length) && (
        <input
          type="search"
          aria-label="Find an item"
          placeholder={`Find among all ${count.toLocaleString()} items`}
          value={sought}
          onInput={({ currentTarget }) => onSeek(currentTarget.value)}
        />
      )}
      <p class="remark">Choose an item to open it in Lot size, without its limits.</p>
    </div>
  );
}
