import { z } from 'zod';
import { replyLines } from '../../../shared/text.ts';
import { speakerFor } from '../../app/say.ts';
import { findWorld } from '../../engine/bodies/catalog.ts';
import { SKY_KINDS } from '../../engine/sky/sky-event.ts';
import { skyEvents } from '../../engine/sky/sky-events.ts';
import { accuracyWarnings } from '../../engine/time/validity.ts';
import { parsedText } from '../../util/schema-errors.ts';
import { defineAction } from '../framework/action.ts';
import { daysFrom, instantOrNow, notes, searchDays } from '../framework/fields.ts';
import { line, location, present, skyEvent, watcherAt } from './present.ts';

export const listSkyEvents = defineAction({
  name: 'sky_events',
  description:
    "Moon phases, eclipses, the seasons of Earth and Mars, the planets' oppositions and elongations, and blackouts.",
  input: z.object({
    from: instantOrNow,
    days: searchDays(90),
    kinds: z.array(z.enum(SKY_KINDS)).max(30).optional().describe("Default: all. equinox and solstice are Earth's."),
    body: parsedText(findWorld).optional().describe('Only the events of this body.'),
    location,
  }),
  output: z.object({ events: z.array(skyEvent), notes }),
  files: { txt: ({ events }) => replyLines(events.map(({ local, title, note }) => line(local, title, note))) },
  example: { from: '2027-01-01', days: 365, kinds: ['lunar_eclipse', 'solar_eclipse'] },
  isHeavy: ({ days }) => days > 100,
  run({ from, days, kinds = [...SKY_KINDS], body, ...input }, context) {
    const window = daysFrom(from ?? context.nowMs(), days);
    const watcher = watcherAt(input.location, context);
    return {
      events: skyEvents(window, kinds, body).map((event) => present(event, watcher, context)),
      notes: [
        ...new Set([...accuracyWarnings(window.startMs), ...accuracyWarnings(window.endMs)].map(speakerFor(context))),
      ],
    };
  },
});
