import type { Writing } from '../engine/reading/placing/describe.ts';
import { readTimes } from '../engine/reading/times-in-text.ts';
import { loadGazetteer } from '../host/city-list.ts';
import { unlessRefused } from '../util/errors.ts';
import { boundedCache } from '../util/memo.ts';
import type { Context } from './context.ts';
import { speakerFor } from './say.ts';
import { timeStyle } from './time-style.ts';

const zonesByName = boundedCache<string[]>(2000);

/** The reader itself is asked, without the user's own labels, so that anyone's Orrery can read back what is written. */
function zonesOf(name: string): string[] {
  return zonesByName(name, () => {
    const read = unlessRefused(() =>
      readTimes(`12:00 ${name}`, { known: { saved: () => [], gazetteer: loadGazetteer } }),
    );
    const [time] = read?.proposals ?? [];
    const reading = read?.unread.length === 0 && !time?.day ? time?.place?.reading : undefined;
    return reading ? [reading.place, ...reading.others].flatMap(({ location }) => location.tz ?? []) : [];
  });
}

export function writingFor(context: Context, nowMs = context.nowMs()): Writing {
  return { style: timeStyle(context), say: speakerFor(context), nowMs, zonesOf };
}
