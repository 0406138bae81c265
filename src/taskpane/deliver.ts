import type { Monitor } from '../excel/session';
import { sheetsOf, type Writable } from '../sheets/spec';
import { fetched } from './fetched';
import { workbookFile } from './workbook-file';

/** Puts sheets into the workbook, or without Excel into a download. Returns what to tell the user. */
export async function deliver(
  spec: Writable,
  inExcel: boolean,
  monitor: Monitor,
  fileName = sheetsOf(spec)[0]?.name ?? '',
): Promise<string> {
  if (inExcel) {
    const { writeSheet } = await fetched(
      import(/* webpackChunkName: "write-sheet" */ '../excel/write-sheet'),
    );
    const { shown, isFullyStyled } = await writeSheet(spec, monitor);
    const names = shown.map((name) => `"${name}"`);
    const [what, whose] =
      names.length > 1
        ? [`sheets ${names.slice(0, -1).join(', ')} and ${names.at(-1)}`, 'their']
        : [`sheet ${names[0]}`, 'its'];
    return `Added the ${what}.${isFullyStyled ? '' : ` All ${whose} figures are there, but Excel refused some of the chart or page styling.`}`;
  }
  const { writeXlsx } = await fetched(import(/* webpackChunkName: "write-xlsx" */ '../files/xlsx/write'));
  return download({ name: fileName, file: workbookFile(writeXlsx(spec)) });
}

export function download({ name, file }: { name: string; file: Blob }): string {
  const fileName = `${name}.xlsx`;
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  // The browser reads the data some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return `Downloaded ${fileName}.`;
}
