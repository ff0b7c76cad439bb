import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { reference, referencePath, withReference } from '../support/needs.ts';
import { postTo, startOrrery } from '../support/process.ts';

/**
 * Exchange ends an all-day series at the midnight that starts its last day, in UTC. The reference drops that day here,
 * though its calendar-quirks keep it in a file of the same form.
 */
const LAST_DAYS = {
  'rie-issue_28_rrule_with_UTC_endinginZ.ics': [
    '2020-09-17 2020-09-18 Refuse black bin free',
    '2020-09-24 2020-09-25 Blue Recycle bin free',
  ],
  'nodeical-exchange_whole_day_moved_recurrence.ics': ['2026-08-18 2026-08-19 Exchange Recurring Test free'],
};

withReference('the reference calendars', () => {
  test.each(['UTC', 'America/Los_Angeles', 'Pacific/Kiritimati'])(
    'all 39 are read right with the host in %s',
    async (TZ) => {
      const url = await startOrrery(['serve', '--port', '0'], { TZ }).address();
      // The reference judges by UTC whether a whole day is in its window.
      const { id: locationId } = await postTo(url, 'save_location', { type: 'earth', tz: 'UTC' });
      const cases = reference('ics/expected.json');
      expect(cases).toHaveLength(39);
      for (const { file, from, to, occurrences } of cases) {
        const body = readFileSync(referencePath(`ics/${file}`));
        const feed = await (
          await fetch(`${url}/api/save_feed?locationId=${locationId}`, { method: 'POST', body })
        ).json();
        expect.soft(feed, file).toMatchObject({ skipped: [] });
        const { events } = await postTo(url, 'list_events', { from, to, feedId: feed.id });
        const line = (start, end, title, isFree) =>
          `${start} ${end} ${title} ${isFree ? 'free' : 'busy'}`.replaceAll('.000Z', 'Z');
        const expected = occurrences
          .filter(({ cancelled }) => !cancelled)
          .map((each) =>
            line(
              each.startUtc ?? each.startDate,
              each.endUtc ?? each.endDate,
              each.summary.trim() || 'Busy',
              each.transparent,
            ),
          );
        const found = events.map((each) =>
          line(each.startIso ?? each.startDate, each.endIso ?? each.endDate, each.title, !each.busy && !each.declined),
        );
        expect.soft(found.sort(), file).toEqual([...expected, ...(LAST_DAYS[file] ?? [])].sort());
      }
    },
  );
});
