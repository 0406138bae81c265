import type { Style } from './spec';

export const COLOR = {
  ink: '#242424',
  muted: '#616161',
  accent: '#0E6B39',
  rule: '#E0E0E0',
  strongRule: '#9E9E9E',
  tint: '#E8F3EC',
  warning: '#A4262C',
  warningFill: '#FDE7E9',
  cautionFill: '#FFF1DC',
  white: '#FFFFFF',
  blue: '#0072B2',
  orange: '#D55E00',
} as const;

/** Chart colours that people with colour blindness can tell apart, after Okabe and Ito. */
export const SERIES_COLORS = [
  '#0072B2',
  '#D55E00',
  '#009E73',
  '#CC79A7',
  '#E69F00',
  '#56B4E9',
  '#242424',
  '#8C6D31',
  '#7B52AB',
  '#8A8A8A',
] as const;

/** Plain formats with no decimal point in a condition, because Excel localises those unreliably. */
export const FORMAT = {
  figure: '[>=1000]#,##0;[>=1]0.00;0.0000',
  /** Only a plain General drops decimals to fit its cell. `SheetBuilder.typed` adds thousands separators. */
  typed: 'General',
  typedPercent: '0.0##%',
  percent: '0.0%',
  change: '+0.0%;-0.0%;0.0%',
  fineChange: '+0.00%;-0.00%;0.00%',
  general: 'General',
} as const;

export const STYLE = {
  title: { bold: true, size: 18, color: COLOR.accent },
  answer: {
    bold: true,
    size: 13,
    fill: COLOR.tint,
    wrap: true,
    verticalAlign: 'center',
    align: 'left',
    indent: 1,
  },
  section: { bold: true, size: 13, color: COLOR.accent, verticalAlign: 'bottom' },
  caption: { color: COLOR.muted, size: 10, wrap: true, verticalAlign: 'top' },
  aside: { color: COLOR.muted, size: 10, align: 'left', indent: 1 },
  heading: {
    bold: true,
    color: COLOR.white,
    fill: COLOR.accent,
    wrap: true,
    align: 'right',
    verticalAlign: 'center',
  },
  workingsHeading: {
    bold: true,
    size: 9,
    color: COLOR.muted,
    fill: '#F0F0F0',
    wrap: true,
    align: 'right',
    verticalAlign: 'center',
  },
  workings: { size: 9, color: COLOR.muted },
  editable: { color: '#0000C0', fill: '#FFF9DB', box: '#D6C77A' },
  left: { align: 'left' },
  note: { align: 'left', indent: 1 },
  warning: { color: COLOR.warning, fill: COLOR.warningFill },
} as const satisfies Record<string, Style>;

/** The most that a column is widened for each kind of name. A longer one is cut. */
export const WIDEST = { code: 16, item: 60, line: 36 } as const;

/** A column's width for these texts. */
export function widthFor(texts: string[], least: number, most: number): number {
  return Math.min(
    most,
    texts.reduce((widest, { length }) => Math.max(widest, Math.ceil(1.1 * length) + 1), least),
  );
}
