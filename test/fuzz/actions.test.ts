import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ACTIONS, findAction } from '../../src/main/actions/index.ts';
import { ExpectedError } from '../../src/main/util/errors.ts';
import { fillWithData } from '../support/filled.ts';
import { MATCH_LIST, startHorizons, vectorsReply, wrapReply } from '../support/horizons.ts';
import { calendar, event } from '../support/ics.ts';
import { startService } from '../support/service.ts';
import { changed, mangled } from './values.ts';

const RUNS = Number(process.env.FUZZ_RUNS ?? 320);

const MIN_ANSWERS = 5;

/** A reply must fit its schema, which no NaN does, and hold no NaN in its text. Anything else must be a clear refusal. */
async function fuzz(name, inputs, { call, service }) {
  let answered = 0;
  await fc.assert(
    fc.asyncProperty(inputs, async (input) => {
      try {
        const reply = await call(name, input);
        // A PNG holds no text to check, and is drawn from the SVG.
        const files = Object.entries(findAction(name).files).flatMap(([kind, write]) =>
          kind === 'png' ? [] : write(reply, service.context),
        );
        if (!JSON.stringify(input).match(/NaN|undefined/))
          expect([JSON.stringify(reply), ...files].join().replaceAll('"NaN', '')).not.toMatch(
            /NaN|Infinity|undefined|Invalid Date/,
          );
        answered++;
      } catch (error) {
        if (!(error instanceof ExpectedError) || error.code === 'worker_failed') throw error;
        // The candidates are all that a list of matches has to give.
        if (error.candidates) answered++;
      }
    }),
    { numRuns: RUNS, endOnFailure: true },
  );
  expect(answered, 'real answers, as against refusals').toBeGreaterThanOrEqual(MIN_ANSWERS);
}

/** These use up what they act on, so it is put back before each call. */
const RENEWALS = {
  delete_location: (call) => [1, 2, 3].forEach((id) => call('restore_location', { id })),
  delete_reminder: (call) => [1, 2, 3].forEach((id) => call('restore_reminder', { id })),
  delete_group: (call) => call('save_group', { name: 'Flight team', locations: [{ type: 'saved', id: 1 }] }),
  delete_feed: (call) => call('restore_feed', { id: 1 }),
  revoke_feed_key: (_call, input, { store }) => {
    if (input.id === 1) input.id = store.feedKeys.list()[0]?.id ?? store.feedKeys.add('/feeds/reminders.ics', 0).id;
  },
  revoke_token: (call, input) => {
    const { id } = call('list_tokens').tokens[0] ?? call('create_token', { name: 'Script' });
    if (input.id === 1) input.id = id;
  },
};

test.each(ACTIONS.map((action) => [action.name, action]))(
  '%s answers some inputs, and clearly refuses the rest',
  async (name, action) => {
    const { call, service } = await fillWithData(startService({ ...(await startHorizons()).options, isDesktop: true }));
    const renewedCall = async (_name, given) => {
      const input = { ...given };
      // An address that was made up must never be fetched.
      if (name === 'save_feed' && input.url !== undefined) input.url = `ftp:${input.url}`;
      await RENEWALS[name]?.(call, input, service.context);
      return call(name, input);
    };
    await fuzz(name, changed(action.inputShape(), action.example), { call: renewedCall, service });
  },
);

const VECTORS = vectorsReply([0, 60_000]);

test.each([
  ['horizons_parse', 'text', VECTORS],
  ['horizons_parse', 'text', wrapReply(VECTORS)],
  ['horizons_parse', 'text', MATCH_LIST],
  ['import_locations', 'text', 'Name;City;Start;End;Work week;Days off\n"A, b";Lisbon;8,5;6 PM;Mon-Thu;2026-01-01\n'],
  [
    'import_locations',
    'text',
    '| Name | Zone | Country | Hours (UTC) | Days off |\n|-|-|-|-|-|\n| A | CST | US | 9-5 | 24-31 Dec |\n',
  ],
  [
    'import_locations',
    'text',
    'BEGIN:VCARD\nN;ENCODING=QUOTED-PRINTABLE:=C3=BC;A\nADR;WORK:;;;Perth;WA;;\nTZ:+0800\nEND:VCARD\n',
  ],
  [
    'import_locations',
    'text',
    '{"teams":[{"city":"Oslo","members":[{"name":{"first":"A"},"deleted":false,"tz_offset":3600}]}]}',
  ],
  ['import_locations', 'text', '[{"name":"A","planet":"mars","longitude":12.5,"workDays":["mon"]}]'],
  [
    'save_feed',
    'text',
    calendar(
      event(
        'UID:a',
        'DTSTART;TZID=Asia/Tokyo:20260317T100000',
        'DURATION:PT1H',
        'RRULE:FREQ=WEEKLY;INTERVAL=2;BYDAY=TU;COUNT=9',
        'EXDATE:20260331T010000Z',
      ),
    ),
  ],
  ['planet_time', 'date', '2026-03-16T14:00:00.5+05:45'],
  ['planet_time', 'tz', 'UTC+5:45'],
  ['local_to_utc', 'time', 'sol 1000, 9:30 pm'],
  ['calendar_convert', 'date', 'Monday, 15 Adar II 5784'],
  ['calendar_search', 'date', '4 Ajaw 8 Kumku'],
  ['calendar_search', 'date', 'Buda Kliwon Dungulan'],
  ['darian_convert', 'darian', '23 Capricornus 222'],
])('%s reads or refuses a mangled %s (%#)', async (name, field, text) => {
  await fuzz(
    name,
    mangled(text).map((value) => ({ [field]: value })),
    startService(),
  );
});

test('whatever a mangled backup restores still works', async () => {
  const started = await fillWithData(startService());
  const text = JSON.stringify(started.call('export_backup'));
  const numbers = [...text.matchAll(/-?\d+(?:\.\d+)?(?=[,}\]])/g)];
  const renumbered = fc
    .tuple(fc.constantFrom(...numbers), fc.constantFrom('0', '-1', '1e300', '0.5', 'null', '99999'))
    .map(([{ index, 0: old }, value]) => text.slice(0, index) + value + text.slice(index + old.length));
  const call = async (name, input) => {
    const reply = await started.call(name, input);
    started.service.tick();
    for (const view of ['list_clocks', 'list_reminders', 'list_groups', 'export_backup'])
      await Promise.resolve()
        .then(() => started.call(view))
        .catch((error) => expect.unreachable(`${view}: ${error}`));
    return reply;
  };
  await fuzz(
    'restore_backup',
    fc.oneof(mangled(text), renumbered).map((value) => ({ text: value })),
    { call },
  );
});

test('mangled GraphQL and JSON give no 500', async () => {
  const { service } = startService();
  const bodies = [
    '{"query":"query($p: String = \\"mars\\") { a: planetTime(planet: $p) { ...f } } fragment f on PlanetTime { hour }"}',
    '{"action":"light_travel","from":"earth","to":"mars"}',
  ];
  await fc.assert(
    fc.asyncProperty(fc.oneof(...bodies.map(mangled)), async (body) => {
      expect((await service.fetch(new Request('http://localhost/api', { method: 'POST', body }))).status).toBeLessThan(
        500,
      );
    }),
    { numRuns: 4 * RUNS },
  );
});
