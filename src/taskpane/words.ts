/** A figure for reading: one decimal from 1 to 100, none above, and two significant digits below. */
export function figure(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e12 || (size < 1e-6 && size > 0)) return value.toExponential(1);
  const options = size < 1 ? { maximumSignificantDigits: 2 } : { maximumFractionDigits: size < 100 ? 1 : 0 };
  return value.toLocaleString(undefined, options);
}

/** Like `figure`, with cents where they matter. */
export function money(value: number): string {
  const size = Math.abs(value);
  return size >= 1 && size < 1000
    ? value.toLocaleString(undefined, { minimumFractionDigits: 2, maximumFractionDigits: 2 })
    : figure(value);
}

export function counted(value: number, noun: string): string {
  const text = figure(value);
  return `${text} ${noun}${text === '1' ? '' : 's'}`;
}
