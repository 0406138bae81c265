import { accessSync, constants, existsSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { writeXlsxInSlices } from '../files/xlsx/write';
import { EpqError, messageOf } from '../model/errors';
import { inSlices } from '../planning/slices';
import type { Writable } from '../sheets/spec';
import type { Flag, Given } from './command';
import { fastestDeflater } from './deflate';

export const FORCE: Flag = { name: 'force', help: 'replace the file if it exists', isSwitch: true };

const REASONS: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such folder',
  EEXIST: 'a file is in the way',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or it is open in Excel',
  EBUSY: 'it is open in another program',
  ENOSPC: 'the disk is full',
};

export function fileProblem(error: unknown): string {
  return REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
}

function cannotWrite(path: string, error: unknown): EpqError {
  return new EpqError(`Cannot write "${path}": ${fileProblem(error)}. Choose another --out.`);
}

/** Refuses an --out that cannot be written, so that nobody waits for a search to learn it. */
export function checkOut({ flags: { out: path, force } }: Given): void {
  if (path === undefined) return;
  if (!/\.xlsx$/i.test(path)) throw new EpqError(`--out is "${path}". Give a file name that ends in .xlsx.`);
  const existing = existsSync(path) ? statSync(path) : undefined;
  if (existing?.isDirectory()) throw cannotWrite(path, { code: 'EISDIR' });
  if (force === undefined && existing && existing.size > 0)
    throw new EpqError(`"${path}" exists already. Choose another name, or add --force to replace it.`);
  try {
    // With the slash, a file does not pass for a folder.
    accessSync(`${dirname(path)}/`, constants.W_OK);
  } catch (error) {
    throw cannotWrite(path, error);
  }
}

/** Writes the sheets to the file that --out names. A failure leaves any earlier file whole. */
export async function saveSheet(spec: Writable, given: Given): Promise<void> {
  // The file may have appeared during a long search.
  checkOut(given);
  const path = given.flags.out ?? '';
  const bytes = await writeXlsxInSlices(spec, inSlices, fastestDeflater);
  const partFile = `${path}.${process.pid}.part`;
  try {
    writeFileSync(partFile, bytes);
    renameSync(partFile, path);
  } catch (error) {
    if (existsSync(partFile)) rmSync(partFile);
    throw cannotWrite(path, error);
  }
  console.log(`Wrote ${path}`);
}

/** Text from a user's file must not break the line or steer the terminal. */
export function oneLine(message: string): string {
  return message.replace(/\s*\p{Cc}+\s*/gu, ' ');
}

/** A failure with several things to say, each on a line of its own. */
export class Refusal extends EpqError {
  constructor(readonly lines: string[]) {
    super(lines.join(' '));
  }
}
