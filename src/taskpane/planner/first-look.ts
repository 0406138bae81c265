/** What the reader makes of the top of each table, before the user has said anything. */
import { attempt, EpqError } from '../../model/errors';
import type { Grid } from '../../tables/grid';
import { readPlant } from '../../tables/read-plant';
import type { RoleName } from '../../tables/reading';
import { headingRowsOf } from './heading-rows';
import { topOf, type InputTable } from './inputs';
import type { Opened } from './protocol';
import { ignoring, schedulesIn } from './schedules';

export function firstLook(tables: InputTable[], formerRoleOf: (grid: Grid) => RoleName | undefined): Opened {
  const schedules = schedulesIn(tables);
  const tops = tables.map(topOf);
  // Dated tables need a start, and any will do to tell their roles.
  const reading = attempt(() => readPlant(tops, { start: 0, tables: ignoring(schedules) }));
  const readings = reading instanceof EpqError ? [] : reading.tables;
  return {
    tables: tables.map(({ name, file, input, grid }, at) => {
      const { role, isSetAside, headings } = readings.find((each) => each.name === name) ?? {};
      const headingRows = headingRowsOf(tops[at]!.grid);
      return {
        name,
        file,
        input,
        role,
        isSetAside,
        headings,
        headingRows,
        rows: grid.rows.length - 1,
        formerRole: formerRoleOf(grid),
      };
    }),
    schedules,
  };
}
