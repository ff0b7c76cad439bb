// The costliest requests that the limits allow, as [path, input]. Each list runs on a new server and a new data file.
import { getIntrospectionQuery } from 'graphql';
import { cities, horizonsText, MARS, times } from './measure.ts';

const on = (planet, fields = {}) => ({ type: 'planet', planet, ...fields });
const everywhere = [...cities(94), MARS, ...['moon', 'jupiter', 'titan', 'venus', 'pluto'].map((planet) => on(planet))];
/** The slowest clock to read, at work without a break. */
const sundials = times(100, () => ({
  type: 'planet',
  mission: 'Pathfinder',
  workStart: 0,
  workEnd: 24,
  workDays: 'mon,tue,wed,thu,fri,sat,sun',
}));
const daysOff = times(400, (index) => `${1600 + index}-01-01/${1600 + index}-01-02`);
const onLeave = cities(90).map((city) => ({ ...city, daysOff }));
const wholeYears = { maxDays: 3660, maxOptions: 1000 };

const COMPUTING = [
  ['planet_time', { planet: 'pluto', date: '2399-01-01' }],
  ['search_places', { query: 'a' }],
  ['openapi.json'],
  ['', { query: getIntrospectionQuery() }],
  ['next_meeting_slot', { locations: cities(100), ...wholeYears }],
  ['next_meeting_slot', { locations: everywhere, ...wholeYears, minDurationMinutes: 480, stepMinutes: 1 }],
  ['next_meeting_slot', { locations: sundials, ...wholeYears }],
  ['next_meeting_slot', { locations: onLeave, ...wholeYears }],
  [
    'next_meeting_slot',
    { locations: ['US', 'CN', 'IL', 'DE-BY'].map((holidays) => ({ ...cities(1)[0], holidays })), ...wholeYears },
  ],
  ['meeting_windows', { from: 'jupiter', to: 'saturn', days: 3660 }],
  ['meeting_heat_map', { locations: sundials, days: 93 }],
  ['meeting_series', { locations: everywhere, weeks: 53, stepMinutes: 1, durationMinutes: 720 }],
  ['meeting_series', { locations: everywhere, weeks: 53, stepMinutes: 1, durationMinutes: 720, fixed: true }],
  ['send_windows', { from: MARS, to: on('jupiter'), days: 3660, maxOptions: 1000 }],
  ['send_windows', { from: on('moon', { workStart: 0, workEnd: 1 }), to: on('io'), days: 3660 }],
  ['delayed_agenda', { locations: [MARS, on('io')], minutes: 1440, turnMinutes: 1 }],
  [
    'export_meeting.ics',
    {
      locations: everywhere,
      slots: times(100, (index) => ({ startIso: '2026-01-01', endIso: `${2027 + index}-01-02` })),
    },
  ],
  ['light_delays', { to: 'pluto', days: 3660 }],
  ['list_conjunctions', { from: 'triton', to: 'moon' }],
  ['calendar_range', { from: '2000-01-01', to: '2010-01-01', shownIn: 'hebrew' }],
  ['sky_events', { days: 3660 }],
  ['find_date', { name: 'total solar eclipse' }],
  ['list_conjunctions', { from: 'Parker Solar Probe', to: 'STEREO A' }],
  ['planet_tracks', { count: 400, stepDays: 10 }],
  ['solar_plot.png', { width: 4000, height: 4000 }],
  ['calendar_search', { date: '4 Ajaw', count: 5000 }],
  ['solar_plot', { bodies: times(40, () => 'Neptune'), backgroundSpirals: { count: 72 } }],
  ['ephemeris', { target: 'io', epochs: { start: '2000-01-01', stop: '2020-01-01', step: 9999 } }],
  ['ephemeris.csv', { epochs: times(10_000, () => '2026-01-01T00:00Z') }],
  ['surface_targets', { grid: { ra: times(256, Number), dec: times(256, (index) => index / 4) } }],
  [
    'surface_targets',
    {
      pointings: times(10_000, () => ({ ra: 1, dec: 2, time: '2026-01-01' })),
      centers: times(10_000, () => ({ ra: 1, dec: 2, dist: 4e8 })),
    },
  ],
  ['time_scales', { dates: times(2000, () => '2026-01-01') }],
  [
    '',
    {
      query: '{ meetingHeatMap(days: 93, locations: [{type: "saved", id: 1}]) { days { cells { startMs working } } } }',
    },
  ],
];

/** 31 MiB. */
const reply = () => horizonsText(125_000);
const UPLOADS = [
  ['import_locations', `Name,City\nDesk,Lisbon${'\n'.repeat(69_000)}`],
  ['horizons_parse', () => horizonsText(1).replace('$$EOE', () => `${'\n'.repeat(1_200_000)}$$EOE`)],
  ['horizons_parse?raw=true', reply],
  ['horizons_parse.csv', () => JSON.stringify({ result: reply() })],
  ['', () => ({ action: 'horizons_parse', text: `€\n${reply()}` })],
  ['horizons_parse', () => Buffer.from(`\ufeff${horizonsText(62_000)}`, 'utf16le')],
  ['horizons_parse', () => Buffer.from(`é\n${reply()}`, 'latin1')],
];

const BACKUP = [
  ['list_reminders', { limit: 2000 }],
  ['list_locations', {}],
  ['list_groups', {}],
  ['export_locations.csv', {}],
  ['export_backup.txt', {}],
  ['restore_backup', (previous) => previous],
];
const teamList = (round, rows, note = '') =>
  ['Name,City,Note', ...times(rows, (index) => `${round} ${index},Lisbon,${note}`)].join('\n');
const reminders = (count, fields) =>
  times(count, (index) => [
    'save_reminder',
    { title: `#${index}`, leadMinutes: index, repeat: 'always', ...fields(index) },
  ]);

const MANY_SMALL = [
  ...times(100, (index) => [
    'save_location',
    on(['io', 'mercury', 'titan', 'uranus', 'moon'][index % 5], { latitude: 89.9 - index }),
  ]),
  ['list_clocks', {}],
  ['clock_timelines', { days: 5 }],
  ...times(5, (round) => ['import_locations', teamList(round, 1979, 'x'.repeat(230))]),
  ['save_location', { id: 10, planet: 'mars' }],
  ...reminders(2000, (index) => ({
    event: index % 4 === 0 ? 'conjunction' : 'sunrise',
    lightDelay: true,
    note: 'x'.repeat(1000),
    location: { type: 'saved', id: 10 },
  })),
  ['save_location', { id: 10, planet: 'io', latitude: 80 }],
  ['', { query: `{ ${times(7, (index) => `a${index}: listLocations { locations { id label } }`).join(' ')} }` }],
  ['reorder_locations', { ids: times(9990, (index) => 9990 - index) }],
  ...BACKUP,
];

const FEW_LARGE = [
  ['save_group', { name: 'On leave', locations: onLeave }],
  ...times(150, () => ['save_location', onLeave[0]]),
  ...reminders(170, () => ({
    event: 'sunrise',
    repeat: 'work_days',
    location: { ...onLeave[0], daysOff: [...daysOff.slice(1), '2020-01-01/2034-01-01'] },
  })),
  ['list_clocks', {}],
  ...BACKUP,
];

export const LARGEST_REQUESTS = [COMPUTING, UPLOADS, MANY_SMALL, FEW_LARGE];
