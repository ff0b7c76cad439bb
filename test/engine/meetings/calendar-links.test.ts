import { describe, expect, test } from 'vitest';
import { googleCalendarUrl, outlookUrl } from '../../../src/main/engine/meetings/calendar-links.ts';
import { inEnglish } from '../../../src/shared/format-message.ts';

/** From Electron's documentation of shell.openExternal. */
const WINDOWS_LIMIT = 2081;
const MEETING = { startMs: Date.parse('2027-01-12T10:15Z'), endMs: Date.parse('2027-01-12T11:00Z') };
const linesOf = (label, count) => Array.from({ length: count }, (_, index) => `${label} ${index}: Tue 12, 10:15–11:00`);

describe.each([
  ['Google', googleCalendarUrl, 'text', 'details', '20270112T110000Z'],
  ['Outlook', outlookUrl, 'subject', 'body', '2027-01-12T11%3A00%3A00Z'],
])('a link to %s', (_name, link, titleField, detailsField, end) => {
  function open(title, lines) {
    const url = link(MEETING, title, lines.join('\n'), inEnglish);
    expect(url.length).toBeLessThanOrEqual(WINDOWS_LIMIT);
    expect(url).toContain(end);
    const fields = new URL(url).searchParams;
    return { title: fields.get(titleField), lines: fields.get(detailsField).split('<br>') };
  }

  test('holds a small team whole', () => {
    expect(open('Sync', linesOf('Desk', 20))).toEqual({ title: 'Sync', lines: linesOf('Desk', 20) });
  });

  test.each(['Desk', 'Отдел продаж', '東京営業部', '🚀🚀🚀'])(
    'keeps whole lines of %s, and counts the rest',
    (label) => {
      const all = linesOf(label, 100);
      const { title, lines } = open('Sync', all);
      const kept = lines.length - 1;
      expect(kept).toBeGreaterThan(10);
      expect([title, ...lines]).toEqual(['Sync', ...all.slice(0, kept), `(${100 - kept} more not shown)`]);
    },
  );

  test('gives up details before the title, and marks a title that is cut', () => {
    const long = '会'.repeat(200);
    expect(open(long, linesOf(long, 3))).toEqual({ title: long, lines: ['(3 more not shown)'] });
    expect(open('🚀'.repeat(200), linesOf('Desk', 3)).title).toMatch(/^(?:🚀){140,}…$/u);
  });
});
