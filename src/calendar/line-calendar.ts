/** When one line is down, within the plant's working time. Line time counts only the time in which it is up. */
import { TIME_TOLERANCE } from './work-calendar';

/** In the plant's working time. */
export interface Span {
  from: number;
  until: number;
}

export class LineCalendar {
  /** In order, and none touches another. */
  readonly stops: Span[] = [];
  /** The line time at which each stop comes. */
  private readonly stopsAt: number[] = [];
  /** The downtime before each stop, and after the last. */
  private readonly downBefore = [0];
  /** The same, with each stop weighed by the line time at which it comes. */
  private readonly momentBefore = [0];

  /** The downtime may overlap, and come in any order. All of it must end. */
  constructor(downtime: readonly Span[] = []) {
    for (const { from, until } of [...downtime].sort((one, other) => one.from - other.from)) {
      if (until <= Math.max(0, from)) continue;
      const last = this.stops.at(-1);
      if (last && from <= last.until + TIME_TOLERANCE) last.until = Math.max(last.until, until);
      else this.stops.push({ from: Math.max(0, from), until });
    }
    this.stops.forEach(({ from, until }, index) => {
      const at = from - this.downBefore[index]!;
      this.stopsAt.push(at);
      this.downBefore.push(this.downBefore[index]! + until - from);
      this.momentBefore.push(this.momentBefore[index]! + at * (until - from));
    });
  }

  lineTimeOf(time: number): number {
    const { stops } = this;
    let [low, high] = [0, stops.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (stops[middle]!.until <= time) low = middle + 1;
      else high = middle;
    }
    return Math.min(time - this.downBefore[low]!, this.stopsAt[low] ?? Infinity);
  }

  /** The plant's time at which work starts. Work never starts as the line goes down, but once it is up again. */
  startOf(lineTime: number): number {
    const passed = this.stopsBefore(lineTime + TIME_TOLERANCE);
    return passed === 0
      ? lineTime
      : Math.max(lineTime + this.downBefore[passed]!, this.stops[passed - 1]!.until);
  }

  /** The plant's time at which work ends. */
  endOf(lineTime: number): number {
    return lineTime + this.downBefore[this.stopsBefore(lineTime - TIME_TOLERANCE)]!;
  }

  /** The mean of the plant's time over a piece of work. */
  meanTimeOf(lineTime: number, work: number): number {
    const first = this.stopsBefore(lineTime);
    const end = lineTime + work;
    const plain = lineTime + work / 2 + this.downBefore[first]!;
    if (first === this.stopsAt.length || this.stopsAt[first]! >= end) return plain;
    const last = this.stopsBefore(end);
    const down = this.downBefore[last]! - this.downBefore[first]!;
    return plain + (end * down - this.momentBefore[last]! + this.momentBefore[first]!) / work;
  }

  /** The spans in which a piece of work is done. It pauses while the line is down. */
  spansOf(lineTime: number, work: number): Span[] {
    const [from, until] = [this.startOf(lineTime), this.endOf(lineTime + work)];
    const pauses = this.stops.slice(
      this.stopsBefore(lineTime + TIME_TOLERANCE),
      this.stopsBefore(lineTime + work - TIME_TOLERANCE),
    );
    return [from, ...pauses.map((pause) => pause.until)].map((begin, index) => ({
      from: begin,
      until: Math.max(begin, pauses[index]?.from ?? until),
    }));
  }

  private stopsBefore(lineTime: number): number {
    const { stopsAt } = this;
    let low = 0;
    for (let high = stopsAt.length; low < high;) {
      const middle = (low + high) >> 1;
      if (stopsAt[middle]! < lineTime) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
