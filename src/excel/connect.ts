/**
 * Whether the page runs inside Excel. If only part of office.js arrives this never settles, so callers
 * must not wait on it alone.
 */
export async function connect(): Promise<boolean> {
  return typeof Office !== 'undefined' && Boolean((await Office.onReady()).host);
}

/** Unknown where this version of Excel does not tell. */
export function themeIsDark(): boolean | undefined {
  const background = (Office.context.officeTheme as Office.OfficeTheme | undefined)?.bodyBackgroundColor;
  const channels = background?.match(/[\da-f]{2}/gi)?.map((hex) => parseInt(hex, 16));
  return channels?.length === 3 ? channels.reduce((sum, channel) => sum + channel) < 3 * 128 : undefined;
}
