// What the month grid writes on a day besides its date.
import { sentences } from '../../shared/message.ts';
import { DAY_MS } from '../../shared/units.ts';
import { formatInstant } from '../../shared/wall-clock.ts';
import type { CalendarEvent } from '../feeds/connect.svelte.ts';
import { eventsOn } from '../feeds/events.ts';
import { clockText } from '../lib/format.ts';
import { Query } from '../lib/query.svelte.ts';
import { say, t } from '../lib/say.svelte.ts';
import { EVERY_CLOCK_CHANGE } from '../lib/settings.svelte.ts';
import { dateOf, dayToMs, msToDay } from './days.ts';
import { isShownInSky } from './sky.ts';

export interface Mark {
  readonly kind: 'day-off' | 'festival' | 'event' | 'sky';
  readonly title: string;
  readonly note?: string;
}

export interface MarksWanted {
  /** Any day of the month that is shown. */
  readonly day: number;
  readonly overlay: string | null;
  /** The saved place whose public holidays are shown. */
  readonly placeId: number | null;
}

export interface MonthMarks {
  readonly on: (day: number) => Mark[];
  readonly eventsOn: (day: number) => CalendarEvent[];
  readonly notes: () => string[];
}

const WITH_FESTIVALS = [
  'bali_pawukon',
  'hebrew',
  'islamic',
  'islamic_umalqura',
  'chinese',
  'persian',
  'gregorian',
  'julian',
  'indian',
];
/** The grid shows up to six days of the month before, and home's clock may be a day from UTC. */
const [DAYS_BEFORE, DAYS_ASKED] = [7, 46];

/** Call it while a component initialises. */
export function monthMarks(wanted: () => MarksWanted | undefined): MonthMarks {
  /** The clocks, and so the sky and the days off, cover fewer years than the calendars do. */
  function withClocks<Input>(
    input: (year: number, fromMs: number, chosen: MarksWanted) => Input,
  ): () => Input | undefined {
    return () => {
      const chosen = wanted();
      const month = chosen && dateOf(chosen.day).startOf('month');
      if (!month || month.year <= 1600 || month.year >= 2400) return undefined;
      return input(month.year, month.toMillis() - DAYS_BEFORE * DAY_MS, chosen);
    };
  }

  const festivals = new Query('calendar_holidays', () => {
    const chosen = wanted();
    return chosen?.overlay && WITH_FESTIVALS.includes(chosen.overlay)
      ? { calendar: chosen.overlay, year: dateOf(chosen.day).year }
      : undefined;
  });
  const daysOff = new Query(
    'list_days_off',
    withClocks((year, _, { placeId }) =>
      placeId === null ? undefined : { year, location: { type: 'saved' as const, id: placeId } },
    ),
    EVERY_CLOCK_CHANGE,
  );
  const sky = new Query(
    'sky_events',
    withClocks((_, fromMs) => ({ from: formatInstant(fromMs), days: DAYS_ASKED })),
    EVERY_CLOCK_CHANGE,
  );
  const events = new Query(
    'list_events',
    withClocks((_, fromMs) => ({
      from: formatInstant(fromMs),
      to: formatInstant(fromMs + DAYS_ASKED * DAY_MS),
      homeOnly: true,
    })),
    EVERY_CLOCK_CHANGE,
  );

  const eventsOfDay = (day: number): CalendarEvent[] => eventsOn(events.value?.events ?? [], dayToMs(day));

  function on(day: number): Mark[] {
    const isThen = (date: string): boolean => msToDay(Date.parse(date.slice(0, 10))) === day;
    return [
      ...(daysOff.value?.days ?? [])
        .filter(({ date }) => isThen(date))
        .map(({ name, isExpected }) => ({
          kind: 'day-off' as const,
          title: name,
          note: isExpected ? t('A day off is expected.') : t('A day off.'),
        })),
      ...eventsOfDay(day).map(({ title }) => ({ kind: 'event' as const, title })),
      ...(festivals.value?.holidays ?? [])
        .filter(({ rataDie }) => rataDie === day)
        .map(({ title, note }) => ({ kind: 'festival' as const, title, note })),
      ...(sky.value?.events ?? [])
        .filter((event) => isThen(event.local) && isShownInSky(event))
        .map(({ title, local, note = '' }) => ({
          kind: 'sky' as const,
          title,
          note: say(sentences(t('At {time}.', { time: clockText(local) }), note)),
        })),
    ];
  }

  return { on, eventsOn: eventsOfDay, notes: () => daysOff.value?.notes ?? [] };
}
