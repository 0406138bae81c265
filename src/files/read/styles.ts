import { type NumberReader, numberReader } from '../../tables/cell-format';
import { visitXml } from './xml';

/** Formats that a file names by number alone, including the East Asian and Thai ones. Only their kind matters. */
const BUILT_IN: [first: number, last: number, format: string][] = [
  [9, 10, '0%'],
  [14, 17, 'yyyy-mm-dd'],
  [18, 21, 'h:mm'],
  [22, 22, 'yyyy-mm-dd'],
  [27, 36, 'yyyy-mm-dd'],
  [45, 47, 'h:mm'],
  [50, 58, 'yyyy-mm-dd'],
  [67, 68, '0%'],
  [71, 81, 'yyyy-mm-dd'],
];

/** How to read a number in each of the workbook's cell styles. */
export function readStyles(pieces: Uint8Array[], countsFrom1904: boolean): NumberReader[] {
  const custom = new Map<number, string | undefined>();
  const formatNumbers: number[] = [];
  visitXml(pieces, {
    open(element, { numFmtId = '0', formatCode }, parent) {
      if (element === 'numFmt' && parent === 'numFmts') custom.set(Number(numFmtId), formatCode);
      if (element === 'xf' && parent === 'cellXfs') formatNumbers.push(Number(numFmtId));
    },
  });

  const readers = new Map<number, NumberReader>();
  return formatNumbers.map((number) => {
    const format =
      custom.get(number) ?? BUILT_IN.find(([first, last]) => number >= first && number <= last)?.[2];
    const reader = readers.get(number) ?? numberReader(format ?? 'General', countsFrom1904);
    readers.set(number, reader);
    return reader;
  });
}
