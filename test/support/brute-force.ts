// A meeting search that shares no code with the engine: it asks of every minute whether everyone works through it.
import moment from 'moment-timezone';

const WEEKS = {
  'mon-fri': [0, 1, 2, 3, 4],
  'sun-thu': [6, 0, 1, 2, 3],
  'sat-thu': [5, 6, 0, 1, 2, 3],
  'mon-sat': [0, 1, 2, 3, 4, 5],
};
export const WEEK_NAMES = Object.keys(WEEKS);

const DAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];

const hoursIn = (tz, utcMs) => (utcMs - moment.tz.zone(tz).utcOffset(utcMs) * 60_000) / 3_600_000;

/** Someone is on the last trip whose first date has come there, until its last date is over there. */
function zoneAt({ tz, trips = [] }, utcMs) {
  const trip = trips.findLast((each) => hoursIn(each.tz, utcMs) >= Date.parse(each.from) / 3_600_000);
  return trip && hoursIn(trip.tz, utcMs) < Date.parse(trip.to) / 3_600_000 + 24 ? trip.tz : tz;
}

/** Local hours since a Monday's midnight. Good from 2017 on, while TT − UTC is 69.184 s. */
function localHours(location, utcMs) {
  if (location.tz) return hoursIn(zoneAt(location, utcMs), utcMs) + 3 * 24;
  const julianDateTt = (utcMs + 69_184) / 86_400_000 + 2_440_587.5;
  return 24 * ((julianDateTt - 2_451_549.5) / 1.0274912517 + 44_796 - 0.0009626) + (location.tzOffset ?? 0);
}

/** Gives a day's work as pairs of hours. */
function rangesOn({ workStart = 9, workEnd = 17, workWeek = 'mon-fri', workHours, daysOff = [] }, day) {
  if (daysOff.some((date) => Date.parse(date) / 86_400_000 + 3 === day)) return [];
  if (!workHours) return WEEKS[workWeek].includes(day % 7) ? [[workStart, workEnd]] : [];
  const hour = (text) => Number(text.slice(0, 2)) + Number(text.slice(3)) / 60;
  return (workHours[DAYS[day % 7]] ?? []).map((range) => range.split('-').map(hour));
}

export function worksAt(location, utcMs) {
  const hours = localHours(location, utcMs);
  const [day, hour] = [Math.floor(hours / 24), hours % 24];
  return (
    rangesOn(location, day).some(([start, end]) => hour >= start && (hour < end || end <= start)) ||
    rangesOn(location, day - 1).some(([start, end]) => end <= start && hour < end)
  );
}

export function bruteForceSlots({ locations, from, maxDays, stepMinutes, minDurationMinutes }) {
  const endMs = Date.parse(from) + maxDays * 86_400_000;
  const stepMs = stepMinutes * 60_000;
  const slots = [];
  for (let cellMs = Math.ceil(Date.parse(from) / stepMs) * stepMs; cellMs + stepMs <= endMs; cellMs += stepMs) {
    const minutes = Array.from({ length: stepMinutes }, (_, minute) => cellMs + minute * 60_000);
    if (
      !minutes.every((ms) => locations.every((location) => worksAt(location, ms + 1) && worksAt(location, ms + 59_999)))
    )
      continue;
    if (slots.at(-1)?.endMs === cellMs) slots.at(-1).endMs += stepMs;
    else slots.push({ startMs: cellMs, endMs: cellMs + stepMs });
  }
  return slots.filter((slot) => slot.endMs - slot.startMs >= minDurationMinutes * 60_000);
}

/** A point for each minute outside work, two more from 22:00 to 07:00, and one more on a day off. */
export function bruteForcePain(location, startMs, minutes) {
  let pain = 0;
  for (let utcMs = startMs + 30_000; utcMs < startMs + minutes * 60_000; utcMs += 60_000) {
    if (worksAt(location, utcMs)) continue;
    const hours = localHours(location, utcMs);
    const isNight = hours % 24 >= 22 || hours % 24 < 7;
    const isDayOff = !rangesOn(location, Math.floor(hours / 24)).length;
    pain += 1 + 2 * Number(isNight) + Number(isDayOff);
  }
  return pain;
}
