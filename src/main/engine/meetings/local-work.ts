import { WEEKDAY_IDS } from '../../../shared/weekdays.ts';
import type { Area } from '../places/area.ts';
import type { Location } from '../places/place.ts';
import type { HolidaySource } from './days-off.ts';
import { holidayRegionOf } from './holiday-region.ts';
import { weekendOf } from './weekends.ts';
import { isNamedWeek, weekOf } from './work-week.ts';

export type LocalWork = Pick<Location, 'workWeek' | 'workDays' | 'holidays'>;

/** Returns the work week and the holidays that offices in an area keep. */
export function localWork(area: Area, source: HolidaySource): LocalWork {
  const weekend = weekendOf(area);
  const workDays = WEEKDAY_IDS.filter((day) => !weekend.includes(day));
  const week = weekOf(workDays);
  const holidays = holidayRegionOf(area, source);
  return { ...(isNamedWeek(week) ? { workWeek: week.name } : { workDays }), ...(holidays && { holidays }) };
}
