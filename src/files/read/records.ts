import { EpqError } from '../../model/errors';
import { MOST_CELLS, checkSize } from '../../tables/grid';

const WRAPPER = /="[^"\n]*"/y;

/** Splits delimited text, whose lines end in LF, into rows. It forgives loose quoting only within a line. */
export class RecordReader {
  private readonly cellEnd: RegExp;

  constructor(
    private readonly text: string,
    private readonly delimiter: string,
    private position: number,
  ) {
    this.cellEnd = new RegExp(`[\\n\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}]`, 'g');
  }

  /** The next row, which has no cells if its line is empty, or `undefined` at the end. */
  next(): string[] | undefined {
    const { text, position: start } = this;
    if (start >= text.length) return undefined;
    const cells: string[] = [];
    if (text[start] === '\n') {
      this.position++;
      return cells;
    }
    do {
      cells.push(this.cell());
      if (cells.length > MOST_CELLS) checkSize(1, cells.length);
    } while (text[this.position++] === this.delimiter);
    if (text.indexOf('\n', start) < this.position - 1) this.checkNoRowsInside(start, cells.length);
    return cells;
  }

  /** Leaves the position on the delimiter or line end after the cell. */
  private cell(): string {
    const { text, position: start } = this;
    let opening = start;
    while (text[opening] === ' ' && this.delimiter !== ' ') opening++;
    if (text[opening] === '=') {
      // The wrapped text may hold the delimiter.
      WRAPPER.lastIndex = opening;
      if (WRAPPER.test(text)) return unwrap(text.slice(start, this.moveToCellEnd(WRAPPER.lastIndex)));
    }
    if (text[opening] !== '"') return text.slice(start, this.moveToCellEnd(start));

    let closing = text.indexOf('"', opening + 1);
    while (closing >= 0 && text[closing + 1] === '"') closing = text.indexOf('"', closing + 2);
    if (closing < 0) this.refuse(opening);
    const inside = text.slice(opening + 1, closing);
    const after = text.slice(closing + 1, this.moveToCellEnd(closing));
    if (after.trim() === '') return unwrap(inside.replaceAll('""', '"'));

    // The quote that seemed to close this cell belongs to a later one.
    if (inside.includes('\n') || inside.trimEnd().endsWith(this.delimiter)) this.refuse(opening);
    // An inch mark that was not doubled, as in "12" pipe", or quotes that are part of the text.
    const whole = text.slice(opening, this.position).trimEnd();
    return whole.endsWith('"') ? whole.slice(1, -1) : whole;
  }

  private moveToCellEnd(from: number): number {
    this.cellEnd.lastIndex = from;
    this.position = this.cellEnd.test(this.text) ? this.cellEnd.lastIndex - 1 : this.text.length;
    return this.position;
  }

  /** An inch mark further down can close a stray quote. Then each line in between is a whole row by itself. */
  private checkNoRowsInside(start: number, cellCount: number): void {
    const lines = this.text.slice(start, this.position - 1).split('\n');
    const isWholeRow = (line: string): boolean => line.split(this.delimiter).length === cellCount;
    if (cellCount > 2 && lines.length > 2 && lines.every(isWholeRow)) this.refuse(start);
  }

  private refuse(position: number): never {
    const line = this.text.slice(0, position).split('\n').length;
    throw new EpqError(`A quote (") on line ${line} is never closed. Close it or remove it.`);
  }
}

/** Exports write ="00123" to keep Excel from dropping the zeros. */
function unwrap(cell: string): string {
  return cell.includes('="') ? (/^ *="([^"]*)" *$/.exec(cell)?.[1] ?? cell) : cell;
}
