// Finds the one wall time at which a weekly meeting costs least.
import { DAY_MS, MINUTE_MS, type Interval } from '../../../shared/units.ts';
import { WEEKDAY_IDS, type WeekdayId } from '../../../shared/weekdays.ts';
import { dayOf, occurrences } from '../clocks/clock.ts';
import { ZoneClock } from '../clocks/zone-clock.ts';
import { instantOf } from '../ical/values.ts';
import { countUpTo, mod } from '../math/numbers.ts';
import type { Place } from '../places/place.ts';
import { BurdenGauge } from './burden.ts';
import { CLASH_POINTS, weigh, type SeriesRules } from './series.ts';

export const WEEKS_IN_YEAR = 52;
const WEEK_MS = 7 * DAY_MS;
/** Of equal days the earlier in this list wins, since holidays and long weekends gather at the ends of a week. */
const PREFERRED_DAYS: readonly WeekdayId[] = ['tue', 'wed', 'thu', 'mon', 'fri', 'sat', 'sun'];
/** Events count against a time only if they take it in more than this share of the weeks. */
const STANDING_SHARE = 1 / 3;

export interface Attendee {
  readonly place: Place;
  /** This is the same place without its holidays, leave and trips. */
  readonly usual: Place;
  readonly isOptional: boolean;
}

interface FixedRules extends Omit<SeriesRules, 'optional'> {
  /** Without a time of day, the one that costs least is taken. */
  readonly timeOfDayMs?: number;
}

export interface FixedSeries {
  readonly weekday: WeekdayId;
  readonly timeOfDayMs: number;
  readonly meetings: Interval[];
}

/** Hours that follow another body's day drift through every Earth time. */
export const hasDriftingHours = ({ usual }: Attendee): boolean => !(usual.schedule.clock instanceof ZoneClock);

/** A calendar takes the time of every meeting from the first, so that one cannot lie in an hour that is skipped. */
function weeklyFrom(
  clock: ZoneClock,
  fromMs: number,
  weekday: WeekdayId,
  timeOfDayMs: number,
  count: number,
): number[] {
  const nowLocalMs = clock.localMs(fromMs);
  const day = dayOf(nowLocalMs) + mod(WEEKDAY_IDS.indexOf(weekday) - clock.weekday(nowLocalMs), 7);
  let firstMs = day * DAY_MS + timeOfDayMs;
  while ((occurrences(clock.resolve(firstMs))[0] ?? -Infinity) < fromMs) firstMs += WEEK_MS;
  return Array.from({ length: count }, (_, week) => instantOf({ clock, localMs: firstMs + week * WEEK_MS }));
}

function timesOfDay(stepMinutes: number): number[] {
  const stepMs = Math.ceil(15 / stepMinutes) * stepMinutes * MINUTE_MS;
  return Array.from({ length: Math.ceil(DAY_MS / stepMs) }, (_, index) => index * stepMs);
}

const sumOf = <Item>(items: readonly Item[], value: (item: Item) => number): number =>
  items.reduce((sum, item) => sum + value(item), 0);

interface Judge {
  pain(meetings: readonly Interval[]): number;
  fromWorkMs(meetings: readonly Interval[]): number;
}

function judgeOf(attendee: Attendee, window: Interval): Judge {
  const gauge = new BurdenGauge(attendee.usual.schedule, window);
  const events = attendee.place.busy?.within(window) ?? [];
  const eventEndsMs = events.map(({ endMs }) => endMs);
  const clashes = ({ startMs, endMs }: Interval): boolean =>
    (events[countUpTo(eventEndsMs, startMs)]?.startMs ?? Infinity) < endMs;
  return {
    pain(meetings) {
      const taken = meetings.filter(clashes);
      const standing = taken.length > STANDING_SHARE * meetings.length ? taken : [];
      return (
        sumOf(meetings, (meeting) => gauge.pain(meeting)) +
        sumOf(standing, ({ startMs, endMs }) => (CLASH_POINTS * (endMs - startMs)) / MINUTE_MS)
      );
    },
    fromWorkMs: (meetings) => sumOf(meetings, (meeting) => gauge.fromWorkMs(meeting)),
  };
}

interface Plan extends FixedSeries {
  /** These are the meetings if the series went on for a year. */
  readonly year: Interval[];
}

/** Costs this close differ only by rounding. */
const TIE = 1 + 1e-12;

/** Returns the plans that cost least in all. Most are given up after a few judges, as they cannot win any more. */
function cheapest(
  plans: readonly Plan[],
  judges: readonly Judge[],
  cost: (judge: Judge, plan: Plan) => number,
): Plan[] {
  let least = Infinity;
  const costs = plans.map((plan) => {
    let sum = 0;
    for (const judge of judges) if ((sum += cost(judge, plan)) > least * TIE) break;
    least = Math.min(least, sum);
    return sum;
  });
  return plans.filter((_plan, index) => (costs[index] as number) <= least * TIE);
}

/** Tries every weekday and time of day on `clock`, against people's usual hours in each week from `fromMs` on. */
export function planFixedSeries(
  attendees: readonly Attendee[],
  clock: ZoneClock,
  fromMs: number,
  rules: FixedRules,
): FixedSeries {
  const { weeks, durationMinutes } = rules;
  const judgedWeeks = Math.max(weeks, WEEKS_IN_YEAR);
  const times = rules.timeOfDayMs === undefined ? timesOfDay(rules.stepMinutes) : [rules.timeOfDayMs];
  let plans: Plan[] = (rules.weekday ? [rules.weekday] : PREFERRED_DAYS).flatMap((weekday) =>
    times.map((timeOfDayMs) => {
      const year = weeklyFrom(clock, fromMs, weekday, timeOfDayMs, judgedWeeks).map((startMs) => ({
        startMs,
        endMs: startMs + durationMinutes * MINUTE_MS,
      }));
      return { weekday, timeOfDayMs, year, meetings: year.slice(0, weeks) };
    }),
  );

  const window = { startMs: fromMs, endMs: fromMs + (judgedWeeks + 2) * WEEK_MS };
  const judgesOf = (belongs: (attendee: Attendee) => boolean): Judge[] =>
    attendees.filter(belongs).map((attendee) => judgeOf(attendee, window));
  const needed = judgesOf((each) => !each.isOptional && !hasDriftingHours(each));
  const optional = judgesOf((each) => each.isOptional && !hasDriftingHours(each));
  // Each step only chooses among the plans that those before it found equal.
  plans = cheapest(plans, needed, (judge, { meetings }) => weigh(judge.pain(meetings)));
  plans = cheapest(plans, optional, (judge, { meetings }) => weigh(judge.pain(meetings)));
  plans = cheapest(plans, needed, (judge, { year }) => weigh(judge.pain(year)));
  plans = cheapest(plans, [...needed, ...optional], (judge, { meetings }) => judge.fromWorkMs(meetings));
  // Hours that drift suit one time only by chance, which is no reason to take a worse weekday.
  plans = plans.filter(({ weekday }) => weekday === plans[0]?.weekday);
  plans = cheapest(plans, judgesOf(hasDriftingHours), (judge, { meetings }) => weigh(judge.pain(meetings)));
  const { weekday, timeOfDayMs, meetings } = plans[0] as Plan;
  return { weekday, timeOfDayMs, meetings };
}
