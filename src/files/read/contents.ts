/** Finds a workbook's sheets, and what their cells refer to. */
import { EpqError } from '../../model/errors';
import type { NumberReader } from '../../tables/cell-format';
import type { Archive } from './archive';
import { damaged } from './damaged';
import { readStyles } from './styles';
import { isStringText, unescapeText, visitXml } from './xml';

export interface SheetEntry {
  name: string;
  isVisible: boolean;
  path: string;
}

export interface Contents {
  sheets: SheetEntry[];
  strings: string[];
  /** By a cell's style number. */
  styles: NumberReader[];
}

interface Relationship {
  id?: string;
  /** The last word of the type, which is the same in strict and in ordinary workbooks. */
  kind?: string;
  path: string;
}

export function readContents(archive: Archive): Contents {
  const path = findWorkbook(archive);
  const related = relationshipsOf(archive, path);
  const byId = new Map(related.map((relationship) => [relationship.id, relationship]));
  const sheets: SheetEntry[] = [];
  let countsFrom1904 = false;
  visitXml(archive.read(path), {
    open(element, attributes, parent) {
      if (parent === undefined && element !== 'workbook') notAWorkbook();
      if (element === 'workbookPr' && parent === 'workbook')
        countsFrom1904 = ['1', 'true'].includes(attributes.date1904 ?? '');
      if (element !== 'sheet' || parent !== 'sheets') return;
      const { name = '', state = 'visible' } = attributes;
      const target = byId.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]);
      const isVisible = state === 'visible';
      // Hidden macro modules are listed without a part.
      if (!target && isVisible) damaged();
      if (target?.kind === 'worksheet')
        sheets.push({ name: unescapeText(name), isVisible, path: target.path });
    },
  });

  const [strings, styles] = ['sharedStrings', 'styles'].map((wanted) =>
    related.find(({ kind }) => kind === wanted),
  );
  return {
    sheets,
    // Some writers list the part although they need none. A cell that does need it is refused.
    strings: strings && archive.has(strings.path) ? readStrings(archive.read(strings.path)) : [],
    styles: styles ? readStyles(archive.read(styles.path), countsFrom1904) : [],
  };
}

function findWorkbook(archive: Archive): string {
  if (archive.has('xl/workbook.bin')) otherFormat('a binary .xlsb workbook');
  if (archive.has('mimetype') && archive.has('content.xml')) otherFormat('an OpenDocument (.ods) file');
  const main = relationshipsOf(archive, '').find(({ kind }) => kind === 'officeDocument');
  return main?.path ?? (archive.has('xl/workbook.xml') ? 'xl/workbook.xml' : notAWorkbook());
}

function otherFormat(format: string): never {
  throw new EpqError(`The file is ${format}. Save it as .xlsx or CSV.`);
}

function notAWorkbook(): never {
  throw new EpqError(
    'The file is a zip archive or a document, not a workbook. Unpack it, or export the table as .xlsx or CSV.',
  );
}

function relationshipsOf(archive: Archive, part: string): Relationship[] {
  const folder = part.slice(0, part.lastIndexOf('/') + 1);
  const list = `${folder}_rels/${part.slice(folder.length)}.rels`;
  const relationships: Relationship[] = [];
  if (!archive.has(list)) return relationships;
  visitXml(archive.read(list), {
    open(element, { Id: id, Type: type, Target: target }) {
      if (element === 'Relationship' && target)
        relationships.push({ id, kind: type?.split('/').at(-1), path: resolve(folder, target) });
    },
  });
  return relationships;
}

function resolve(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of (target.startsWith('/') ? target : folder + target).split('/')) {
    if (step === '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

function readStrings(pieces: Uint8Array[]): string[] {
  const strings: string[] = [];
  let current = '';
  visitXml(pieces, {
    text(text, element, parent) {
      if (isStringText(element, parent)) current += text;
    },
    close(element) {
      if (element !== 'si') return;
      strings.push(unescapeText(current));
      current = '';
    },
  });
  return strings;
}
