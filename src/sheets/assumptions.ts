import type { Model } from '../model/inputs';
import { assumptions, freeDefects } from '../planning/notices';
import type { Notice } from '../plant/findings';
import type { ItemTable } from '../tables/item-table';
import type { Flow } from './builder';

/** The model and all that was assumed, in small print, but for the warnings that are `shown` at the top. */
export function addAssumptions(
  flow: Flow,
  source: ItemTable,
  model: Model,
  shown: Notice[],
  notices: Notice[] = [],
): void {
  const all = [...notices, ...freeDefects(source), ...assumptions(source)];
  addBasis(
    flow,
    model,
    all.filter((notice) => !shown.includes(notice)),
  );
}

/** The model and just these notices. */
export function addBasis(flow: Flow, model: Model, notices: Notice[]): void {
  const modelNote =
    model === 'exact'
      ? 'This plan uses the exact model, in which decay drains the stock.'
      : 'This plan uses the paper’s model, which leaves decay out of the stock curve. Goods that spoil will run out earlier than shown: plan those with the exact model.';
  // A row can be 409 points high, so a long list of columns takes several.
  const texts = notices.map(({ text }) => text);
  for (const note of [modelNote, ...texts].flatMap((text) => text.match(/.{1,2000}/gs) ?? []))
    flow.paragraph(note);
}
