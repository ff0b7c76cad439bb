// The words for a spacecraft, which its row, the popover, the tray and the box share.
import { msg, msgWithId, type Message } from './message.ts';
import { DAY_MS } from './units.ts';
import { parseWallTime } from './wall-clock.ts';

interface Distance {
  readonly distanceAu: number;
  readonly distanceKm: number;
}

/** These are wall times at home. */
interface SignalTimes {
  readonly sentLocal: string;
  readonly arrivesLocal: string;
  readonly answeredLocal: string;
}

export function distanceAway({ distanceAu, distanceKm }: Distance): Message {
  return distanceAu < 0.1
    ? msg('{distance, number} km away', { distance: Number(distanceKm.toPrecision(3)) })
    : msg('{distance, number} au away', { distance: Number(distanceAu.toPrecision(3)) });
}

/** "Tomorrow" would be misread while the clocks show another time than the present. */
function momentOf(local: string, sentLocal: string, isNow: boolean): Message {
  const localMs = parseWallTime(local);
  const day = Math.floor(localMs / DAY_MS);
  const days = day - Math.floor(parseWallTime(sentLocal) / DAY_MS);
  const time = { timeOfDayMs: localMs - day * DAY_MS };
  if (days === 0) return msgWithId('signal.same_day', 'at {time}', { time });
  if (days === 1 && isNow) return msgWithId('signal.tomorrow', 'tomorrow at {time}', { time });
  return msgWithId('signal.later_day', 'on {weekday} at {time}', { weekday: { day, form: 'weekday' }, time });
}

export function signalArrival({ sentLocal, arrivesLocal }: SignalTimes, isNow: boolean): Message {
  return msg('arrives {arrival}', { arrival: momentOf(arrivesLocal, sentLocal, isNow) });
}

export function signalSentence({ sentLocal, arrivesLocal, answeredLocal }: SignalTimes, isNow: boolean): Message {
  const arrival = momentOf(arrivesLocal, sentLocal, isNow);
  const answer = momentOf(answeredLocal, sentLocal, isNow);
  return isNow
    ? msg('A signal sent now arrives {arrival}, and its answer {answer}.', { arrival, answer })
    : msg('A signal sent at this time arrives {arrival}, and its answer {answer}.', { arrival, answer });
}
