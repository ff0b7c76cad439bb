// How a place is put before a person, where that differs from what scripts are told.
import { bodyName } from '../bodies/catalog.ts';
import { missionLabel } from '../clocks/missions.ts';
import type { Location, Place } from './place.ts';

/** A mission's own label names its crater, which few people know to be on Mars. */
export function titleOf({ label, mission }: Place): string {
  return mission && label === missionLabel(mission) ? `${bodyName('mars')} · ${mission.name}` : label;
}

const WORK_FIELDS = ['workStart', 'workEnd', 'workWeek', 'workDays', 'workHours'] as const;

/** Beyond Earth and Mars, a clock is only a clock until it is given hours, or a name other than its body's. */
export function isSomeoneThere({ label, site, isStaffed }: Place, location: Location): boolean {
  if (site.world === 'earth' || site.world === 'mars') return isStaffed;
  return label.split(' · ')[0] !== bodyName(site.world) || WORK_FIELDS.some((field) => location[field] !== undefined);
}
