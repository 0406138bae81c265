/**
 * Sheets that are written together, in this order. The first is the active one. A formula, a highlight, a
 * name, a list of choices or a chart's series may refer to another of them by its wanted name, always quoted,
 * as `onSheet` in `address.ts` gives it. So may a link: `HYPERLINK("#'Runs'!A1","Runs")`.
 */
export interface WorkbookSpec {
  sheets: SheetSpec[];
}

/** What the writers take. */
export type Writable = WorkbookSpec | SheetSpec;

export function sheetsOf(spec: Writable): SheetSpec[] {
  return 'sheets' in spec ? spec.sheets : [spec];
}

/**
 * A worksheet as plain data. `excel/` writes it into the open workbook and `files/` into an .xlsx;
 * neither knows what the figures mean. Ranges are A1 addresses on the sheet itself, without `$`.
 * Both first hold it to `limits.ts`.
 */
export interface SheetSpec {
  /** The name wanted. When the workbook already has one of a set's names, the whole set gets one number. */
  name: string;
  /** The user can show it again. The first sheet of a workbook cannot be hidden. */
  isHidden?: boolean;
  /** Row by row from A1. Rows may be short, and `undefined` is an empty cell. */
  cells: (Content | undefined)[][];
  /** In characters of the default font, from column A. */
  columnWidths: number[];
  /** Whole columns, such as `K` or `K:P`. */
  hiddenColumns?: string[];
  /** Whole columns, folded away under a button that opens them. Two groups have a column between them. */
  groupedColumns?: string[];
  /** In points, by row number. */
  rowHeights: Record<number, number>;
  /** Laid over each other in order: a later entry wins where both set a property. */
  styles: { range: string; style: Style }[];
  merges: string[];
  /** Scoped to the sheet, so that several such sheets can share a workbook. The range may be on another. */
  names: { name: string; range: string }[];
  validations: Validation[];
  highlights: Highlight[];
  colorScales: ColorScale[];
  charts: Chart[];
  /** How many rows and columns stay in view. */
  freeze?: { rows: number; columns: number };
  /** The range that gets filter buttons, headings included. */
  filter?: string;
  /** It has filter buttons of its own, so the sheet then has no `filter`. */
  table?: Table;
  print: PrintSetup;
}

/**
 * An Excel table without a style of its own. A column that holds one formula throughout fills it into a row
 * that is inserted. Formulas stay A1, since LibreOffice 7.4 fails on `[#This Row]`, and never name the table.
 */
export interface Table {
  /** The name wanted. A writer appends a number when the workbook already has it. */
  name: string;
  /** The headings, which are texts that differ, and at least one row below, which may be empty. */
  range: string;
}

/** A string is always text, whatever it starts with. */
export type Content = number | string | boolean | Formula;

/**
 * English formula text with its leading `=`. `ROW` stands for the cell's own row number, so one
 * object serves a whole column. A reference that does not use `ROW` has a `$` before its row.
 */
export interface Formula {
  formula: string;
}

/** Square brackets cannot be part of a sheet's name, so a linked cell's address never contains this. */
export const ROW = '[row]';

export function isFormula(content: Content | undefined): content is Formula {
  return typeof content === 'object';
}

export function formulaAt({ formula }: Formula, row: number): string {
  return formula.replaceAll(ROW, String(row));
}

/** As `#RRGGBB`. */
export type Color = string;

export interface Style {
  numberFormat?: string;
  bold?: boolean;
  italic?: boolean;
  /** In points. The default font is Calibri 11. */
  size?: number;
  color?: Color;
  fill?: Color;
  align?: 'left' | 'center' | 'right';
  verticalAlign?: 'top' | 'center' | 'bottom';
  /** In steps, from the side that `align` names. */
  indent?: number;
  wrap?: boolean;
  /** A thin line under each cell. */
  underline?: Color;
  /** A thin line round each cell. */
  box?: Color;
}

export interface Validation {
  range: string;
  /** Excel allows 32 characters for the title and 225 for the message. */
  title: string;
  message: string;
  /**
   * `among` is a range, with its `$` signs, and may be on another sheet.
   * `dateFrom` is the first day allowed, as Excel counts days. A time of day may follow the date.
   */
  rule:
    { above: number } | { atLeast: number } | { oneOf: string[] } | { among: string } | { dateFrom: number };
}

/** A conditional format. Highlights that overlap never set the same property at once. */
export interface Highlight {
  range: string;
  /** With its leading `=`, written for the range's first cell. */
  when: string;
  style: Pick<Style, 'numberFormat' | 'bold' | 'color' | 'fill'>;
}

/** Shades from the range's lowest value, through its median, to its highest. */
export interface ColorScale {
  range: string;
  colors: [low: Color, middle: Color, high: Color];
}

export type Chart = BarChart | ColumnChart | ScatterChart;

interface ChartFrame {
  title: string;
  /** The cells that it covers. */
  range: string;
  /** The categories of a bar or column chart, or the horizontal axis of a scatter chart. */
  xAxis: Axis;
  yAxis: ValueAxis;
  /** Shown below the plot. It lists invisible series too. */
  legend: boolean;
}

/** Bars are horizontal and run from the top down, with their labels at the edge and the scale below. */
export interface BarChart extends ChartFrame {
  /** The bars of one category lie over each other, or end to end when stacked. */
  kind: 'bar' | 'stackedBar';
  series: BarSeries[];
}

/** Columns stand side by side, or on top of each other when stacked. */
export interface ColumnChart extends ChartFrame {
  kind: 'column' | 'stackedColumn';
  series: BarSeries[];
  /** Drawn over the columns, on the same scale: a capacity, for one. */
  line?: LineSeries;
}

export interface ScatterChart extends ChartFrame {
  kind: 'scatter';
  series: ScatterSeries[];
}

export interface Axis {
  title: string;
  numberFormat: string;
}

/** An end that is left out follows the values. A fixed one stays when they change. */
export interface ValueAxis extends Axis {
  min?: number;
  max?: number;
}

/** A `#N/A` among the values leaves that point or bar out. The ranges may be on another sheet, even a hidden one. */
interface Series {
  name: string;
  x: string;
  y: string;
}

export interface BarSeries extends Series {
  /** Left out, the bars are invisible, and only take up room in a stack. */
  color?: Color;
}

export interface LineSeries extends Series {
  color: Color;
  dashed?: boolean;
}

export interface ScatterSeries extends Series {
  color: Color;
  /** Left out, the points are not joined. The weight is in points, and Excel's API takes no fraction. */
  line?: { weight: 1 | 2 | 3 | 4; dashed?: boolean };
  /** Left out, the points are not marked. */
  marker?: { shape: MarkerShape; size: number };
}

/** No crosses: a fill hides one behind a square, and Excel's API cannot take a marker's fill away. */
export type MarkerShape = 'circle' | 'square' | 'diamond' | 'triangle';

/** Always one page wide. */
export interface PrintSetup {
  area: string;
  landscape: boolean;
  /** Else it is as many pages long as it takes. */
  isOnePage?: boolean;
  /** A row repeated at the top of each page. */
  headingRow?: number;
  /** Rows that start a new page. */
  breaksBefore: number[];
}
