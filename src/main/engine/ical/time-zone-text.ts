// Writes a zone's rules as a VTIMEZONE (RFC 5545, 3.6.5).
import { twoDigits } from '../../../shared/text.ts';
import { DAY_MS, type Interval } from '../../../shared/units.ts';
import { wallClock } from '../../../shared/wall-clock.ts';
import { WEEKDAY_CODES } from '../../../shared/weekdays.ts';
import { ZoneClock } from '../clocks/zone-clock.ts';
import type { BundledZone } from '../time/zones.ts';

const YEAR_MS = 366 * DAY_MS;
/** Rules are looked at for this long. The last changes that follow no yearly rule are Morocco's, in 2087. */
const HORIZON_MS = 100 * YEAR_MS;

interface Change {
  readonly atMs: number;
  readonly fromMs: number;
  readonly toMs: number;
}

/** These changes come in years that follow each other, and every one of `rules` gives all their dates. */
interface Observance {
  readonly first: Change;
  last: Change;
  rules: string[];
}

export const compactTime = (localMs: number): string => wallClock(localMs).toFormat("yyyyLLdd'T'HHmmss");

/** A colon would end the parameter that holds the name. */
export const zoneId = ({ name }: BundledZone): string => name.replace(':', '');

function offsetText(offsetMs: number): string {
  const { hour, minute, second } = wallClock(Math.abs(offsetMs));
  return `${offsetMs < 0 ? '-' : '+'}${[hour, minute, ...(second ? [second] : [])].map(twoDigits).join('')}`;
}

/** Returns the yearly rules that have a change's date, with those first that every calendar app knows. */
function rulesFor({ atMs, fromMs }: Change): string[] {
  const { month, day, weekday, daysInMonth } = wallClock(atMs + fromMs);
  const code = WEEKDAY_CODES[weekday - 1] as string;
  const weekFrom = (first: number): number[] => Array.from({ length: 7 }, (_, index) => first + index);
  return [
    ...(day > daysInMonth - 7 ? [`BYDAY=-1${code}`] : []),
    ...(day <= 28 ? [`BYDAY=${Math.ceil(day / 7)}${code}`] : []),
    ...weekFrom(day - 6)
      .filter((first) => first >= 1 && first + 6 <= daysInMonth)
      .map((first) => `BYMONTHDAY=${weekFrom(first).join()};BYDAY=${code}`),
  ].map((days) => `FREQ=YEARLY;BYMONTH=${month};${days}`);
}

function observancesIn(zone: BundledZone, { startMs, endMs }: Interval): Observance[] {
  const clock = new ZoneClock(zone);
  const observances: Observance[] = [];
  const latest = new Map<string, Observance>();
  for (let next = clock.nextChange(startMs); next && next.atMs < endMs; next = clock.nextChange(next.atMs)) {
    const toMs = zone.periodAt(next.atMs).offsetMs;
    const change = { atMs: next.atMs, fromMs: toMs - next.shiftMs, toMs };
    const onset = wallClock(change.atMs + change.fromMs);
    const kind = `${change.fromMs} ${toMs} ${onset.toISOTime()}`;
    const [running, rules] = [latest.get(kind), rulesFor(change)];
    const isNextYear = running && wallClock(running.last.atMs + change.fromMs).year === onset.year - 1;
    const shared = isNextYear ? running.rules.filter((rule) => rules.includes(rule)) : [];
    if (running && shared.length > 0) {
      [running.last, running.rules] = [change, shared];
    } else {
      const observance = { first: change, last: change, rules };
      observances.push(observance);
      latest.set(kind, observance);
    }
  }
  return observances;
}

function observanceLines({ atMs, fromMs, toMs }: Change, rule?: string): string[] {
  const name = toMs > fromMs ? 'DAYLIGHT' : 'STANDARD';
  return [
    `BEGIN:${name}`,
    `DTSTART:${compactTime(atMs + fromMs)}`,
    `TZOFFSETFROM:${offsetText(fromMs)}`,
    `TZOFFSETTO:${offsetText(toMs)}`,
    ...(rule ? [`RRULE:${rule}`] : []),
    `END:${name}`,
  ];
}

/** Returns the lines that define a zone throughout `span`, which may have no end. Outlook reads only yearly rules. */
export function timeZoneLines(zone: BundledZone, span: Interval): string[] {
  const window = { startMs: span.startMs - YEAR_MS, endMs: span.startMs + HORIZON_MS };
  // A year more is kept, so that a meeting that is moved or extended a little is still right.
  const observances = observancesIn(zone, window).filter(({ first }) => first.atMs < span.endMs + YEAR_MS);
  const { offsetMs } = zone.periodAt(span.startMs);
  const isStartCovered = observances.some(({ first }) => first.atMs <= span.startMs);
  const standing = { atMs: Math.min(-offsetMs, window.startMs), fromMs: offsetMs, toMs: offsetMs };
  return [
    'BEGIN:VTIMEZONE',
    `TZID:${zoneId(zone)}`,
    ...(isStartCovered ? [] : observanceLines(standing)),
    ...observances.flatMap(({ first, last, rules: [rule = ''] }) => {
      if (first === last) return observanceLines(first);
      const goesOn = last.atMs + YEAR_MS + 7 * DAY_MS > window.endMs;
      return observanceLines(first, goesOn ? rule : `${rule};UNTIL=${compactTime(last.atMs)}Z`);
    }),
    'END:VTIMEZONE',
  ];
}
