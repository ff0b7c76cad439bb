// A reminder's times of day, between the form's controls and the one field that the API has for them.

export interface TimeControls {
  /** The first time is in the user's own words, and may have a day. */
  time: string;
  /** A reminder that comes several times a day has the others here. */
  moreTimes: string[];
  /** One that repeats by hours or minutes stops each day at this time. */
  endTime: string;
}

/** Takes apart `2027-01-06 08:00, 20:00` or `2027-01-06 09:00-17:00`, as a saved reminder has them. `restyle` rewrites each time. */
export function readTimes(saved: string, restyle: (time: string) => string): TimeControls {
  const [first = '', ...moreTimes] = saved.split(', ');
  const [time = '', endTime = ''] = first.split(/(?<=:\d\d)-/);
  const shown = (text: string): string => text.replace(/\d\d:\d\d$/, restyle);
  return { time: shown(time), moreTimes: moreTimes.map(shown), endTime: shown(endTime) };
}

/** The user's words may be in any language, so they are joined by marks that every language reads. */
export function writeTimes({ time, moreTimes, endTime }: TimeControls, isStepped: boolean): string | undefined {
  if (time.trim() === '') return undefined;
  if (isStepped) return endTime.trim() === '' ? time : `${time} → ${endTime}`;
  return [time, ...moreTimes.filter((each) => each.trim() !== '')].join(' & ');
}
