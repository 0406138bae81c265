import { bom } from './bom';
import { changeovers } from './changeovers';
import { downtime } from './downtime';
import { firm } from './firm';
import { forecast } from './forecast';
import { holidays } from './holidays';
import { hours } from './hours';
import { items } from './items';
import { lines } from './lines';
import { orders } from './orders';
import type { Role } from './role';
import { routes } from './routes';
import { stock } from './stock';

/** In the order in which they are read: those that name the lines come before those that refer to them. */
export const ALL_ROLES: Role[] = [
  items,
  routes,
  lines,
  forecast,
  orders,
  stock,
  changeovers,
  downtime,
  holidays,
  firm,
  hours,
  bom,
];
