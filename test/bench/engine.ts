import { findAction } from '../../src/main/actions/index.ts';
import { placingsFor, travellerNamed } from '../../src/main/app/trajectories.ts';
import { requirePlacing } from '../../src/main/engine/bodies/whereabouts.ts';
import { loadGazetteer } from '../../src/main/host/city-list.ts';
import {
  cities,
  horizonsText,
  inProcess,
  MARS,
  median,
  mediansOf,
  ms,
  report,
  timeOf,
  times,
  ZONES,
} from './measure.ts';

const FROM = '2026-01-01';

/** The usual way: ask every place about every half hour. */
function sampledHalfHours(formatters) {
  let shared = 0;
  for (let step = 0; step < 365 * 48; step++) {
    const utcMs = Date.parse(FROM) + step * 1_800_000;
    const sols = (utcMs / 86_400_000 + 2_440_587.5 + 69.184 / 86_400 - 2_451_549.5) / 1.0274912517 + 44_795.9990374;
    const atWork = formatters.map((formatter) => {
      const [weekday, hour] = formatter.format(utcMs).split(/\W+/);
      return !weekday.startsWith('S') && hour >= 9 && hour < 17;
    });
    shared += Number(atWork.every(Boolean) && Math.floor(sols) % 7 < 5 && (sols % 1) * 24 >= 9 && (sols % 1) * 24 < 17);
  }
  return shared;
}

export async function yearSearch() {
  const { call } = inProcess();
  const formatters = ZONES.map(
    (timeZone) => new Intl.DateTimeFormat('en-US', { timeZone, weekday: 'short', hour: '2-digit', hourCycle: 'h23' }),
  );
  const search = () =>
    call('next_meeting_slot', { locations: [...cities(10), MARS], from: FROM, maxDays: 365, maxOptions: 1000 });
  const { slots } = await search();
  const [sampled] = await mediansOf(3, () => timeOf(() => sampledHalfHours(formatters)));
  const [ours] = await mediansOf(500, () => timeOf(search));
  report(
    `Ten cities and Mars, 365 days, all ${slots.length} slots`,
    `${ms(ours)}, ${(sampled / ours).toFixed(0)}× faster`,
    `sampling: ${ms(sampled)}`,
    '10 ms',
    ours < 10,
  );
}

export async function travellersSearch() {
  const { call } = inProcess();
  const day = ['07:00-12:30', '13:30-20:00'];
  const workHours = { mon: day, tue: day, wed: day, thu: day, fri: ['07:00-16:00'] };
  const tripIn = (month, person) => ({
    tz: ZONES[(person + month) % ZONES.length],
    from: `2026-${String(month + 1).padStart(2, '0')}-${10 + person}`,
    to: `2026-${String(month + 1).padStart(2, '0')}-${14 + person}`,
  });
  const locations = cities(10).map((city, person) => ({
    ...city,
    workHours,
    trips: times(6, (count) => tripIn(2 * count + (person % 2), person)),
  }));
  const search = () => call('next_meeting_slot', { locations, from: FROM, maxDays: 365, maxOptions: 1000 });
  const { slots } = await search();
  const [ours] = await mediansOf(300, () => timeOf(search));
  report(
    `Ten people with breaks and six trips each, 365 days, all ${slots.length} slots`,
    ms(ours),
    '',
    '20 ms',
    ours < 20,
  );
}

export async function spacecraftPosition() {
  const { context } = inProcess();
  const count = 1000;
  const positions = (name) => () =>
    timeOf(() => {
      const who = travellerNamed(name, context);
      const placings = placingsFor(who, context);
      for (let day = 0; day < count; day++) {
        const utcMs = Date.parse('2024-01-01') + day * 86_400_000;
        requirePlacing(who, placings, utcMs).track(utcMs);
      }
    });
  const each = await mediansOf(30, ...['Parker Solar Probe', 'Voyager 1', 'JWST'].map(positions));
  const slowestMs = Math.max(...each) / count;
  report(
    'One position of a spacecraft, the slowest of three',
    `${slowestMs.toFixed(4)} ms`,
    '',
    '0.1 ms',
    slowestMs < 0.1,
  );
}

export async function citySearch() {
  const firstMs = await timeOf(() => loadGazetteer().read('a'));
  const { call } = inProcess();
  const queries = [
    's',
    'sa',
    'san',
    'sao paulo',
    'portland maine',
    'bombay',
    'mars',
    'utc+5:45',
    'Zurch',
    'qqqq',
    'san xx',
    'hawaii',
  ];
  const each = await mediansOf(15, ...queries.map((query) => () => timeOf(() => call('search_places', { query }))));
  report(
    'City search, the slowest of 12 queries',
    `${ms(Math.max(...each))}; median ${ms(median(each))}`,
    `first, with indexing: ${ms(firstMs)}`,
    '10 ms',
    Math.max(...each) < 10,
  );
}

function filled(count, save, action, input = {}) {
  const { call, context } = inProcess();
  context.store.write(() =>
    times(count, (index) => save((name, fields) => findAction(name).callInThisThread(fields, context), index)),
  );
  return () => call(action, input);
}

/** Each makes the work for a size; the smaller size is beside it. */
const SCALED = {
  days: [
    366,
    (days, { call } = inProcess()) =>
      () =>
        call('next_meeting_slot', {
          locations: [...cities(2), MARS],
          from: FROM,
          maxDays: days,
          maxOptions: 1000,
          minDurationMinutes: 240,
        }),
  ],
  places: [
    10,
    (count, { call } = inProcess()) =>
      () =>
        call('next_meeting_slot', { locations: cities(count), from: FROM, maxDays: 365, maxOptions: 1000 }),
  ],
  'saved locations': [
    990,
    (count) =>
      filled(count, (call, index) => call('save_location', { ...cities(1)[0], label: `#${index}` }), 'list_locations'),
  ],
  reminders: [
    200,
    (count) =>
      filled(
        count,
        (call, index) => call('save_reminder', { title: `#${index}`, time: '09:00', repeat: 'daily' }),
        'list_reminders',
        { limit: 2000 },
      ),
  ],
  'Horizons rows': [
    5000,
    (rows, { call } = inProcess(), text = horizonsText(rows)) =>
      () =>
        call('horizons_parse', { text }),
  ],
};

/** What the heap holds more while ten results are kept. */
async function heldBytes(work) {
  // The runtime may still hold the last result, which must then be of this size.
  await work();
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  const results = [];
  while (results.length < 10) results.push(await work());
  globalThis.gc();
  return (process.memoryUsage().heapUsed - before) / results.length;
}

export async function scaling() {
  for (const [name, [size, prepare]] of Object.entries(SCALED)) {
    const works = [prepare(size), prepare(10 * size)];
    const [small, large] = await mediansOf(15, ...works.map((work) => () => timeOf(work)));
    const [few, many] = await mediansOf(5, ...works.map((work) => () => heldBytes(work)));
    const figure = `${ms(large)}, ${(large / small).toFixed(1)}×; memory ${(many / few).toFixed(1)}×`;
    report(`${10 * size} ${name}`, figure, `${size}: ${ms(small)}`, '12×', large <= 12 * small && many <= 12 * few);
  }
}
