export const event = (...lines: string[]) => ['BEGIN:VEVENT', ...lines, 'END:VEVENT'].join('\r\n');

export const calendar = (...parts: string[]) =>
  ['BEGIN:VCALENDAR', 'VERSION:2.0', 'PRODID:-//Orrery//Tests//EN', ...parts, 'END:VCALENDAR', ''].join('\r\n');

/** `start` and `end` are in UTC, as 20260316T1600. */
export const meeting = (title: string, start: string, end: string, ...more: string[]) =>
  event(
    `UID:${title}`,
    'DTSTAMP:20260101T000000Z',
    `SUMMARY:${title}`,
    `DTSTART:${start}00Z`,
    `DTEND:${end}00Z`,
    ...more,
  );
