import type { Color, Highlight, Style } from '../../sheets/spec';
import { Numbering } from './numbering';
import { counted, element, NAMESPACE } from './xml';

const BUILT_IN_FORMATS = new Map([
  ['General', 0],
  ['0', 1],
  ['0.00', 2],
  ['#,##0', 3],
  ['#,##0.00', 4],
  ['0%', 9],
  ['0.00%', 10],
  ['0.00E+00', 11],
  ['@', 49],
]);
const FIRST_CUSTOM_FORMAT = 164;
const DEFAULT_FORMAT = { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 };

/** Collects the formats that the sheets use, each once, and gives the numbers that cells refer to. */
export class Styles {
  private readonly numberFormats = new Numbering();
  private readonly fonts = new Numbering(font({}));
  // Excel takes the first two fills to be these, whatever the file says.
  private readonly fills = new Numbering(fill('none'), fill('gray125'));
  private readonly borders = new Numbering(border({}));
  private readonly cellFormats = new Numbering();
  private readonly highlightFormats = new Numbering();
  private readonly known = { plain: new Map<Style, number>(), quoted: new Map<Style, number>() };

  constructor() {
    this.forCell({}, false);
  }

  forCell(style: Style, quotePrefix: boolean): number {
    const known = quotePrefix ? this.known.quoted : this.known.plain;
    let number = known.get(style);
    if (number === undefined)
      known.set(style, (number = this.cellFormats.numberOf(this.cellFormat(style, quotePrefix))));
    return number;
  }

  forHighlight(style: Highlight['style']): number {
    return this.highlightFormats.numberOf(element('dxf', {}, this.differences(style)));
  }

  forTableColumn(style: Style): number {
    const lines = style.box || style.underline ? border(style) : '';
    return this.highlightFormats.numberOf(
      element('dxf', {}, this.differences(style), alignment(style), lines),
    );
  }

  /** The content of a `dxf` element. */
  differences({ bold, color, fill: background, numberFormat }: Highlight['style']): string[] {
    const text = (bold === undefined ? '' : element('b', { val: bold })) + colorXml('color', color);
    return [
      text && element('font', {}, text),
      numberFormat ? this.numberFormat(numberFormat) : '',
      // Unlike a cell's own fill, a conditional one is drawn in its background colour.
      background ? fill('solid', colorXml('fgColor', background), colorXml('bgColor', background)) : '',
    ];
  }

  toXml(): string {
    return element(
      'styleSheet',
      { xmlns: NAMESPACE.spreadsheet },
      counted(
        'numFmts',
        this.numberFormats.items.map((code) => this.numberFormat(code)),
      ),
      counted('fonts', this.fonts.items),
      counted('fills', this.fills.items),
      counted('borders', this.borders.items),
      counted('cellStyleXfs', [element('xf', DEFAULT_FORMAT)]),
      counted('cellXfs', this.cellFormats.items),
      counted('cellStyles', [element('cellStyle', { name: 'Normal', xfId: 0, builtinId: 0 })]),
      counted('dxfs', this.highlightFormats.items),
    );
  }

  private cellFormat(style: Style, quotePrefix: boolean): string {
    const numFmtId = this.numberFormatId(style.numberFormat ?? 'General');
    const fontId = this.fonts.numberOf(font(style));
    const fillId = style.fill
      ? this.fills.numberOf(
          fill('solid', colorXml('fgColor', style.fill), element('bgColor', { indexed: 64 })),
        )
      : 0;
    const borderId = this.borders.numberOf(border(style));
    const aligned = alignment(style);
    const flag = (used: number | string | boolean): 1 | undefined => (used ? 1 : undefined);
    return element(
      'xf',
      {
        numFmtId,
        fontId,
        fillId,
        borderId,
        xfId: 0,
        quotePrefix: flag(quotePrefix),
        applyNumberFormat: flag(numFmtId),
        applyFont: flag(fontId),
        applyFill: flag(fillId),
        applyBorder: flag(borderId),
        applyAlignment: flag(aligned),
      },
      aligned,
    );
  }

  private numberFormat(code: string): string {
    return element('numFmt', { numFmtId: this.numberFormatId(code), formatCode: code });
  }

  private numberFormatId(code: string): number {
    return BUILT_IN_FORMATS.get(code) ?? FIRST_CUSTOM_FORMAT + this.numberFormats.numberOf(code);
  }
}

/** Nothing when there is no colour. */
export function colorXml(name: string, color: Color | undefined): string {
  return color ? element(name, { rgb: `FF${color.slice(1).toUpperCase()}` }) : '';
}

function font({ bold, italic, size = 11, color }: Style): string {
  return element(
    'font',
    {},
    bold ? '<b/>' : '',
    italic ? '<i/>' : '',
    element('sz', { val: size }),
    colorXml('color', color),
    '<name val="Calibri"/><family val="2"/>',
  );
}

function fill(patternType: string, ...colors: string[]): string {
  return element('fill', {}, element('patternFill', { patternType }, colors));
}

function border({ box, underline }: Style): string {
  const sides = Object.entries({
    left: box,
    right: box,
    top: box,
    bottom: underline ?? box,
    diagonal: undefined,
  });
  return element(
    'border',
    {},
    sides.map(([side, color]) => element(side, { style: color && 'thin' }, colorXml('color', color))),
  );
}

function alignment({ align, verticalAlign, indent, wrap }: Style): string {
  if (!align && !verticalAlign && !indent && !wrap) return '';
  // An indent has no effect under the default alignment.
  const horizontal = align ?? (indent ? 'left' : undefined);
  return element('alignment', { horizontal, vertical: verticalAlign, wrapText: wrap, indent });
}
