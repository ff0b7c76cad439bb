// How a place is put before a person, where that differs from what scripts are told.
import { listOf, placeNamed, type MessageValue } from '../../../shared/message.ts';
import { bodyName, bodyNamed } from '../bodies/catalog.ts';
import { missionLabel } from '../clocks/missions.ts';
import { zoneCity } from '../time/zones.ts';
import { timeOf } from './clock-name.ts';
import type { Location, Place } from './place.ts';

const PART_MARK = ' · ';

/** A label stays as the user wrote it. Only one that Orrery gave, after the zone or the body, is translated. */
export function shownLabel({ label, site, clock, mission }: Place): MessageValue {
  if (site.world === 'earth') return label === zoneCity(clock.id) ? placeNamed(label, clock.id) : label;
  const parts = label.split(PART_MARK);
  const isOwn = parts[0] === bodyName(site.world) || (mission && label === missionLabel(mission));
  if (!isOwn) return label;
  return listOf(
    parts.map((part) => placeNamed(part)),
    'dot',
  );
}

/** A mission's own label names its crater, which few people know to be on Mars. */
export function titleOf(place: Place): MessageValue {
  const { label, mission } = place;
  if (!mission || label !== missionLabel(mission)) return shownLabel(place);
  return listOf([bodyNamed('mars'), placeNamed(mission.name)], 'dot');
}

/** Says where a place is, unless its label does. A place that has only a zone gives `London time`. */
export function shownPlaceName({ placeName, isOnlyZoneKnown, clock }: Place): MessageValue | undefined {
  if (placeName === undefined) return undefined;
  if (isOnlyZoneKnown) return timeOf(placeName, clock.id);
  return listOf(
    placeName.split(PART_MARK).map((part) => placeNamed(part, clock.id)),
    'dot',
  );
}

/** Names the spot from which the sky is worked out. */
export function shownSiteName(place: Place): MessageValue {
  return place.siteName === place.label ? shownLabel(place) : placeNamed(place.siteName, place.clock.id);
}

const WORK_FIELDS = ['workStart', 'workEnd', 'workWeek', 'workDays', 'workHours'] as const;

/** Beyond Earth and Mars, a clock is only a clock until it is given hours, or a name other than its body's. */
export function isSomeoneThere({ label, site, isStaffed }: Place, location: Location): boolean {
  if (site.world === 'earth' || site.world === 'mars') return isStaffed;
  return (
    label.split(PART_MARK)[0] !== bodyName(site.world) || WORK_FIELDS.some((field) => location[field] !== undefined)
  );
}
