import { Bytes } from './bytes';
import type { Deflater } from './deflate';
import { DECLARATION, element, NAMESPACE } from './xml';
import type { ZipEntry } from './zip';

/** What follows `application/vnd.openxmlformats-officedocument.`, by the name of the relationship. */
const CONTENT_TYPES = {
  officeDocument: 'spreadsheetml.sheet.main+xml',
  worksheet: 'spreadsheetml.worksheet+xml',
  styles: 'spreadsheetml.styles+xml',
  sharedStrings: 'spreadsheetml.sharedStrings+xml',
  table: 'spreadsheetml.table+xml',
  drawing: 'drawing+xml',
  chart: 'drawingml.chart+xml',
};

type Xml = string | Iterable<string | Uint8Array>;

/** A file in the package, with the files that it refers to. */
export interface Part {
  path: string;
  kind: keyof typeof CONTENT_TYPES;
  /** Called when the part's turn comes: after its parent, and after the children listed before it. */
  xml(): Xml;
  children?: Part[];
}

/** How a part refers to one of its children. */
export function relationshipId(childIndex: number): string {
  return `rId${childIndex + 1}`;
}

/** Pauses after each piece. */
export function* writePackage(workbook: Part, deflater: Deflater): Generator<void, ZipEntry[]> {
  const entries: ZipEntry[] = [];
  function* add(path: string, xml: Xml): Generator<void> {
    const stream = deflater();
    for (const piece of inPieces(xml)) if (piece.length > 0) yield stream.push(piece);
    entries.push({ path, ...stream.end() });
  }

  const parts = withDescendants(workbook);
  yield* add('[Content_Types].xml', contentTypesXml(parts));
  yield* add('_rels/.rels', relationshipsXml('', [workbook]));
  for (const { path, xml, children } of parts) {
    yield* add(path, xml());
    if (children?.length)
      yield* add(path.replace(/[^/]+$/, '_rels/$&.rels'), relationshipsXml(path, children));
  }
  return entries;
}

function withDescendants(part: Part): Part[] {
  return [part, ...(part.children ?? []).flatMap(withDescendants)];
}

function* inPieces(xml: Xml): Generator<Uint8Array> {
  const out = new Bytes();
  out.add(DECLARATION);
  for (const part of typeof xml === 'string' ? [xml] : xml) {
    if (typeof part === 'string') out.add(part);
    if (typeof part !== 'string' || out.isFull) yield out.take();
    if (typeof part !== 'string') yield part;
  }
  yield out.take();
}

function contentTypesXml(parts: Part[]): string {
  return element(
    'Types',
    { xmlns: NAMESPACE.contentTypes },
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    parts.map(({ path, kind }) =>
      element('Override', {
        PartName: `/${path}`,
        ContentType: `application/vnd.openxmlformats-officedocument.${CONTENT_TYPES[kind]}`,
      }),
    ),
  );
}

function relationshipsXml(parentPath: string, children: Part[]): string {
  return element(
    'Relationships',
    { xmlns: NAMESPACE.relationships },
    children.map(({ path, kind }, index) =>
      element('Relationship', {
        Id: relationshipId(index),
        Type: `${NAMESPACE.relationship}/${kind}`,
        Target: relativePath(parentPath, path),
      }),
    ),
  );
}

/** Absolute targets are valid too, but some readers know only the relative ones that Excel writes. */
function relativePath(from: string, to: string): string {
  const folders = from.split('/').slice(0, -1);
  const steps = to.split('/');
  while (folders.length && folders[0] === steps[0]) {
    folders.shift();
    steps.shift();
  }
  return '../'.repeat(folders.length) + steps.join('/');
}
