/** Reaches the add-in as an `OfficeExtension.Error` with this code. */
export class HostError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export function fail(code: string, message: string): never {
  throw new HostError(code, message);
}

export function invalid(message: string): never {
  fail('InvalidArgument', message);
}

/** For what Excel may well accept but the stand-in does not model. */
export function unsupported(what: string): never {
  fail('StandInUnsupported', `The stand-in has no ${what}.`);
}
