import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Listed } from '../../sharing/changes';
import { Action } from '../Controls';

const PAGE = 50;

interface ListingProps {
  title: string;
  remark?: string;
  items: Listed[];
  /** Shown without a click. */
  isOpen?: boolean;
}

/** Cells and names that share a fate. */
export function Listing({ title, remark, items, isOpen }: ListingProps): JSX.Element | null {
  const [shown, setShown] = useState(PAGE);
  if (items.length === 0) return null;
  return (
    <details class="listing" open={isOpen || items.length <= 5}>
      <summary>
        {title} ({items.length.toLocaleString()})
      </summary>
      {remark && <p class="remark">{remark}</p>}
      <ul>
        {items.slice(0, shown).map(({ where, original, reason }, index) => (
          <li key={index}>
            <b>{where}</b>
            <code title={original}>{original}</code>
            {reason}
          </li>
        ))}
      </ul>
      {shown < items.length && <Action onClick={() => setShown(shown * 3)}>Show more</Action>}
    </details>
  );
}
