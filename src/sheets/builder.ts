import { absolute, address } from './address';
import { FORMAT, STYLE } from './look';
import type { Content, Formula, SheetSpec, Style } from './spec';

export function formula(text: string): Formula {
  return { formula: `=${text}` };
}

/** Fills in a `SheetSpec` piece by piece. */
export class SheetBuilder {
  readonly spec: SheetSpec;
  /** The columns that the report spans, and so titles and captions too. */
  readonly width: number;

  constructor(name: string, columnWidths: number[], width = columnWidths.length) {
    this.width = width;
    this.spec = {
      name,
      cells: [],
      columnWidths,
      rowHeights: {},
      styles: [],
      merges: [],
      names: [],
      validations: [],
      highlights: [],
      colorScales: [],
      charts: [],
      print: { area: 'A1', landscape: false, breaksBefore: [] },
    };
  }

  /** Returns the cell's absolute address. */
  put(row: number, column: number, content: Content, style?: Style): string {
    this.set(row, column, content);
    if (style) this.style(address(row, column), style);
    return absolute(address(row, column));
  }

  set(row: number, column: number, content: Content | undefined): void {
    const { cells } = this.spec;
    while (cells.length < row) cells.push([]);
    const line = cells[row - 1] ?? [];
    if (line[column - 1] !== undefined)
      throw new Error(`Two parts of the sheet claim ${address(row, column)}.`);
    while (line.length < column) line.push(undefined);
    line[column - 1] = content;
  }

  style(range: string, style: Style): void {
    this.spec.styles.push({ range, style });
  }

  /** Text across the report. Excel does not fit a row to merged cells, so the height is given. */
  banner(row: number, content: Content, style: Style, height: number): string {
    const range = address(row, 1, row, this.width);
    this.spec.merges.push(range);
    this.style(range, style);
    this.spec.rowHeights[row] = height;
    return this.put(row, 1, content);
  }

  /**
   * Gives figures sensible digits at any size, also after an input is retyped. A number format holds
   * only two conditions, so conditional formats add the sizes that are rare. While `isPercentage` holds, they
   * are shown as percentages.
   */
  figures(range: string, isPercentage?: string): void {
    this.style(range, { numberFormat: FORMAT.figure });
    if (isPercentage) this.formatWhen(range, () => isPercentage, FORMAT.typedPercent);
    const when = (test: (cell: string) => string, numberFormat: string): void =>
      this.formatWhen(
        range,
        isPercentage ? (x) => `AND(NOT(${isPercentage}),${test(x)})` : test,
        numberFormat,
      );
    when((x) => `${x}=0`, '0');
    when((x) => `AND(${x}<=-1,${x}>-10^9)`, '#,##0.00');
    when((x) => `AND(ABS(${x})<1,ABS(${x})>=0.1)`, '0.000');
    when((x) => `AND(ABS(${x})<0.001,ABS(${x})>=0.00001)`, '0.000000');
    when((x) => `OR(ABS(${x})>=10^9,AND(${x}<>0,ABS(${x})<0.00001))`, '0.00E+00');
  }

  /** Figures as they were typed, with as many decimals as fit, and large ones in groups of three digits. */
  typed(range: string): void {
    this.style(range, { numberFormat: FORMAT.typed });
    this.formatWhen(range, (x) => `AND(${x}>=10000,${x}<10^9)`, '#,##0');
  }

  /** Signed percentages. One that rounds to nothing loses its sign, so that −0.00% never shows. */
  changes(range: string): void {
    this.style(range, { numberFormat: FORMAT.fineChange });
    this.formatWhen(range, (x) => `ABS(${x})<0.00005`, '0.00%;0.00%');
  }

  private formatWhen(range: string, test: (cell: string) => string, numberFormat: string): void {
    const cell = range.split(':')[0] ?? range;
    this.spec.highlights.push({
      range,
      when: `=IF(ISNUMBER(${cell}),${test(cell)},FALSE)`,
      style: { numberFormat },
    });
  }
}

/** Hands out rows from the top down, so that no part of a sheet needs to know what stands above it. */
export class Flow {
  constructor(
    readonly sheet: SheetBuilder,
    /** The first row that is still free. */
    public next: number,
  ) {}

  /** Returns the first of the rows taken. */
  take(rows = 1): number {
    this.next += rows;
    return this.next - rows;
  }

  section(title: string, caption?: Content, captionLines = 1): void {
    this.sheet.banner(this.take(), title, STYLE.section, 30);
    if (caption !== undefined) this.caption(caption, captionLines);
  }

  caption(caption: Content, lines = 1): string {
    return this.sheet.banner(this.take(), caption, STYLE.caption, 3 + 14 * lines);
  }

  /** A caption with as many lines as its words take. */
  paragraph(words: string, style: Style = STYLE.caption): void {
    const { spec, width } = this.sheet;
    const size = style.size ?? 11;
    const characters =
      (spec.columnWidths.slice(0, width).reduce((sum, each) => sum + each, 0) * 11.5) / size || 150;
    this.sheet.banner(
      this.take(),
      words,
      style,
      Math.min(409, 3 + 1.4 * size * Math.ceil(words.length / characters)),
    );
  }

  newPage(): void {
    this.sheet.spec.print.breaksBefore.push(this.next);
  }
}
