import { messageOf, NoAnswerError } from '../model/errors';
import { shortMessage } from './short-message';

/** #VALUE! and #N/A are the only errors whose message Excel shows. */
export function cellError(error: unknown): CustomFunctions.Error {
  if (error instanceof NoAnswerError) return notAvailable(error.message);
  return new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, shortMessage(messageOf(error)));
}

export function notAvailable(message: string): CustomFunctions.Error {
  return new CustomFunctions.Error(CustomFunctions.ErrorCode.notAvailable, shortMessage(message));
}
