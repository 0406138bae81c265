/** LibreOffice as an independent judge of the files that we write. Use it within `describeWith('libreoffice')`. */
import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { findTool } from './tools';
import {
  elements,
  inTemporaryFolder,
  position,
  readWorkbook,
  splitAddress,
  unpack,
  type Workbook,
} from './workbook-file';
import { zip } from './zip';

/** `null` empties the cell, and a string is always text. */
export type Edit = number | string | null;

export interface Job {
  file: Uint8Array;
  /** By A1 address or defined name, on the first sheet unless another comes before it: `'Shop floor'!A1`. */
  edits?: Record<string, Edit>;
}

/** Each file as LibreOffice calculates it after the edits. Starting it is slow, so give it many jobs at once. */
export function recalculate(jobs: Job[]): Workbook[] {
  if (jobs.length === 0) return [];
  const books = new Map<Uint8Array, Workbook>();
  const files = jobs.map((job) => prepare(job, books));
  return inTemporaryFolder((folder) =>
    convert(files, 'xlsx', folder).map((path) => readWorkbook(readFileSync(path))),
  );
}

/** Prints the file to `<outPrefix>-1.png` and so on, a picture for each page, and returns their paths. */
export function renderPng(bytes: Uint8Array, outPrefix: string): string[] {
  return inTemporaryFolder((folder) => {
    execFileSync('pdftoppm', ['-png', '-r', '100', ...convert([bytes], 'pdf', folder), join(folder, 'page')]);
    mkdirSync(dirname(outPrefix), { recursive: true });
    const pages = readdirSync(folder).filter((name) => name.endsWith('.png'));
    return pages.sort().map((name, index) => {
      const path = `${outPrefix}-${index + 1}.png`;
      copyFileSync(join(folder, name), path);
      return path;
    });
  });
}

/** Runs LibreOffice without a window, with its profile in `folder`, and returns what it printed. */
export function runLibreOffice(args: string[], folder: string): string {
  const program = findTool('libreoffice');
  if (!program) throw new Error('LibreOffice is not installed.');
  // Two runs that share a profile hand their work to each other, and jest runs test files in parallel.
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile')).href}`;
  return execFileSync(program, [profile, '--headless', ...args], {
    stdio: 'pipe',
    encoding: 'utf8',
    timeout: 170_000,
    env: {
      ...process.env,
      // Text is turned into numbers, and numbers into text, by the rules of the locale.
      LC_ALL: 'en_US.UTF-8',
      // It makes and drops many 64 MB bitmaps. Unless glibc reuses their memory, that is half of its start-up.
      MALLOC_MMAP_MAX_: '0',
      MALLOC_TRIM_THRESHOLD_: String(2 ** 30),
    },
  });
}

/** Writes the files into `folder` in another format, and returns their paths. */
export function convert(files: Uint8Array[], format: string, folder: string): string[] {
  const inputs = files.map((bytes, index) => {
    const path = join(folder, `${index}.xlsx`);
    writeFileSync(path, bytes);
    return path;
  });
  const output = join(folder, 'converted');
  const log = runLibreOffice(['--convert-to', format, '--outdir', output, ...inputs], folder);
  return files.map((_, index) => {
    const path = join(output, `${index}.${format}`);
    if (!existsSync(path)) throw new Error(`LibreOffice could not convert file ${index}: ${log}`);
    return path;
  });
}

/** `books` holds the files that earlier jobs have edited. */
function prepare({ file, edits = {} }: Job, books: Map<Uint8Array, Workbook>): Uint8Array {
  let book = books.get(file);
  const parts = { ...(book?.parts ?? unpack(file)) };
  // LibreOffice trusts stored values, so it would otherwise only repeat ours.
  for (const path of Object.keys(parts).filter((each) => /^xl\/worksheets\/[^/]+\.xml$/.test(each))) {
    parts[path] = parts[path]!.replace(
      /(<c [^>]*>)(<f[^>]*\/>|<f[^>]*>[^<]*<\/f>)(?:<v[^>]*\/>|<v[^>]*>[^<]*<\/v>)/g,
      (_, start: string, formula: string) => start.replace(/ t="\w+"/, '') + formula,
    );
  }
  for (const [where, edit] of Object.entries(edits)) {
    books.set(file, (book ??= readWorkbook(file)));
    const [sheetName = book.sheetName, key] = splitAddress(where);
    const sheet = book.sheet(sheetName);
    parts[sheet.part] = applyEdit(parts[sheet.part] ?? '', sheet.names[key] ?? key, edit, sheet);
  }
  return zip(parts);
}

function escape(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

function cellXml(address: string, style: string, edit: Edit): string {
  const start = `<c r="${address}" s="${style}"`;
  if (edit === null) return `${start}/>`;
  if (typeof edit === 'number') return `${start}><v>${edit}</v></c>`;
  return `${start} t="inlineStr"><is><t xml:space="preserve">${escape(edit)}</t></is></c>`;
}

function applyEdit(xml: string, address: string, edit: Edit, book: Workbook): string {
  const { row, column } = position(address);
  const rows = [...elements(xml, 'row')];
  const oldRow = rows.find(({ attribute }) => Number(attribute('r')) === row);
  if (!oldRow) {
    const next = rows.find(({ attribute }) => Number(attribute('r')) > row)?.xml ?? '</sheetData>';
    return xml.replace(next, () => `<row r="${row}">${cellXml(address, '0', edit)}</row>${next}`);
  }

  const cells = new Map(
    [...elements(oldRow.content, 'c')].map((cell) => [position(cell.attribute('r') ?? '').column, cell]),
  );
  const oldCell = cells.get(column);
  const content = [...new Set([...cells.keys(), column])]
    .sort((first, second) => first - second)
    .map((at) =>
      at === column ? cellXml(address, oldCell?.attribute('s') ?? '0', edit) : cells.get(at)?.xml,
    );
  const edited = xml.replace(oldRow.xml, (old) => `${old.split(/\/?>/, 1)[0]}>${content.join('')}</row>`);

  // The first cell of a shared formula holds its text, so without it the others each need their own.
  const index = /<f t="shared" ref="[^"]*" si="(\d+)"/.exec(oldCell?.content ?? '')?.[1];
  if (index === undefined) return edited;
  return edited.replace(
    new RegExp(`(<c r="(\\w+)"[^>]*>)<f t="shared" si="${index}"/>`, 'g'),
    (_, start: string, follower: string) =>
      `${start}<f>${escape(book.formula(follower)?.slice(1) ?? '')}</f>`,
  );
}
