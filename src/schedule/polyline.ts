/** A function made of straight pieces and steps. It is level before its first point and after its last. */
export class Polyline {
  /** `xs` never fall, and two equal ones make a step. */
  constructor(
    readonly xs: number[],
    readonly ys: number[],
  ) {}

  static level(y: number): Polyline {
    return new Polyline([0], [y]);
  }

  /** What has come in by each time from 0 on. An inflow that takes no time is a step. */
  static cumulative(inflows: readonly { from: number; until: number; quantity: number }[]): Polyline {
    const events = inflows
      .filter(({ quantity }) => quantity !== 0)
      .flatMap(({ from, until, quantity }) => {
        if (!(until - from > 1e-12)) return [{ at: from, step: quantity, rate: 0, flows: 0 }];
        const rate = quantity / (until - from);
        return [
          { at: from, step: 0, rate, flows: 1 },
          { at: until, step: 0, rate: -rate, flows: -1 },
        ];
      })
      .sort((one, other) => one.at - other.at);
    const line = Polyline.level(0);
    let [now, total, rate, flows] = [0, 0, 0, 0];
    for (const event of events) {
      total += rate * (event.at - now);
      line.add((now = event.at), total);
      line.add(now, (total += event.step));
      flows += event.flows;
      // Without a flow the rate is 0, and not what rounding leaves.
      rate = flows === 0 ? 0 : rate + event.rate;
    }
    return line;
  }

  get last(): number {
    return this.ys[this.ys.length - 1]!;
  }

  /** The value before any step at x. */
  before(x: number): number {
    return this.between(countBelow(this.xs, x), x);
  }

  /** The value after any step at x. */
  after(x: number): number {
    const { xs } = this;
    let index = countBelow(xs, x);
    while (index < xs.length && xs[index] === x) index++;
    return this.between(index, x);
  }

  /** Of a function that never falls. */
  inverse(): Polyline {
    return new Polyline(this.ys, this.xs);
  }

  shifted(by: number): Polyline {
    return new Polyline(
      this.xs.map((x) => x + by),
      this.ys,
    );
  }

  /** `change` must be linear. */
  map(change: (y: number) => number): Polyline {
    return new Polyline(this.xs, this.ys.map(change));
  }

  /** Only the part between two places, with any step at the first already taken. */
  within(from: number, until: number): Polyline {
    const line = new Polyline([from], [this.after(from)]);
    for (let index = countBelow(this.xs, from); index < this.xs.length && this.xs[index]! < until; index++)
      if (this.xs[index]! > from) line.add(this.xs[index]!, this.ys[index]!);
    line.add(until, this.before(until));
    return line;
  }

  plus(other: Polyline, times = 1): Polyline {
    return this.combined(other, [], (one, two) => one + times * two);
  }

  minus(other: Polyline): Polyline {
    return this.plus(other, -1);
  }

  /** The lower of the two at each x. */
  min(other: Polyline): Polyline {
    const { xs, ys } = this.minus(other);
    const crossings = xs.flatMap((x, index) => {
      const [before, now] = [ys[index - 1] ?? 0, ys[index]!];
      return before * now < 0 ? x - ((x - xs[index - 1]!) * now) / (now - before) : [];
    });
    return this.combined(other, crossings, Math.min);
  }

  /** The highest value so far. */
  runningMax(): Polyline {
    const { xs, ys } = this;
    const line = new Polyline([xs[0]!], [ys[0]!]);
    for (let index = 1; index < xs.length; index++) {
      const [x, y, most] = [xs[index]!, ys[index]!, line.last];
      if (y <= most) continue;
      const [lastX, lastY] = [xs[index - 1]!, ys[index - 1]!];
      line.add(Math.min(x, lastX + ((x - lastX) * (most - lastY)) / (y - lastY)), most);
      line.add(x, y);
    }
    line.add(xs[xs.length - 1]!, line.last);
    return line;
  }

  /** The lowest value still to come. */
  lowestAhead(): Polyline {
    return this.turned().runningMax().turned();
  }

  /** x ↦ this(inner(x)), where `inner` never falls. Where it is level at a step, the step is not yet taken. */
  of(inner: Polyline): Polyline {
    const line = new Polyline([inner.xs[0]!], [this.before(inner.ys[0]!)]);
    let next = countBelow(this.xs, inner.ys[0]!);
    for (let index = 1; index < inner.xs.length; index++) {
      const [lastX, lastY, x, y] = [
        inner.xs[index - 1]!,
        inner.ys[index - 1]!,
        inner.xs[index]!,
        inner.ys[index]!,
      ];
      for (; next < this.xs.length && this.xs[next]! < y; next++)
        line.add(Math.min(x, lastX + ((x - lastX) * (this.xs[next]! - lastY)) / (y - lastY)), this.ys[next]!);
      line.add(x, this.before(y));
    }
    return line;
  }

  /** Without the points that lie on a straight piece. */
  simplified(): Polyline {
    const { xs, ys } = this;
    const line = new Polyline([xs[0]!], [ys[0]!]);
    for (let index = 1; index < xs.length - 1; index++) {
      const lastX = line.xs[line.xs.length - 1]!;
      const one = (xs[index]! - lastX) * (ys[index + 1]! - line.last);
      const other = (xs[index + 1]! - lastX) * (ys[index]! - line.last);
      if (Math.abs(one - other) > 1e-11 * Math.abs(one)) line.add(xs[index]!, ys[index]!);
    }
    line.add(xs[xs.length - 1]!, this.last);
    return line;
  }

  /** Adds a point at the end, unless it is there already. */
  add(x: number, y: number): void {
    if (x === this.xs[this.xs.length - 1] && y === this.last) return;
    this.xs.push(x);
    this.ys.push(y);
  }

  private turned(): Polyline {
    return new Polyline(this.xs.map((x) => -x).reverse(), this.ys.map((y) => -y).reverse());
  }

  private combined(other: Polyline, more: number[], combine: (one: number, two: number) => number): Polyline {
    const line = new Polyline([], []);
    for (const x of sortedOnce([...this.xs, ...other.xs, ...more])) {
      line.add(x, combine(this.before(x), other.before(x)));
      line.add(x, combine(this.after(x), other.after(x)));
    }
    return line;
  }

  /** On the piece that ends at this point. */
  private between(index: number, x: number): number {
    const { xs, ys } = this;
    if (index === 0) return ys[0]!;
    if (index === xs.length) return ys[index - 1]!;
    if (x === xs[index]) return ys[index]!;
    const lastX = xs[index - 1]!;
    const lastY = ys[index - 1]!;
    return lastY + ((ys[index]! - lastY) * (x - lastX)) / (xs[index]! - lastX);
  }
}

/** How many of the sorted values lie below this one. */
export function countBelow(sorted: readonly number[], value: number): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >> 1;
    if (sorted[middle]! < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function sortedOnce(values: number[]): number[] {
  return Array.from(Float64Array.from(values).sort()).filter((value, index, all) => value !== all[index - 1]);
}
