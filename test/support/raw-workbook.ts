import { address } from '../../src/sheets/address';
import { pack } from './workbook-file';

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const TYPES = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');

function cellXml(content, at) {
  if (content === undefined || content === null) return '';
  if (typeof content === 'number') return `<c r="${at}"><v>${content}</v></c>`;
  if (typeof content === 'boolean') return `<c r="${at}" t="b"><v>${Number(content)}</v></c>`;
  if (content === '') return `<c r="${at}"><f>""</f></c>`;
  if (typeof content === 'string')
    return `<c r="${at}" t="inlineStr"><is><t xml:space="preserve">${escape(content)}</t></is></c>`;
  const array = content.array ? ` t="array" ref="${content.array}"` : '';
  return `<c r="${at}"><f${array}>${escape(content.formula.slice(1))}</f></c>`;
}

function sheetXml(rows, after = '') {
  const body = rows.map(
    (cells, row) =>
      `<row r="${row + 1}">${cells.map((content, column) => cellXml(content, address(row + 1, column + 1))).join('')}</row>`,
  );
  return `<worksheet ${MAIN} xmlns:r="${RELATIONS}"><sheetData>${body.join('')}</sheetData>${after}</worksheet>`;
}

function relationsXml(targets) {
  const lines = targets.map(
    ([type, target], index) =>
      `<Relationship Id="r${index + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${lines.join('')}</Relationships>`;
}

/**
 * A workbook without stored values, with what the product's own writer never needs: several sheets, array
 * formulas (`{formula, array}`) and a table, which starts at A1 of the first sheet. "" is a formula's empty text.
 */
export function rawWorkbook(sheets, { names = {}, table = undefined } = {}) {
  const list = Object.entries<unknown[][]>(sheets);
  const path = (index) => `worksheets/sheet${index + 1}.xml`;
  const types = [
    ['workbook.xml', 'sheet.main'],
    ...list.map((_, index) => [path(index), 'worksheet']),
    ...(table ? [['table.xml', 'table']] : []),
  ];
  const parts = {
    '[Content_Types].xml': `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${types.map(([part, type]) => `<Override PartName="/xl/${part}" ContentType="${TYPES}.${type}+xml"/>`).join('')}</Types>`,
    '_rels/.rels': relationsXml([['officeDocument', 'xl/workbook.xml']]),
    'xl/_rels/workbook.xml.rels': relationsXml(list.map((_, index) => ['worksheet', path(index)])),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>${list.map(([name], index) => `<sheet name="${escape(name)}" sheetId="${index + 1}" r:id="r${index + 1}"/>`).join('')}</sheets><definedNames>${Object.entries(
      names,
    )
      .map(([name, meaning]) => `<definedName name="${name}">${escape(meaning)}</definedName>`)
      .join('')}</definedNames></workbook>`,
  };
  list.forEach(([, rows], index) => {
    parts[`xl/${path(index)}`] = sheetXml(
      rows,
      table && index === 0 ? '<tableParts><tablePart r:id="r1"/></tableParts>' : '',
    );
  });
  if (table) {
    const [[, rows]] = list;
    const columns = rows[0].map((name, index) => `<tableColumn id="${index + 1}" name="${name}"/>`);
    parts['xl/worksheets/_rels/sheet1.xml.rels'] = relationsXml([['table', '../table.xml']]);
    parts['xl/table.xml'] =
      `<table ${MAIN} id="1" name="${table}" displayName="${table}" ref="${address(1, 1, rows.length, columns.length)}"><tableColumns>${columns.join('')}</tableColumns></table>`;
  }
  return pack(parts);
}
