import { EpqError } from '../../model/errors';

export function damaged(): never {
  throw new EpqError(
    'The workbook is damaged or incomplete. Export it again, or open it in Excel and save a copy.',
  );
}
