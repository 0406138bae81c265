/** A line's items and changeovers as the figures that the bound and the wheel work on. */
import { boundOf } from '../../line/bound';
import { lineDataOf, type LineData } from '../../line/line-data';
import { productOf, type Product } from '../../line/product';
import { checkItemCount } from '../../line/refusals';
import { safetyFor } from '../../model/buffer';
import { attempt, EpqError } from '../../model/errors';
import { changeoversAmong, pairsOn } from '../../plant/changeovers';
import type { Plant } from '../../plant/plant';
import type { Line, Member } from '../lines';

/** A fill rate needs a batch, and counts for nothing until there is one. */
export function productFor({ name, inputs }: Pick<Member, 'name' | 'inputs'>, goodUnits = Infinity): Product {
  const { item, limits, setupTime, buffer } = inputs;
  return productOf({ name, item, limits, setupTime, safetyStock: safetyFor(buffer, goodUnits) });
}

/** `maxTurn` is in periods. */
export function lineDataFor(
  { name, members, leftOut }: Omit<Line, 'lineData'>,
  plant: Plant,
  maxTurn?: number,
): LineData {
  if (members.length === 0 && leftOut[0])
    throw new EpqError(`No item can be planned. ${leftOut[0].item}: ${leftOut[0].note}`);
  checkItemCount(members.length);
  const between = changeoversAmong(
    members.map((member) => ({ ...member, setupRate: member.inputs.setupRate })),
    pairsOn(name, plant.changeovers),
  );
  const lineData = lineDataOf(
    members.map((member) => productFor(member)),
    between,
    maxTurn,
  );
  if (
    !members.some(({ inputs }) => inputs.buffer.fillRate > 0) ||
    lineData.products.some(({ share }) => share >= 1)
  )
    return lineData;

  const { gaps } = boundOf(lineData);
  const products = members.map((member, index) => {
    const product = attempt(() => productFor(member, member.inputs.item.demandRate * (gaps[index] ?? 0)));
    if (product instanceof EpqError) throw new EpqError(`${member.name}: ${product.message}`);
    return product;
  });
  return { ...lineData, products };
}
