/** A table's dates, which all have the day first or all the month. */
import { spansIn, type Readings } from '../holidays/spans';
import { DATE_FORMS, type DateForm, type HeadedColumn } from '../layout/columns';

const TIME = /(?:^|[\sT])(\d\d?):([0-5]\d)(?::([0-5]\d))?(?:\.\d+)?\s?([ap])?m?/i;
const SERIAL = /^(\d{5})(\.\d+)?$/;
const HOW = 'Write it as 2027-01-31.';

export function readingsIn(text: string): Readings | undefined {
  const { spans, isBroken } = spansIn(SERIAL.exec(text)?.[1] ?? text);
  return isBroken || spans.length > 1 || spans[0]?.to ? undefined : spans[0]?.from;
}

function timeIn(text: string): number {
  const [, hours, minutes, seconds = 0, half] = TIME.exec(text) ?? [];
  if (hours === undefined) return Number(SERIAL.exec(text)?.[2] ?? 0);
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  return (hour + Number(minutes) / 60 + Number(seconds) / 3600) / 24;
}

export const DATE_ORDERS = ['day first', 'month first'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export function formOf({ dates, readAs }: Pick<HeadedColumn, 'dates' | 'readAs'> = {}): DateForm | undefined {
  return dates ?? DATE_FORMS.find((form) => readAs?.includes(form));
}

export const orderOfForm = (form: DateForm | undefined): DateOrder | undefined =>
  DATE_ORDERS.find((order) => order === form);

/** In days from the start. One reading must put all dates near it, and the other some far from it. */
const [NEAR, FAR] = [
  [-7, 62],
  [-45, 92],
] as const;

export class DateReader {
  /** What only the start date tells of the order. */
  readonly guess?: DateOrder;
  private readonly known = new Map<string, Readings | undefined>();
  private readonly order?: DateOrder;

  /** `start` is a date near which these should lie. */
  constructor(texts: string[], start?: number) {
    for (const text of new Set(texts)) this.known.set(text, readingsIn(text));
    const dates = [...this.known.values()].filter((each) => each !== undefined);
    const orders = DATE_ORDERS.filter((_, at) => dates.every((date) => !Number.isNaN(date[at])));
    // Nobody who writes points puts the month first.
    const hasPoints = [...this.known.keys()].some((text) => /^\d\d?\.\d\d?\.\d\d/.test(text));
    if (orders.length === 1 || hasPoints) [this.order] = orders;
    else if (orders.length === 2 && start !== undefined) {
      const open = dates.filter(([one, other]) => one !== other);
      const areWithin = (at: number, [least, most]: readonly [number, number]): boolean =>
        open.every((date) => date[at]! - start >= least && date[at]! - start <= most);
      this.order = this.guess = DATE_ORDERS.find((_, at) => areWithin(at, NEAR) && !areWithin(1 - at, FAR));
    }
  }

  /** Whether it is one date with the day first, and another with the month first. */
  hasTwoReadings(text: string): boolean {
    const readings = this.known.get(text);
    return readings !== undefined && readings[0] !== readings[1] && !readings.some(Number.isNaN);
  }

  /** A date with its time of day as the fraction, or else what to do about it. */
  read(text: string, order = this.order): number | string {
    const readings = this.known.get(text);
    if (!readings) return `That is no date. ${HOW}`;
    if (order === undefined && readings[0] !== readings[1])
      return `The table does not show whether the day or the month comes first. ${HOW}`;
    const date = readings[order === 'month first' ? 1 : 0];
    return Number.isNaN(date) ? `That is no date with the ${order}. ${HOW}` : date + timeIn(text);
  }
}
