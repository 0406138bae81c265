import type { JSX } from 'preact';
import type { Cycle } from '../../model/cycle';
import type { Period } from '../../model/inputs';
import { money } from '../words';

export function CostSplit({
  cycle: { costs, totalCost },
  period,
}: {
  cycle: Cycle;
  period: Period;
}): JSX.Element {
  const parts = [
    ['Setup', costs.setup],
    ['Holding', costs.holding],
    ['Decay', costs.decay],
    ...(costs.margin < 0 ? [['Margin', costs.margin] as const] : []),
  ] as const;
  const largest = Math.max(totalCost, ...parts.map(([, cost]) => Math.abs(cost)));
  return (
    <table class="costs">
      <tbody>
        <tr class="total">
          <th scope="row" colSpan={2}>
            Total cost per {period}
          </th>
          <td>{money(totalCost)}</td>
        </tr>
        {parts.map(([label, cost]) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            <td class="bar">
              <svg aria-hidden="true">
                <rect width={`${(100 * Math.abs(cost)) / largest}%`} height="100%" rx="2" />
              </svg>
            </td>
            <td>{money(cost)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
