import { monitorEventLoopDelay } from 'node:perf_hooks';
import { calendar, event } from '../support/ics.ts';
import { cities, inProcess, median, mediansOf, ms, report, timeOf, times, ZONES } from './measure.ts';

const DAY_MS = 86_400_000;

/** The events are spread over the two years around today, and one in fifty repeats weekly. */
function busyCalendar(seed: number) {
  const events = times(5000, (index) => {
    const day = new Date(Date.now() + (((index * 7 + seed) % 730) - 365) * DAY_MS)
      .toISOString()
      .slice(0, 10)
      .replaceAll('-', '');
    return event(
      `UID:${seed}-${index}`,
      `SUMMARY:Meeting ${index}`,
      `DTSTART;TZID=${ZONES[seed]}:${day}T${10 + (index % 7)}0000`,
      'DURATION:PT30M',
      `DESCRIPTION:${'Some words about it. '.repeat(15)}https://meet.jit.si/Room${index}`,
      ...times(4, (guest) => `ATTENDEE;PARTSTAT=ACCEPTED:mailto:guest${guest}@example.org`),
      ...(index % 50 === 0 ? ['RRULE:FREQ=WEEKLY'] : []),
    );
  });
  return calendar(...events);
}

export async function ownCalendars() {
  const { call } = inProcess();
  const [locations, readTimes] = [[], []];
  const texts = times(10, busyCalendar);
  const delays = monitorEventLoopDelay({ resolution: 2 });
  for (const city of cities(10)) locations.push({ type: 'saved', id: (await call('save_location', city)).id });
  delays.enable();
  for (const [index, text] of texts.entries())
    readTimes.push(await timeOf(() => call('save_feed', { locationId: locations[index].id, text })));
  delays.disable();
  report(
    'Reading a calendar of 5,000 events',
    `${ms(median(readTimes))}; the first ${ms(readTimes[0])}`,
    `longest wait for others: ${ms(delays.max / 1e6)}`,
    '1 s',
    median(readTimes) < 1000,
  );
  const search = (more) => () => timeOf(() => call('next_meeting_slot', { locations, maxOptions: 200, ...more }));
  const [avoiding, plain] = await mediansOf(50, search({}), search({ avoidBusy: false }));
  report(
    'Ten places with such a calendar each, 14 days',
    ms(avoiding),
    `without them: ${ms(plain)}`,
    '20 ms',
    avoiding < 20,
  );
}
