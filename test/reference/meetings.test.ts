import { expect, test } from 'vitest';
import { reference, withReference } from '../support/needs.ts';
import { startService } from '../support/service.ts';

withReference('meetings solved minute by minute', () => {
  test('all 40 searches give the same slots', async () => {
    const { call } = startService();
    const { cases } = reference('meetings.json');
    expect(cases).toHaveLength(40);
    for (const { request, slots } of cases) {
      expect(
        (await call('next_meeting_slot', request)).slots.map(({ startIso, endIso }) => [startIso, endIso]),
      ).toEqual(slots);
    }
  });
});
