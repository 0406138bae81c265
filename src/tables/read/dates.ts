/** A table's dates, which all have the day first or all the month. */
import { spansIn, type Readings } from '../holidays/spans';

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

export class DateReader {
  private readonly known = new Map<string, Readings | undefined>();
  /** 0 if the day comes first, and 1 if the month does. */
  private readonly order?: 0 | 1;

  constructor(texts: string[]) {
    for (const text of new Set(texts)) this.known.set(text, readingsIn(text));
    const dates = [...this.known.values()].filter((each) => each !== undefined);
    const orders = ([0, 1] as const).filter((order) => dates.every((date) => !Number.isNaN(date[order])));
    // Nobody who writes points puts the month first.
    const hasPoints = [...this.known.keys()].some((text) => /^\d\d?\.\d\d?\.\d\d/.test(text));
    if (orders.length === 1 || hasPoints) [this.order] = orders;
  }

  /** A date with its time of day as the fraction, or else what to do about it. */
  read(text: string): number | string {
    const readings = this.known.get(text);
    if (!readings) return `That is no date. ${HOW}`;
    if (this.order === undefined && readings[0] !== readings[1])
      return `The table does not show whether the day or the month comes first. ${HOW}`;
    return readings[this.order ?? 0] + timeIn(text);
  }
}
