/** A line's rows and changeovers as the figures that the bound and the wheel work on. */
import { boundOf } from '../../line/bound';
import { changeoversAmong } from '../../line/changeovers';
import { productOf, type Product } from '../../line/product';
import { checkItemCount } from '../../line/refusals';
import { lineDataOf, type Changeovers, type LineData } from '../../line/line-data';
import { safetyFor } from '../../model/buffer';
import { attempt, EpqError } from '../../model/errors';
import { nameKey } from '../../model/names';
import type { ChangeoverTable } from '../../tables/changeovers/changeovers';
import type { TableItem } from '../../tables/item-table';
import type { RowInputs } from '../inputs';
import type { Line, LineOptions, Member } from '../lines';

/** The changeovers that hold on a line. Its own come last, and so win. */
export function pairsOn(
  name: string,
  { pairs }: Pick<ChangeoverTable, 'pairs'> = { pairs: [] },
): ChangeoverTable['pairs'] {
  return [
    ...pairs.filter(({ line }) => !line),
    ...pairs.filter(({ line }) => line && nameKey(line) === nameKey(name)),
  ];
}

/** A fill rate needs a batch, and counts for nothing until there is one. */
export function productFor(
  { name }: TableItem,
  { item, limits, setupTime, buffer }: RowInputs,
  goodUnits = Infinity,
): Product {
  return productOf({ name, item, limits, setupTime, safetyStock: safetyFor(buffer, goodUnits) });
}

export function lineDataFor(
  { name, members, leftOut }: Omit<Line, 'lineData'>,
  { changeovers, maxTurn }: LineOptions,
): LineData {
  if (members.length === 0 && leftOut[0])
    throw new EpqError(`No item can be planned. ${leftOut[0].item.name}: ${leftOut[0].note}`);
  checkItemCount(members.length);
  const listed = changeoversAmong(
    members.map(({ item }) => item),
    pairsOn(name, changeovers),
  );
  const between: Changeovers = (from, to) => {
    const setup = listed(from, to);
    const rate = members[to]?.inputs.setupRate;
    return rate && setup?.time !== undefined ? { ...setup, cost: setup.cost ?? rate * setup.time } : setup;
  };
  const productOfMember = ({ item, inputs }: Member, goodUnits?: number): Product => {
    const product = attempt(() => productFor(item, inputs, goodUnits));
    if (product instanceof EpqError) throw new EpqError(`${item.name}: ${product.message}`);
    return product;
  };
  const lineData = lineDataOf(
    members.map((member) => productOfMember(member)),
    between,
    maxTurn,
  );
  if (
    !members.some(({ inputs }) => inputs.buffer.fillRate > 0) ||
    lineData.products.some(({ share }) => share >= 1)
  )
    return lineData;

  const { gaps } = boundOf(lineData);
  const products = members.map((member, index) =>
    productOfMember(member, member.inputs.item.demandRate * (gaps[index] ?? 0)),
  );
  return { ...lineData, products };
}
