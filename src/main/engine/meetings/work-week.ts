import { msg, quoted } from '../../../shared/message.ts';
import { WEEKDAY_IDS, type WeekdayId } from '../../../shared/weekdays.ts';
import { InputError } from '../../util/errors.ts';
import { nameKey } from '../../util/names.ts';

export interface WorkWeek {
  readonly name: string;
  /** The weekdays ascend from 0, Monday. */
  readonly weekdays: readonly number[];
}

const NAMED_WEEKS: readonly WorkWeek[] = [
  { name: 'mon-fri', weekdays: [0, 1, 2, 3, 4] },
  { name: 'sun-thu', weekdays: [0, 1, 2, 3, 6] },
  { name: 'sat-thu', weekdays: [0, 1, 2, 3, 5, 6] },
  { name: 'mon-sat', weekdays: [0, 1, 2, 3, 4, 5] },
];

export function findWorkWeek(name: string): WorkWeek {
  const week =
    NAMED_WEEKS.find((each) => each.name === name) ?? NAMED_WEEKS.find((each) => nameKey(each.name) === nameKey(name));
  if (week) return week;
  const names = NAMED_WEEKS.map((each) => each.name).join(', ');
  throw new InputError(
    'unknown_work_week',
    msg('Unknown work week {name}. Use one of {choices}, or list any days in workDays.', {
      name: quoted(name),
      choices: names,
    }),
  );
}

export function isNamedWeek(week: WorkWeek): boolean {
  return NAMED_WEEKS.includes(week);
}

export function weekOf(days: readonly WeekdayId[]): WorkWeek {
  const weekdays = WEEKDAY_IDS.flatMap((id, weekday) => (days.includes(id) ? weekday : []));
  const name = weekdays.map((weekday) => WEEKDAY_IDS[weekday]).join(',');
  return NAMED_WEEKS.find((week) => week.weekdays.join() === weekdays.join()) ?? { name, weekdays };
}
