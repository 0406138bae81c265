/** The room that each text of an .xlsx file has, by the rules that Excel and LibreOffice share. */
import { parseArea } from '../../src/sheets/address';
import { elements, position, type Workbook, type XmlElement } from './workbook-file';

export interface Look {
  /** In points. */
  size: number;
  bold: boolean;
  italic: boolean;
  indent: number;
}

export interface PlacedText {
  address: string;
  text: string;
  look: Look;
  wraps: boolean;
  /** In the file's own unit, a digit of the default font. It includes the empty cells that the text runs over. */
  width: number;
  /** In points. LibreOffice does not fit the rows of our files to their text, so none counts as fitted. */
  height: number;
  /** What ends the width. */
  edge: 'its cell' | 'a neighbour' | 'the print area';
}

const DEFAULT_WIDTH = 9.14;
const DEFAULT_HEIGHT = 15;
/** Beyond this many columns, any text has room. */
const REACH = 30;

const isSet = (flag: string | undefined): boolean => flag === '1' || flag === 'true';
const within = (xml: string, parent: string, name: string): XmlElement[] => [
  ...elements(elements(xml, parent).next().value?.content ?? '', name),
];
const from = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);
const sum = (figures: number[]): number => figures.reduce((total, each) => total + each, 0);

function stylesOf({
  parts,
}: Workbook): { look: Look; wraps: boolean; align: string; shownInstead?: string }[] {
  const xml = parts['xl/styles.xml'] ?? '';
  const fonts = within(xml, 'fonts', 'font');
  const formats = new Map(
    within(xml, 'numFmts', 'numFmt').map(({ attribute }) => [attribute('numFmtId'), attribute('formatCode')]),
  );
  return within(xml, 'cellXfs', 'xf').map(({ attribute, content }) => {
    const font = fonts[Number(attribute('fontId'))]?.content ?? '';
    const alignment = elements(content, 'alignment').next().value;
    return {
      look: {
        size: Number(elements(font, 'sz').next().value?.attribute('val')),
        bold: font.includes('<b/>'),
        italic: font.includes('<i/>'),
        indent: Number(alignment?.attribute('indent') ?? 0),
      },
      wraps: isSet(alignment?.attribute('wrapText')),
      align: alignment?.attribute('horizontal') ?? 'left',
      shownInstead: /^;;;"?([^"]*)"?$/.exec(formats.get(attribute('numFmtId')) ?? '')?.[1],
    };
  });
}

/** Every text that is in view on the sheet. That of a formula is its stored value. */
export function placedTexts(sheet: Workbook): PlacedText[] {
  const xml = sheet.parts[sheet.part] ?? '';
  const styles = stylesOf(sheet);
  const widths = new Map<number, number>();
  for (const { attribute } of elements(xml, 'col'))
    for (const column of from(Number(attribute('min')), Number(attribute('max'))))
      widths.set(column, isSet(attribute('hidden')) ? 0 : Number(attribute('width')));
  const heights = new Map<number, number>();
  for (const { attribute } of elements(xml, 'row'))
    if (isSet(attribute('customHeight'))) heights.set(Number(attribute('r')), Number(attribute('ht')));
  const merges = [...elements(xml, 'mergeCell')].map(({ attribute }) => parseArea(attribute('ref') ?? ''));
  const printed = parseArea(sheet.names['_xlnm.Print_Area'] ?? 'A1:XFD1048576');

  const widthOf = (column: number): number => widths.get(column) ?? DEFAULT_WIDTH;
  const mergeAt = (row: number, column: number) =>
    merges.find(
      ({ top, left, bottom, right }) => row >= top && row <= bottom && column >= left && column <= right,
    );

  /** How far a text can run out of its cell, to the right for a `step` of 1 and to the left for -1. */
  function runOn(row: number, column: number, step: number): Pick<PlacedText, 'width' | 'edge'> {
    const isPrinted = (at: number): boolean =>
      row >= printed.top && row <= printed.bottom && at >= printed.left && at <= printed.right;
    let width = 0;
    for (let at = column + step; Math.abs(at - column) <= REACH; at += step) {
      if (at < 1 || (isPrinted(column) && !isPrinted(at))) return { width, edge: 'the print area' };
      // A formula that gives "" stops it too.
      if (sheet.rows[row - 1]?.[at - 1] !== undefined || mergeAt(row, at)) break;
      width += widthOf(at);
    }
    return { width, edge: 'a neighbour' };
  }

  function roomBeside(row: number, column: number, align: string): Pick<PlacedText, 'width' | 'edge'> {
    const [left, right] = [runOn(row, column, -1), runOn(row, column, 1)];
    if (align !== 'center') return align === 'right' ? left : right;
    const { width, edge } = left.width < right.width ? left : right;
    return { width: 2 * width, edge };
  }

  return [...elements(xml, 'c')].flatMap(({ attribute }) => {
    const address = attribute('r') ?? '';
    const value = sheet.value(address);
    if (typeof value !== 'string') return [];
    const { row, column } = position(address);
    const { look, wraps, align, shownInstead } = styles[Number(attribute('s') ?? 0)]!;
    const text = shownInstead ?? value;
    const merge = mergeAt(row, column);
    const own = sum(from(column, merge?.right ?? column).map(widthOf));
    if (own === 0 || text.trim() === '') return [];
    const { width, edge } =
      merge || wraps ? { width: 0, edge: 'its cell' as const } : roomBeside(row, column, align);
    const height = sum(from(row, merge?.bottom ?? row).map((each) => heights.get(each) ?? DEFAULT_HEIGHT));
    return [{ address, text, look, wraps, width: own + width, height, edge }];
  });
}
