import type { RoleName } from '../reading';
import { bom } from './bom';
import { changeovers } from './changeovers';
import { downtime } from './downtime';
import { firm } from './firm';
import { forecast } from './forecast';
import { counts, log, sales } from './history';
import { holidays } from './holidays';
import { hours } from './hours';
import { items } from './items';
import { lines } from './lines';
import { orders } from './orders';
import { purchases } from './purchases';
import { resources, uses } from './resources';
import type { Role } from './role';
import { routes } from './routes';
import { shifts } from './shifts';
import { stock } from './stock';

/** In the order in which they are read: those that name the lines come before those that refer to them. */
export const ROLE: Record<RoleName, Role> = {
  ...{ items, routes, lines, forecast, orders, stock, changeovers, downtime, holidays, firm, hours },
  ...{ shifts, bom, purchases, resources, uses, log, counts, sales },
};

export const ALL_ROLES = Object.values(ROLE);

export const ALL_COLUMNS = ALL_ROLES.flatMap(({ columns }) => Object.values(columns));
