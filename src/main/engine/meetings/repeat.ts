// The rule by which an exported meeting repeats, checked so that every calendar app reads it alike.
import { msg, msgWithId, quoted, weekdayNamed, type Note } from '../../../shared/message.ts';
import { formatRrule, rulePairs, splitRrule } from '../../../shared/rrule.ts';
import { DAY_MS, type Interval } from '../../../shared/units.ts';
import { formatHourMinute, formatInstant } from '../../../shared/wall-clock.ts';
import { dayOf } from '../clocks/clock.ts';
import { ZoneClock } from '../clocks/zone-clock.ts';
import { readRecurrence } from '../ical/recurrence.ts';
import { compactTime } from '../ical/time-zone-text.ts';
import { instantOf } from '../ical/values.ts';
import { invalidRule, parseRrule } from '../reminders/rrule.ts';
import type { BundledZone } from '../time/zones.ts';

const PARTS = ['FREQ', 'INTERVAL', 'BYMONTH', 'BYMONTHDAY', 'BYDAY', 'BYSETPOS', 'WKST', 'COUNT', 'UNTIL'];
const FREQUENCIES = ['DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY'];
/** What changes for people is told for this long, which holds the longest series that can be planned. */
const TOLD_MS = 53 * 7 * DAY_MS;

export interface Repeat {
  readonly rrule: string;
  readonly zone: BundledZone;
  /** These are the wall times of the first year's meetings. */
  readonly wallTimesMs: number[];
  readonly meetings: Interval[];
  /** Tells whether there may be more meetings than those. */
  readonly goesOn: boolean;
}

/** The first slot starts the repeat. Any others must be meetings of it, or they would be lost. */
export function repeatOf(text: string, zone: BundledZone, slots: readonly Interval[]): Repeat {
  for (const [name, value] of rulePairs(text)) {
    if (!PARTS.includes(name))
      throw invalidRule(
        msg("{name} cannot be part of a meeting's rule, which takes {parts}.", {
          name: quoted(name),
          parts: PARTS.join(', '),
        }),
      );
    if (name === 'FREQ' && !FREQUENCIES.includes(value))
      throw invalidRule(
        msg('{value} is no FREQ for a meeting. Give one of {choices}.', {
          value: quoted(value),
          choices: FREQUENCIES.join(', '),
        }),
      );
  }
  const parts = parseRrule(text);
  const clock = new ZoneClock(zone);
  const first = slots[0] as Interval;
  const firstMs = clock.localMs(first.startMs);
  const toUtcMs = (localMs: number): number => instantOf({ clock, localMs });
  const toMeeting = (localMs: number): Interval => {
    const startMs = toUtcMs(localMs);
    return { startMs, endMs: startMs + first.endMs - first.startMs };
  };
  const start = {
    date: { day: dayOf(firstMs), form: 'full' },
    time: formatHourMinute(firstMs),
    zone: zone.name,
  } as const;
  if (toUtcMs(firstMs) !== first.startMs)
    throw invalidRule(
      msg(
        'The first slot, {date}, {time} in {zone}, is a time that is shown twice, and a calendar would take the earlier. Start on another day.',
        start,
      ),
    );

  const recurrence = readRecurrence(formatRrule(parts), firstMs, (utcMs) => clock.localMs(utcMs));
  if (recurrence.lastMs < firstMs)
    throw invalidRule(msg('The rule ends before the first slot, {date}, {time} in {zone}.', start));
  const wallTimesMs = recurrence.startsIn({ startMs: firstMs, endMs: firstMs + TOLD_MS - 1 });
  if (wallTimesMs[0] !== firstMs)
    throw invalidRule(msg('The first slot, {date}, {time} in {zone}, is not on a day of the rule.', start));
  for (const { startMs, endMs } of slots.slice(1)) {
    const localMs = clock.localMs(startMs);
    const near = recurrence.startsIn({ startMs: localMs - DAY_MS, endMs: localMs + DAY_MS }).map(toMeeting);
    if (!near.some((each) => each.startMs === startMs && each.endMs === endMs))
      throw invalidRule(
        msg(
          'The slot at {slot} is not a meeting of the rule, which starts on {date}, {time} in {zone}. Give only the first slot, or leave out rrule.',
          { ...start, slot: formatInstant(startMs) },
        ),
      );
  }
  // With a zone on the start, the end has to be an instant in UTC (RFC 5545, 3.3.10).
  const isInUtc = parts.UNTIL === undefined || parts.UNTIL.endsWith('Z');
  const UNTIL = isInUtc ? parts.UNTIL : `${compactTime(toUtcMs(recurrence.lastMs))}Z`;
  return {
    rrule: formatRrule({ ...parts, UNTIL }),
    zone,
    wallTimesMs,
    meetings: wallTimesMs.map(toMeeting),
    goesOn: wallTimesMs.length < Number(parts.COUNT ?? Infinity) && recurrence.lastMs >= firstMs + TOLD_MS,
  };
}

/** A plain weekly rule is put in words, and any other is quoted. */
export function repeatInWords({ rrule, zone, wallTimesMs, goesOn }: Repeat): Note {
  const { FREQ, BYDAY = '', INTERVAL = '1', BYMONTH, COUNT, UNTIL } = splitRrule(rrule);
  const [firstMs = 0] = wallTimesMs;
  const values = { time: { timeOfDayMs: firstMs }, zone: zone.name, date: { day: dayOf(firstMs) } };
  if (FREQ !== 'WEEKLY' || BYDAY.includes(',') || INTERVAL !== '1' || BYMONTH || (UNTIL && goesOn))
    return msgWithId('repeat.rule', 'At {time} ({zone}) from {date}, by the rule {rrule}.', { ...values, rrule });
  return msgWithId(
    'repeat.weekly',
    'Every {weekday} at {time} ({zone}) from {date}{count, plural, =0 {} one {, for # week} other {, for # weeks}}.',
    {
      ...values,
      weekday: weekdayNamed(new ZoneClock(zone).weekday(firstMs)),
      count: goesOn ? Number(COUNT ?? 0) : wallTimesMs.length,
    },
  );
}
