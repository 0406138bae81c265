import { dirname, join } from 'node:path';

const CDN = 'https://officeapis.public.onecdn.static.microsoft/1/';
const PACKAGE = join(dirname(require.resolve('@microsoft/office-js/package.json')), 'dist');

export const OFFICE_JS = `${CDN}office.js`;

/** The file of the npm package that answers an address on Microsoft's CDN. */
export function officeFile(url: string): string | undefined {
  return url.startsWith(CDN) ? join(PACKAGE, url.slice(CDN.length).replace(/\?.*/, '')) : undefined;
}
