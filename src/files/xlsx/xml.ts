/* eslint-disable no-control-regex -- finding control characters is the purpose of these patterns */

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

const SCHEMAS = 'http://schemas.openxmlformats.org';
export const NAMESPACE = {
  spreadsheet: `${SCHEMAS}/spreadsheetml/2006/main`,
  drawing: `${SCHEMAS}/drawingml/2006/main`,
  sheetDrawing: `${SCHEMAS}/drawingml/2006/spreadsheetDrawing`,
  chart: `${SCHEMAS}/drawingml/2006/chart`,
  relationship: `${SCHEMAS}/officeDocument/2006/relationships`,
  relationships: `${SCHEMAS}/package/2006/relationships`,
  excel2010: 'http://schemas.microsoft.com/office/spreadsheetml/2009/9/main',
  excelFormula: 'http://schemas.microsoft.com/office/excel/2006/main',
  contentTypes: `${SCHEMAS}/package/2006/content-types`,
};

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Characters that XML cannot hold, half a surrogate pair among them, become the replacement character. */
export function escapeXml(text: string): string {
  return text.replace(
    /[&<>"\0-\x08\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]/gu,
    (character) => ENTITIES[character] ?? '\ufffd',
  );
}

/**
 * For cell text and formulas, where Excel reads `_x0007_` as a character code. That keeps control
 * characters, and means that an underscore which could start such a code needs a code itself.
 */
export function escapeText(text: string): string {
  if (/^[a-zA-Z\d .,:-]*$/.test(text)) return text;
  return escapeXml(
    text.replace(
      /[\0-\x08\v-\x1f\ufffe\uffff]|_(?=[xX][\da-fA-F]{4})/g,
      (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
    ),
  );
}

/** Readers drop white space at either end of an element that lacks this attribute. */
export function keepSpace(text: string): string {
  return /^\s|\s$|\n/.test(text) ? ' xml:space="preserve"' : '';
}

export type Attributes = Record<string, string | number | boolean | undefined>;

/** Attributes are escaped, and left out when undefined. Children are XML already. */
export function element(
  name: string,
  attributes: Attributes = {},
  ...children: (string | string[])[]
): string {
  let tag = name;
  for (const [key, value] of Object.entries(attributes)) {
    if (value === undefined) continue;
    const text = typeof value === 'string' ? escapeXml(value) : String(Number(value));
    tag += ` ${key}="${text.replace(/[\t\n\r]/g, (space) => `&#${space.charCodeAt(0)};`)}"`;
  }
  const content = children.flat().join('');
  return content ? `<${tag}>${content}</${name}>` : `<${tag}/>`;
}

/** A list with its count, or nothing: Excel rejects most lists when they are empty. */
export function counted(name: string, items: string[], attributes: Attributes = {}): string {
  return items.length ? element(name, { count: items.length, ...attributes }, items) : '';
}
