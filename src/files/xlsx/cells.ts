import { address, columnLetters } from '../../sheets/address';
import { checkFinite, checkText } from '../../sheets/limits';
import { isFormula, type Content, type SheetSpec, type Style } from '../../sheets/spec';
import { isError, type Value, type ValueAt } from '../calculate/calculate';
import { Bytes, Phrase } from './bytes';
import { formulaWriter } from './formulas';
import type { Numbering } from './numbering';
import { needsQuotePrefix } from './strings';
import type { StyledCells } from './style-layers';
import type { Styles } from './styles';
import { escapeText, keepSpace } from './xml';

/** What cells refer to by number, which fills up while the rows are written, and who is told of each row. */
export interface Tables {
  styles: Styles;
  strings: Numbering;
  onRow(): void;
}

const CELL_END = new Phrase('</v></c>');

/** The XML that a column's cells mostly have in common. */
class ColumnXml {
  readonly start: Phrase;
  private last = { style: '', type: '', formula: '', opening: '', phrase: new Phrase('') };

  constructor(readonly number: number) {
    this.start = new Phrase(`<c r="${columnLetters(number)}`);
  }

  /** From the cell's address to its value. */
  middle(style: string, type: string, formula: string, opening: string): Phrase {
    const { last } = this;
    if (style !== last.style || type !== last.type || formula !== last.formula || opening !== last.opening)
      this.last = { style, type, formula, opening, phrase: new Phrase(style + type + formula + opening) };
    return this.last.phrase;
  }
}

/** Some rows at a time, so that a large sheet's XML is never held whole. */
export function* rowsXml(
  sheet: SheetSpec,
  styled: StyledCells,
  valueAt: ValueAt,
  { styles, strings, onRow }: Tables,
): Generator<Uint8Array> {
  const columns = Array.from({ length: styled.columns }, (_, index) => new ColumnXml(index + 1));
  const formulaXml = formulaWriter(sheet);
  const out = new Bytes();
  const styleXml = (style: Style = {}, isQuoted = false): string => {
    const number = styles.forCell(style, isQuoted);
    return number ? ` s="${number}"` : '';
  };
  let band: Style[] = [];
  let bandXml: string[] = [];

  function addCell(column: ColumnXml, content: Content | undefined, row: number, rowXml: Phrase): void {
    const isQuoted = typeof content === 'string' && needsQuotePrefix(content);
    const style = isQuoted ? styleXml(band[column.number - 1], true) : (bandXml[column.number - 1] ?? '');
    if (content === undefined && !style) return;
    out.addPhrase(column.start);
    out.addPhrase(rowXml);
    if (content === undefined) return out.addPhrase(column.middle(style, '/>', '', ''));
    if (typeof content === 'string') {
      checkText(content);
      out.addPhrase(column.middle(style, ' t="s">', '', '<v>'));
      out.addNumber(strings.numberOf(content), false);
    } else {
      const value = valueAt(row, column.number);
      if (typeof value === 'number' && !Number.isFinite(value))
        checkFinite(value, address(row, column.number));
      const formula = isFormula(content) ? formulaXml(content, row, column.number) : '';
      const opening = typeof value === 'string' && value !== '' ? `<v${keepSpace(value)}>` : '<v>';
      out.addPhrase(column.middle(style, typeOf(value), formula, opening));
      if (typeof value === 'string') out.add(value && escapeText(value));
      else if (isError(value)) out.add(value.error);
      else out.addNumber(Number(value), formula !== '');
    }
    out.addPhrase(CELL_END);
  }

  for (let row = 1; row <= styled.rows; row++) {
    const cells = sheet.cells[row - 1] ?? [];
    if (band !== styled.stylesIn(row))
      bandXml = (band = styled.stylesIn(row)).map((style) => styleXml(style));
    const height = sheet.rowHeights[row];
    if (height === undefined && cells.every((cell) => cell === undefined) && !bandXml.some(Boolean)) continue;
    out.add(`<row r="${row}"${height === undefined ? '' : ` ht="${height}" customHeight="1"`}>`);
    const rowXml = new Phrase(`${row}"`);
    for (const column of columns) addCell(column, cells[column.number - 1], row, rowXml);
    out.add('</row>');
    onRow();
    if (out.isFull) yield out.take();
  }
  yield out.take();
}

/** With the end of the cell's opening tag. */
function typeOf(value: Value): string {
  if (typeof value === 'number') return '>';
  if (typeof value === 'string') return ' t="str">';
  if (typeof value === 'boolean') return ' t="b">';
  return isError(value) ? ' t="e">' : '>';
}
