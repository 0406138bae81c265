import type { Monitor } from '../excel/session';
import { EpqError } from '../model/errors';
import type { SheetSpec } from '../sheets/spec';

/** Waits for a part of the add-in that is fetched only when it is first needed. */
export function fetched<Module>(loading: Promise<Module>): Promise<Module> {
  return loading.catch(() => {
    throw new EpqError(
      'Part of the add-in could not be loaded. Check the connection and try again, or reopen the pane.',
    );
  });
}

/** Puts a sheet into the workbook, or without Excel into a download. Returns what to tell the user. */
export async function deliver(sheet: SheetSpec, inExcel: boolean, monitor: Monitor): Promise<string> {
  if (inExcel) {
    const { writeSheet } = await fetched(
      import(/* webpackChunkName: "write-sheet" */ '../excel/write-sheet'),
    );
    const { name, isFullyStyled } = await writeSheet(sheet, monitor);
    return `Added the sheet "${name}".${isFullyStyled ? '' : ' All its figures are there, but Excel refused some of the chart or page styling.'}`;
  }
  const { writeXlsx } = await fetched(import(/* webpackChunkName: "write-xlsx" */ '../files/xlsx/write'));
  const fileName = `${sheet.name}.xlsx`;
  download(writeXlsx(sheet), fileName);
  return `Downloaded ${fileName}.`;
}

function download(bytes: Uint8Array, fileName: string): void {
  const type = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
  const href = URL.createObjectURL(new Blob([bytes as BlobPart], { type }));
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  // The browser reads the data some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
