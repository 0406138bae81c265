/** Rows cross between the threads in parts, since copying them all at once would stall the pane. */

/** Few enough to copy between threads in some milliseconds. */
const CELLS_IN_A_PARCEL = 20_000;

/** Some rows of one table or sheet, and its place among the others. */
export interface Parcel<Cell> {
  place: number;
  rows: Cell[][];
}

export function parcelsOf<Cell>(tables: Cell[][][]): Parcel<Cell>[] {
  const parcels: Parcel<Cell>[] = [];
  tables.forEach((rows, place) => {
    let cells = CELLS_IN_A_PARCEL;
    for (const row of rows) {
      if (cells >= CELLS_IN_A_PARCEL) {
        parcels.push({ place, rows: [] });
        cells = 0;
      }
      parcels.at(-1)?.rows.push(row);
      cells += row.length + 1;
    }
  });
  return parcels;
}
