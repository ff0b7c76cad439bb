import { z } from 'zod';
import { inEnglish, type Say } from '../../../shared/format-message.ts';
import { msg, quoted } from '../../../shared/message.ts';
import { formatInstant } from '../../../shared/wall-clock.ts';
import { speakerFor } from '../../app/say.ts';
import { bodyName, findBody, isMoon, planetOf } from '../../engine/bodies/catalog.ts';
import {
  EPOCH_BODIES,
  epochBody,
  epochMoon,
  epochMoons,
  epochOf,
  fromEpochTime,
  toEpochTime,
  type Epoch,
  type EpochBody,
  type EpochChoice,
  type EpochEvent,
} from '../../engine/epochs/epoch-clock.ts';
import { EPOCH_EVENTS } from '../../engine/epochs/epoch-events.ts';
import { parseInstant } from '../../engine/time/instant.ts';
import { inField, InputError } from '../../util/errors.ts';
import { nameKey } from '../../util/names.ts';
import { parsedText } from '../../util/schema-errors.ts';
import { defineAction } from '../framework/action.ts';

/** `titan`, or PlanetaryTime's `saturn[0]`. */
function parseEpochBody(text: string): EpochBody {
  const [, name = text, index] = /^(.+)\[(\d+)\]$/.exec(text.trim()) ?? [];
  const body = epochBody(findBody(name));
  return index === undefined ? body : epochMoon(body, Number(index));
}

function parseEpoch(text: string): EpochChoice {
  const key = nameKey(text);
  if (key === 'discovery' || key === 'contact') return key;
  if (/^\d/.test(key)) return parseInstant(text);
  throw new InputError(
    'invalid_value',
    msg('{text} is no epoch. Use discovery, contact or an instant.', { text: quoted(text) }),
  );
}

const whichClock = {
  body: parsedText(parseEpochBody).describe(
    'One of seven planets and 14 moons, or a moon by its index, as in saturn[0].',
  ),
  epoch: parsedText(parseEpoch).prefault('discovery').describe('discovery, contact (the first landing) or an instant.'),
};
const table = { hoursPerSol: z.int32(), solsPerYear: z.int32(), tidallyLocked: z.boolean() };

const epochReading = z
  .object({
    body: z.string(),
    utcIso: z.string(),
    epoch: z.enum(['discovery', 'contact', 'custom']),
    epochIso: z.string(),
    epochEvent: z.string().nullable(),
    year: z.int32(),
    sol: z.int32(),
    hour: z.int32(),
    minute: z.int32(),
    second: z.int32(),
    time: z.string(),
    date: z.string(),
    formatted: z.string(),
    ...table,
  })
  .meta({ title: 'EpochReading' });

function read(facts: EpochBody, epoch: Epoch, utcMs: number, say: Say): z.output<typeof epochReading> {
  const { body, hoursPerSol, solsPerYear, tidallyLocked } = facts;
  const reading = toEpochTime(facts, epoch, utcMs);
  const time = [reading.hour, reading.minute, reading.second].map((part) => String(part).padStart(2, '0')).join(':');
  const date = msg('Year {year}, Sol {sol}', { year: reading.year, sol: reading.sol });
  return {
    body,
    utcIso: formatInstant(utcMs),
    epoch: epoch.kind,
    epochIso: formatInstant(epoch.startMs),
    epochEvent: epoch.event && say(epoch.event),
    ...reading,
    time,
    date: say(date),
    formatted: `${inEnglish(date)}, ${time} (${bodyName(body)} / ${epoch.kind} epoch)`,
    hoursPerSol,
    solsPerYear,
    tidallyLocked,
  };
}

export const epochTime = defineAction({
  name: 'epoch_time',
  description: 'An epoch clock: Earth-length hours since a body was discovered or reached. It does not follow the Sun.',
  input: z.object({
    ...whichClock,
    date: parsedText(parseInstant).optional().describe('An ISO 8601 instant. Default: now.'),
  }),
  output: epochReading,
  example: { body: 'titan', epoch: 'contact' },
  run({ body, epoch: choice, date }, context) {
    const epoch = inField('epoch', () => epochOf(body, choice));
    return inField('date', () => read(body, epoch, date ?? context.nowMs(), speakerFor(context)));
  },
});

const count = (max: number, what: string): z.ZodDefault<z.ZodNumber> =>
  z.int().min(0).max(max).default(0).describe(`The ${what}, from 0.`);

export const epochToUtc = defineAction({
  name: 'epoch_to_utc',
  description: 'The instant at which an epoch clock shows a given time.',
  input: z.object({
    ...whichClock,
    year: count(1e8, 'year'),
    sol: count(1e6, 'sol'),
    hour: count(1e4, 'hour'),
    minute: count(59, 'minute'),
    second: count(59, 'second'),
  }),
  output: epochReading,
  example: { body: 'mars', year: 217, sol: 579, hour: 11 },
  run({ body, epoch: choice, ...time }, context) {
    const epoch = inField('epoch', () => epochOf(body, choice));
    const utcMs = fromEpochTime(body, epoch, time);
    if (utcMs >= Date.UTC(10_000, 0))
      throw new InputError('date_out_of_range', msg('That is after the year 9999 on Earth.'), 'year');
    return read(body, epoch, utcMs, speakerFor(context));
  },
});

const epochEvent = z.object({ date: z.string(), event: z.string() }).meta({ title: 'EpochEvent' });

export const listEpochBodies = defineAction({
  name: 'list_epoch_bodies',
  description: 'The bodies that have epoch clocks, with their periods and epochs.',
  input: z.object({ moonsOf: parsedText(parseEpochBody).optional().describe('A planet, to list only its moons.') }),
  output: z.object({
    bodies: z.array(
      z.object({
        body: z.string(),
        planet: z.string().nullable().describe('For a moon.'),
        moonIndex: z.int32().nullable(),
        ...table,
        rotationHours: z.number(),
        orbitDays: z.number(),
        discovery: epochEvent,
        contact: epochEvent.nullable(),
      }),
    ),
  }),
  example: { moonsOf: 'saturn' },
  run: ({ moonsOf }, context) => ({
    bodies: (moonsOf ? epochMoons(moonsOf.body) : EPOCH_BODIES).map((facts) => {
      const planet = isMoon(facts.body) ? planetOf(facts.body) : null;
      const say = speakerFor(context);
      const told = ({ date, event }: EpochEvent): z.output<typeof epochEvent> => ({
        date,
        event: say(EPOCH_EVENTS[event]),
      });
      return {
        ...facts,
        discovery: told(facts.discovery),
        contact: facts.contact && told(facts.contact),
        planet,
        moonIndex: planet && epochMoons(planet).indexOf(facts),
      };
    }),
  }),
});
