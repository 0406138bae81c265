import type { Notice } from '../plant/findings';
import type { Flow } from './builder';
import { COLOR, STYLE } from './look';

/** What may make the whole result wrong, for a sheet's first rows. */
export function addWarnings(flow: Flow, warnings: Notice[]): void {
  for (const { text } of warnings)
    flow.paragraph(text.slice(0, 2000), { ...STYLE.caption, color: COLOR.warning, fill: COLOR.cautionFill });
}
