import type { Plant } from '../plant/plant';
import { missingFrom, readableTime, unitsPerPeriod, valueOf } from '../plant/periods';

export interface Scale {
  name: string;
  /** How many make one period. */
  scale: number;
}

/** Days for what is long and hours for what is short, as far as the calendar tells them. */
export interface Clock {
  long: Scale;
  short: Scale;
  /** Where both are known. */
  hoursPerDay?: number;
}

export function clockOf({ period, calendar }: Pick<Plant, 'period' | 'calendar'>): Clock {
  const working = (unit: 'day' | 'hour', name: string): Scale | undefined => {
    const factor = period && unitsPerPeriod(unit, 'working', period, calendar);
    return factor && !missingFrom(calendar, factor) ? { name, scale: valueOf(factor, calendar) } : undefined;
  };
  const [days, hours] = [working('day', 'working days'), working('hour', 'hours')];
  const long = days ?? readableTime(period, calendar);
  return { long, short: hours ?? long, hoursPerDay: days && hours && calendar.hoursPerDay };
}
