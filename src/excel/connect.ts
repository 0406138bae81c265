/**
 * Whether the page runs inside Excel. While office.js or a part of it hangs this does not settle, so
 * callers must not wait on it alone.
 */
export async function connect(): Promise<boolean> {
  // office.js is deferred and comes after this script, so by this event it has run or failed to load.
  if (typeof Office === 'undefined')
    await new Promise((resolve) => document.addEventListener('DOMContentLoaded', resolve));
  return typeof Office !== 'undefined' && Boolean((await Office.onReady()).host);
}

/** Unknown where this version of Excel does not tell. */
export function themeIsDark(): boolean | undefined {
  const background = (Office.context.officeTheme as Office.OfficeTheme | undefined)?.bodyBackgroundColor;
  const channels = background?.match(/[\da-f]{2}/gi)?.map((hex) => parseInt(hex, 16));
  return channels?.length === 3 ? channels.reduce((sum, channel) => sum + channel) < 3 * 128 : undefined;
}
