// The English words for someone's hours, trips and leave.
import { roles, type Entry } from '../../lexicon.ts';

export const SCHEDULE_WORDS: readonly Entry[] = roles({
  works: 'works, work, working, hours, work hours, working hours, available',
  lunch: 'lunch, lunch break, lunch hour, breaks for lunch, break for lunch, at lunch, out for lunch, out to lunch',
  noLunch: 'no lunch, no lunch break, without lunch, skips lunch',
  pause: 'break, breaks, a break, pause, siesta, unavailable, not available, school run',
  absent: `off, off work, day off, days off, time off, away, out, out of office, out of the office, ooo, oof, pto, leave,
    on leave, annual leave, on annual leave, parental leave, on parental leave, sick, off sick, on sick leave, holiday,
    on holiday, holidays, on holidays, vacation, on vacation, not working, doesn't work, does not work, don't work,
    do not work, isn't working, closed`,
  visits: `visits, visiting, travels to, travelling to, traveling to, trip to, on a trip to, business trip to,
    on a business trip to, going to, goes to, off to, away in, out in, flies to, flying to, works from, work from,
    working from, works in, working in, working remotely from, staying in`,
  is: "is, am, are, 's, 'm, 're, 'll be, will be, will, be, has, have, takes, take, taking, then, usually, now, also, only",
  self: "i, i'm, i'll, me, my, you",
});
