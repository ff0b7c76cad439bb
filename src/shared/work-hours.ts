// Work hours that differ by weekday or have breaks, as the API writes them and as main and the pages count with them.
import { merged } from './intervals.ts';
import { formatWeekday, type TimeStyle } from './time-style.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS, type Interval } from './units.ts';
import { formatClockTime, formatHourMinute } from './wall-clock.ts';
import { WEEKDAY_IDS, type WeekdayId } from './weekdays.ts';

/** Each work day has ranges such as `09:00-12:30`. */
export type WorkHours = Partial<Record<WeekdayId, string[]>>;

/** Each weekday from Monday has its stretches of work, in order. They count from its midnight, and may end after the next. */
export type WeekHours = readonly (readonly Interval[])[];

const RANGE = /^\s*(\d\d?)(?::([0-5]\d))?\s*[-–]\s*(\d\d?)(?::([0-5]\d))?\s*$/;

/** An end that is not after its start is on the next day. Returns undefined for a text that is no range. */
export function parseRange(text: string): Interval | undefined {
  const [, startHour, startMinute = 0, endHour, endMinute = 0] = RANGE.exec(text) ?? [];
  const startMs = Number(startHour) * HOUR_MS + Number(startMinute) * MINUTE_MS;
  const endMs = Number(endHour) * HOUR_MS + Number(endMinute) * MINUTE_MS;
  if (!(startMs < DAY_MS && endMs <= DAY_MS) || startMs === endMs) return undefined;
  return { startMs, endMs: endMs > startMs ? endMs : endMs + DAY_MS };
}

export function rangeText({ startMs, endMs }: Interval): string {
  return `${formatHourMinute(startMs)}-${endMs === DAY_MS ? '24:00' : formatHourMinute(endMs)}`;
}

export function toWorkHours(week: WeekHours): WorkHours {
  return Object.fromEntries(
    WEEKDAY_IDS.flatMap((id, weekday) => (week[weekday]?.length ? [[id, week[weekday].map(rangeText)]] : [])),
  );
}

/** Gives each stretch to the day on which it starts, which may be the one before or after. */
export function byStartingDay(week: WeekHours): WeekHours {
  const days = WEEKDAY_IDS.map((): Interval[] => []);
  for (const [weekday, stretches] of week.entries()) {
    for (const { startMs, endMs } of stretches) {
      const ahead = Math.floor(startMs / DAY_MS);
      days[(weekday + ahead + 7) % 7]?.push({ startMs: startMs - ahead * DAY_MS, endMs: endMs - ahead * DAY_MS });
    }
  }
  return days.map(merged);
}

export const weeklyHours = (week: WeekHours): number =>
  week.flat().reduce((sum, { startMs, endMs }) => sum + endMs - startMs, 0) / HOUR_MS;

/** Writes `Mon–Thu`, `Sun–Thu` or `Mon, Wed`. */
function weekdaysText(weekdays: readonly number[], style: TimeStyle): string {
  const isFirstOfRun = (weekday: number): boolean => !weekdays.includes((weekday + 6) % 7);
  const starts = weekdays.length === 7 ? [0] : weekdays.filter(isFirstOfRun);
  const runs = starts.map((start) => {
    const run = [start];
    while (run.length < 7 && weekdays.includes((start + run.length) % 7)) run.push((start + run.length) % 7);
    return run.map((weekday) => formatWeekday(weekday, style, 'shortWeekday'));
  });
  return runs.map((names) => (names.length > 2 ? `${names[0]}–${names.at(-1)}` : names.join(', '))).join(', ');
}

/** Writes `Mon–Thu 09:00–12:30, 13:30–17:00; Fri 09:00–13:00`, which the reader reads back. */
export function describeWeekHours(week: WeekHours, style: TimeStyle): string {
  const texts = week.map((stretches) =>
    stretches
      .map(({ startMs, endMs }) => `${formatClockTime(startMs, style)}–${formatClockTime(endMs, style)}`)
      .join(', '),
  );
  return [...new Set(texts.filter(Boolean))]
    .map(
      (text) =>
        `${weekdaysText(
          texts.flatMap((each, weekday) => (each === text ? weekday : [])),
          style,
        )} ${text}`,
    )
    .join('; ');
}
