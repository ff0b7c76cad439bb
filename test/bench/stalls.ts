// How long the largest allowed requests keep another caller waiting.
import { Worker } from 'node:worker_threads';
import { getIntrospectionQuery } from 'graphql';
import { cities, horizonsText, MARS, ms, report, startServe, times } from './measure.ts';

const everywhere = [
  ...cities(94),
  MARS,
  ...['moon', 'jupiter', 'titan', 'venus', 'pluto'].map((planet) => ({ type: 'planet', planet })),
];
const moons = times(100, (index) => ({
  type: 'planet',
  planet: ['io', 'mercury', 'titan', 'uranus', 'moon'][index % 5],
  latitude: 89.9 - index,
}));
const teamList = (round) => ['Name,City', ...times(1980, (index) => `${round} ${index},Lisbon`)].join('\n');

const REQUESTS = [
  ['search_places', { query: 'a' }],
  ['openapi.json'],
  ['', { query: getIntrospectionQuery() }],
  ['next_meeting_slot', { locations: cities(100), maxDays: 3660, maxOptions: 1000 }],
  [
    'next_meeting_slot',
    { locations: everywhere, maxDays: 3660, maxOptions: 1000, minDurationMinutes: 480, stepMinutes: 1 },
  ],
  [
    'next_meeting_slot',
    {
      locations: ['US', 'CN', 'IL', 'DE-BY'].map((holidays) => ({ ...cities(1)[0], holidays })),
      maxDays: 3660,
      maxOptions: 1000,
    },
  ],
  ['meeting_windows', { from: 'jupiter', to: 'saturn', days: 3660 }],
  ['meeting_heat_map', { locations: everywhere, days: 93 }],
  ['meeting_series', { locations: everywhere, weeks: 53, stepMinutes: 1, durationMinutes: 720 }],
  ['send_windows', { from: MARS, to: { type: 'planet', planet: 'jupiter' }, days: 3660, maxOptions: 1000 }],
  [
    'export_meeting.ics',
    { locations: everywhere, slots: times(100, () => ({ startIso: '2026-01-01', endIso: '2026-01-02' })) },
  ],
  ['light_delays', { to: 'pluto', days: 3660 }],
  ['list_conjunctions', { from: 'neptune', to: 'mercury' }],
  ['calendar_range', { from: '2000-01-01', to: '2010-01-01', shownIn: 'hebrew' }],
  ['calendar_search', { date: '4 Ajaw', count: 5000 }],
  ['solar_plot', { bodies: times(40, () => 'Neptune'), backgroundSpirals: { count: 72 } }],
  ['ephemeris', { target: 'io', epochs: { start: '2000-01-01', stop: '2020-01-01', step: 9999 } }],
  ['time_scales', { dates: times(2000, () => '2026-01-01') }],
  ['horizons_parse', horizonsText(90_000)],
  [
    '',
    {
      query: '{ meetingHeatMap(days: 93, locations: [{type: "saved", id: 1}]) { days { cells { startMs working } } } }',
    },
  ],
  ...moons.map((location) => ['save_location', location]),
  ['list_clocks', {}],
  ['clock_timelines', { days: 5 }],
  ...times(5, (round) => ['import_locations', teamList(round).split('\n').slice(0, 1970).join('\n')]),
  ...times(2000, (index) => [
    'save_reminder',
    { title: `#${index}`, leadMinutes: index, event: 'sunrise', repeat: 'always', location: { type: 'saved', id: 1 } },
  ]),
  ['save_location', { id: 1, latitude: 80 }],
  ['list_reminders', { limit: 2000 }],
  ['list_locations', {}],
  ['reorder_locations', { ids: times(9000, (index) => 9000 - index) }],
  ['export_locations.csv', {}],
  ['export_backup', {}],
  ['restore_backup', (previous) => previous],
];

/** On a thread of its own, so that reading a large reply here does not count as waiting. */
const OTHER_CALLER = `const { workerData: { url, longest } } = require('worker_threads');
  (function ask() {
    const start = performance.now();
    require('http').get(url + '/api/list_jobs', (response) => response.resume().on('end', () => {
      longest[0] = Math.max(longest[0], performance.now() - start);
      setTimeout(ask, 2);
    })).on('error', () => {});
  })();`;

export async function stalls() {
  const { url, stop } = await startServe();
  const longest = new Float64Array(new SharedArrayBuffer(8));
  const other = new Worker(OTHER_CALLER, { eval: true, workerData: { url, longest } });
  await new Promise((done) => setTimeout(done, 500));
  const idleMs = ((longest[0] = 0), await new Promise((done) => setTimeout(() => done(longest[0]), 500)));
  const waits = new Map();
  let previous = '';
  for (const [path, input] of REQUESTS) {
    const given = typeof input === 'function' ? input(previous) : input;
    const body = given && Buffer.from(typeof given === 'string' ? given : JSON.stringify(given));
    longest[0] = 0;
    const response = await fetch(`${url}/api/${path}`, body && { method: 'POST', body });
    previous = await response.text();
    if (!response.ok) throw new Error(`${path}: ${previous}`);
    if (!path.startsWith('save_r')) await new Promise((done) => setTimeout(done, 10));
    waits.set(path || 'GraphQL', Math.max(longest[0], waits.get(path || 'GraphQL') ?? 0));
  }
  await other.terminate();
  await stop();
  const worst = [...waits].sort((a, b) => b[1] - a[1]);
  const named = worst
    .filter(([, wait], index) => index < 3 || wait > 100)
    .map(([path, wait]) => `${ms(wait)} (\`${path}\`)`);
  report(
    'Longest waits behind the largest requests',
    named.join(', '),
    `idle: ${ms(idleMs)}`,
    '100 ms',
    worst[0][1] <= 100,
  );
}
