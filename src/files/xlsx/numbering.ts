/** Gives each distinct string a number, from 0 in order of first use. */
export class Numbering {
  private readonly numbers = new Map<string, number>();

  constructor(...first: string[]) {
    first.forEach((item) => this.numberOf(item));
  }

  numberOf(item: string): number {
    let number = this.numbers.get(item);
    if (number === undefined) this.numbers.set(item, (number = this.numbers.size));
    return number;
  }

  get items(): string[] {
    return [...this.numbers.keys()];
  }
}
