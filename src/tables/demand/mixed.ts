/** Forecasts and orders in one list, which a column such as Type tells apart. */
import { someOf } from '../../plant/findings';
import { textOf } from '../grid';
import { wordsOf } from '../holidays/words';
import type { Row } from '../layout/layout';
import type { RowReader } from '../read/rows';
import { headingOf } from './series';
import { isType, kindOf, TYPE, type Kind } from './words';

const MOST_TYPES = 12;
/** Beside firm orders, as in a customer's schedule of call-offs. */
const NOT_FIRM = /^(?:f|plan|planned|planning|projected|estimate|vorschau|previsto|previsionnel)$/;

export interface MixedList {
  forecasts: Row[];
  orders: Row[];
  /** Says how it was read. */
  say(): void;
}

function kindsOf(labels: string[], isHeaded: boolean): Map<string, Kind> | undefined {
  const hasOrders = labels.some((label) => kindOf(label) === 'orders' || wordsOf(label) === 'o');
  const kinds = new Map(
    labels.map((label): [string, Kind] => {
      const words = wordsOf(label);
      if (hasOrders && NOT_FIRM.test(words)) return [label, 'forecast'];
      // "Export demand" is a kind of order, unless others are called orders.
      const kind =
        kindOf(label) === 'forecast' && !hasOrders && /demand|bedarf/.test(words) ? undefined : kindOf(label);
      return [label, kind === 'other' && !hasOrders ? 'orders' : (kind ?? 'orders')];
    }),
  );
  return [...kinds.values()].includes('forecast') && (isHeaded || hasOrders) ? kinds : undefined;
}

/** Nothing where no column names a forecast beside other rows. A row with no type is an order. */
export function splitMixed<Key extends string>(
  reader: RowReader<Key>,
  taken: (number | undefined)[],
): MixedList | undefined {
  const { headings, rows, table, findings } = reader;
  for (const column of headings.all) {
    const { index, readAs, history } = column;
    if (
      history ||
      taken.includes(index) ||
      (readAs !== undefined && !isType(readAs) && !/^key figure/i.test(readAs))
    )
      continue;
    const labels = reader.entriesAt(index);
    const isHeaded = TYPE.test(wordsOf(headingOf(column)));
    const kinds = labels.length <= MOST_TYPES ? kindsOf(labels, isHeaded) : undefined;
    if (!kinds) continue;
    const rowsOf = (kind: Kind): Row[] =>
      rows.filter(({ cells }) => (kinds.get(textOf(cells[index])) ?? 'orders') === kind);
    const quoted = (kind: Kind): string =>
      someOf(labels.filter((label) => kinds.get(label) === kind).map((label) => `"${label}"`));
    const say = (): void => {
      reader.use(index, 'Type');
      const others = quoted('other') && ` Not used: ${quoted('other')}.`;
      findings.say(
        `The rows of ${table.title} are read with ${quoted('forecast')} as the forecast and ${quoted('orders') || 'any others'} as orders, which use up the forecast.${others}`,
      );
    };
    return { forecasts: rowsOf('forecast'), orders: rowsOf('orders'), say };
  }
  return undefined;
}
