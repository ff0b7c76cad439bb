import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { startDavStandIn } from '../support/dav.ts';
import { reference, referencePath, withReference } from '../support/needs.ts';
import { startService } from '../support/service.ts';

const bytesOf = (file) => readFileSync(referencePath(`calendar-quirks/${file}`));

withReference('calendars with the traits of public bug reports', () => {
  test('each is read right, or says what it could not read', async () => {
    const { cases } = reference('calendar-quirks/expected.json');
    expect(cases).toHaveLength(19);
    const { call } = startService({ zone: 'America/New_York', now: '2027-01-01T00:00Z' });
    for (const { file, from, to, orNote, starts, joinUrl, busy, titles, count } of cases) {
      const feed = await call('save_feed', { base64: bytesOf(file).toString('base64') });
      const { events } = await call('list_events', { from, to, feedId: feed.id });
      if (orNote && events.length === 0 && feed.skipped.length > 0) continue;
      const found = {
        starts: starts && events.map((each) => each.startDate ?? each.startIso.slice(0, 16)),
        joinUrl: joinUrl && events[0].joinUrl,
        busy: busy && events.map((each) => each.busy),
        titles: titles && events.map((each) => each.title),
        count: count === undefined ? undefined : events.length,
      };
      expect.soft(found, file).toEqual({ starts, joinUrl, busy, titles, count });
    }
  });

  test('a CalDAV reply that is cut off leaves the good copy', async () => {
    const { server, address } = await startDavStandIn();
    const { call } = startService();
    await call('save_feed', address);
    Object.assign(server, { ctag: 2, report: bytesOf('caldav-cut-off.xml') });
    expect((await call('refresh_feeds')).feeds[0].problem).toMatch(/cut off/);
    expect(call('list_events').events.map(({ title }) => title)).toEqual(['Review', 'Planning']);
  });
});
