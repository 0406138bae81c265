/** The workbook as plain data. Properties have the API's names, and an optional one was never set. */
import type { Area } from './area';

export interface Workbook {
  sheets: Sheet[];
  /** The selection's sheet is the active one. */
  selection: { sheetId: string; ranges: string[] };
  names: DefinedName[];
  bindings: Binding[];
  readOnly: boolean;
  countsFrom1904?: boolean;
  /** Sheets cannot be added, deleted, renamed or hidden. */
  protected: boolean;
  /** As on a desktop in another language, names' formulas then come and go with these words and marks. */
  local?: { decimal: string; list: string; words: Record<string, string> };
  /** The result of a formula that spills, or of a name's. Nothing for any other formula. */
  spill?(formula: string): Value[][] | undefined;
}

export interface Binding {
  id: string;
  sheetId: string;
  range: string;
}

export interface Sheet {
  id: string;
  name: string;
  visibility: 'Visible' | 'Hidden' | 'VeryHidden';
  protected: boolean;
  showGridlines: boolean;
  /** Sparse, with A1 at `[0][0]`. */
  cells: ((Cell | undefined)[] | undefined)[];
  /** In the order set: a later layer wins. */
  formats: FormatLayer[];
  /** In points, by column number. */
  columnWidths: Record<number, number>;
  hiddenColumns?: number[];
  /** By hand, and not by a filter. */
  hiddenRows?: number[];
  /** How many groups each column is in, by its number. */
  columnLevels?: Record<number, number>;
  /** In points, by row number. */
  rowHeights: Record<number, number>;
  merges: string[];
  tables: Table[];
  names: DefinedName[];
  validations: Validation[];
  /** Highest priority first, which is the last one added. */
  conditionalFormats: ConditionalFormat[];
  charts: Chart[];
  freeze?: { rows: number; columns: number };
  filter?: string;
  /** The rows that a filter hides. */
  filteredRows?: number[];
  /** A chart sheet or a macro sheet, whose cells the API refuses. */
  isUnsupported?: boolean;
  /** Rows that start a new page. */
  pageBreaks: number[];
  pageLayout: PageLayout;
}

/** A range on its sheet. */
export interface Place {
  sheet: Sheet;
  area: Area;
}

export type Scalar = number | string | boolean;
export type Value = Scalar | { error: string };

export interface Cell {
  /** For a formula, the cached result. */
  value: Value;
  formula?: string;
}

export interface FormatLayer {
  area: Area;
  /** Such as `numberFormat`, `wrapText`, `font.bold`, `fill.color` or `borders.EdgeTop.style`. */
  property: string;
  value: Scalar;
}

export interface Table {
  id: string;
  name: string;
  /** With its header row, and its total row if that is shown. */
  range: string;
  showTotals: boolean;
  style?: string;
  showBandedRows?: boolean;
}

export interface DefinedName {
  name: string;
  formula: string;
}

interface Bounds {
  operator: string;
  formula1: string | number;
  formula2?: string | number;
}

export interface Validation {
  range: string;
  ignoreBlanks: boolean;
  rule?: {
    decimal?: Bounds;
    wholeNumber?: Bounds;
    textLength?: Bounds;
    time?: Bounds;
    custom?: { formula: string };
    date?: { operator: string; formula1: string; formula2?: string };
    list?: { source: string; inCellDropDown: boolean };
  };
  errorAlert?: { title: string; message: string; style: string; showAlert: boolean };
}

export interface Font {
  bold?: boolean;
  italic?: boolean;
  color?: string;
  name?: string;
  size?: number;
}

export interface Fill {
  /** `null` once cleared. */
  color?: string | null;
}

export interface Line {
  color?: string;
  weight?: number;
  lineStyle?: string;
}

export interface Criterion {
  type: string;
  color: string;
  formula?: string;
}

export interface ConditionalFormat {
  id: string;
  range: string;
  /** Where it applies to more than `range`. */
  otherRanges?: string[];
  type: `${Excel.ConditionalFormatType}`;
  cellValue?: { rule: Excel.ConditionalCellValueRule };
  textComparison?: { rule: Excel.ConditionalTextComparisonRule };
  dataBar?: Record<'lowerBoundRule' | 'upperBoundRule', Excel.ConditionalDataBarRule>;
  iconSet?: { criteria: Excel.ConditionalIconCriterion[] };
  custom?: { rule: { formula?: string }; format: { font: Font; fill: Fill; numberFormat?: string } };
  colorScale?: { criteria?: { minimum: Criterion; midpoint?: Criterion; maximum: Criterion } };
}

export interface PageLayout {
  orientation: string;
  zoom: { scale?: number; horizontalFitToPages?: number; verticalFitToPages?: number };
  printArea?: string;
  printTitleRows?: string;
  topMargin?: number;
  bottomMargin?: number;
  leftMargin?: number;
  rightMargin?: number;
}

export interface Chart {
  id: string;
  name: string;
  chartType: string;
  /** The cells that it covers. */
  position?: string;
  displayBlanksAs?: string;
  plotVisibleOnly?: boolean;
  altTextDescription?: string;
  title: Title;
  legend: { visible?: boolean; position?: string };
  axes: { categoryAxis: Axis; valueAxis: Axis };
  series: Series[];
}

export interface Title {
  text?: string;
  visible?: boolean;
  format: { font: Font };
}

export interface Axis {
  title: Title;
  majorGridlines: { visible?: boolean; format: { line: Line } };
  numberFormat?: string;
  minimum?: number;
  maximum?: number;
  categoryType?: string;
  reversePlotOrder?: boolean;
  tickLabelPosition?: string;
  tickLabelSpacing?: number | '';
}

export interface Series {
  name: string;
  /** Where it is not the chart's. */
  chartType?: string;
  /** Addresses with their sheet. */
  values?: string;
  xValues?: string;
  format: { fill: Fill; line: Line };
  overlap?: number;
  gapWidth?: number;
  invertIfNegative?: boolean;
  smooth?: boolean;
  markerStyle?: string;
  markerSize?: number;
  markerBackgroundColor?: string;
  markerForegroundColor?: string;
}
