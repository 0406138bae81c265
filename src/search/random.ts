/** Seeded chance, so that the same input always gives the same plan. Marsaglia's xorshift. */
export class Random {
  private state: number;

  constructor(seed = 0) {
    this.state = 0x2545f491 ^ Math.imul(seed, 0x9e3779b1) || 1;
  }

  /** From 0 up to 1. */
  share(): number {
    let { state } = this;
    state ^= state << 13;
    state ^= state >>> 17;
    this.state = state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  }

  /** A whole number from 0 up to `count`. */
  below(count: number): number {
    return Math.floor(this.share() * count);
  }

  /** Between two numbers above 0, and as often twice the one as half the other. */
  between(least: number, most: number): number {
    return least * (most / least) ** this.share();
  }

  /** Between −1 and 1, and as often small as large. */
  nudge(): number {
    return (this.share() < 0.5 ? -1 : 1) * 0.01 ** this.share();
  }

  /** A whole number from 1 to `most` or its negative, and most often near 1. */
  hop(most: number): number {
    return (this.share() < 0.5 ? -1 : 1) * Math.floor((most + 1) ** (this.share() ** 2));
  }
}
