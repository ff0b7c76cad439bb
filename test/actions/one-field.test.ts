// For every saving action, a change of one field keeps all the others.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ACTIONS } from '../../src/main/actions/index.ts';
import { startService } from '../support/service.ts';

const TIMING = { title: ['Tea', 'Call'], note: ['', 'Bring notes'], leadMinutes: [0, 30], lightDelay: [false, true] };
const WORK = {
  label: ['Desk', 'Lab'],
  workStart: [6, 8.5],
  workEnd: [15, 18],
  daysOff: [['2026-08-01'], ['2026-09-01/2026-09-03']],
  latitude: [10, -20],
};

/** Each kind of record, with values that any of its fields can take whatever the others are. */
const KINDS = [
  [
    'save_location',
    { type: 'earth', tz: 'Europe/Berlin' },
    { ...WORK, longitude: [5, 6], holidays: ['DE-BY', 'US'], workWeek: ['sun-thu', 'mon-sat'] },
  ],
  [
    'save_location',
    { type: 'planet', planet: 'mars' },
    { ...WORK, tzOffset: [1, -3], workDays: [['mon'], ['tue', 'sat']] },
  ],
  ['save_location', { type: 'planet', mission: 'Curiosity' }, { ...WORK, longitude: [137, 138] }],
  ['save_reminder', {}, { ...TIMING, at: ['2026-05-01T09:00:00.000Z', '2026-06-01T10:00:00.000Z'] }],
  ['save_reminder', {}, { ...TIMING, time: ['07:15', '18:30'], repeat: ['daily', 'work_days', 'always'] }],
  ['save_reminder', {}, { ...TIMING, time: ['2026-05-01 07:15', '2026-06-01 18:30'] }],
  ['save_reminder', {}, { ...TIMING, event: ['sunrise', 'work_end'], repeat: ['once', 'daily'] }],
  [
    'save_reminder',
    {},
    { ...TIMING, calendarDay: ['Galungan', 'Buda Kliwon'], time: ['07:15', '18:30'], repeat: ['once', 'always'] },
  ],
  [
    'save_reminder',
    {},
    {
      ...TIMING,
      calendarDay: ['4 Ajaw', '8 Kumku'],
      time: ['07:15', '18:30'],
      repeat: ['once', 'always'],
      correlation: [584_283, 584_285, 584_286],
    },
  ],
  [
    'save_settings',
    {},
    {
      hours: [12, 24],
      showSeconds: [true, false],
      theme: ['light', 'dark'],
      pinnedIds: [[1], [3, 2]],
      calendars: [[], ['hebrew']],
      port: [4001, 4002],
      startAtLogin: [true, false],
      homeId: [1, 2],
    },
  ],
  ['save_feed', {}, { name: ['Work', 'Home'], email: ['a@example.org', 'b@example.org'], locationId: [1, 2] }],
  ['save_access', {}, { tokensOn: [true, false], allowedOrigins: [[], ['http://localhost:5173']] }],
];

test('every saving action that takes a single field is among the kinds', () => {
  const partial = ACTIONS.filter(
    ({ name, inputShape }) => name.startsWith('save_') && !inputShape().fields.some(({ required }) => required),
  );
  expect(new Set(KINDS.map(([name]) => name))).toEqual(new Set(partial.map(({ name }) => name)));
});

test.each(KINDS)('%s changes one field alone (%#)', async (name, fixed, choices) => {
  const { call } = startService();
  // A calendar needs its text, which no reply repeats.
  const unshown = name === 'save_feed' ? { text: 'BEGIN:VCALENDAR\nEND:VCALENDAR' } : {};
  const records = fc.record(
    Object.fromEntries(Object.entries(choices).map(([field, values]) => [field, fc.constantFrom(...values)])),
  );
  await fc.assert(
    fc.asyncProperty(records, records, fc.constantFrom(...Object.keys(choices)), async (first, second, field) => {
      const { id } = await call(name, { ...unshown, ...fixed, ...first });
      const changed = await call(name, { ...(id && { id }), [field]: second[field] });
      const wanted = { ...fixed, ...first, [field]: second[field] };
      expect(changed).toMatchObject(wanted);
      // What follows from the fields, such as the next time, is what a new record of them has.
      expect({ ...changed, id }).toEqual({ ...(await call(name, { ...unshown, ...wanted })), id });
    }),
    // Each run saves two records, and there may be 50 calendars.
    { numRuns: name === 'save_feed' ? 20 : 40 },
  );
});

test.each([
  [{ calendarDay: 'every Galungan' }, { time: '18:00' }, 'Every Galungan at 18:00 in Chicago'],
  [{ calendarDay: 'every Galungan' }, { time: '18:00', calendarDay: null }, 'Every day at 18:00 in Chicago'],
  [{ time: '18:00', repeat: 'always' }, { calendarDay: 'Kuningan' }, 'Every Kuningan at 18:00 in Chicago'],
  [{ time: '2026-12-24 18:00' }, { time: '2026-12-25' }, 'Once at 18:00 on 2026-12-25 in Chicago'],
  [{ time: '2026-12-24 18:00' }, { time: '7pm' }, 'Once at 19:00 on 2026-12-24 in Chicago'],
  // It is 10:12, so 09:00 was tomorrow only because today's had passed.
  [{ time: '09:00' }, { time: '15:00' }, 'Once at 15:00 on 2026-03-16 in Chicago'],
])('a reminder of %j changed by %j', (first, change, description) => {
  const { call } = startService();
  const { id } = call('save_reminder', { title: 'Check', ...first });
  expect(call('save_reminder', { id, ...change }).description).toBe(description);
});

test('a later correlation moves a Maya day by as many days', () => {
  const { call } = startService();
  const { id, nextIso } = call('save_reminder', {
    title: 'Check',
    calendarDay: '4 Ajaw',
    location: { type: 'earth', tz: 'UTC' },
  });
  expect(Date.parse(call('save_reminder', { id, correlation: 584_285 }).nextIso) - Date.parse(nextIso)).toBe(
    2 * 86_400_000,
  );
});
