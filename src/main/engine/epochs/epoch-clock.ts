// PlanetaryTime's convention: Earth-length hours, counted from an event. These clocks do not follow the Sun.
import { listOf, msg, type Message } from '../../../shared/message.ts';
import { HOUR_MS, MINUTE_MS, SECOND_MS } from '../../../shared/units.ts';
import { formatInstant } from '../../../shared/wall-clock.ts';
import { InputError } from '../../util/errors.ts';
import { bodyNamed, isMoon, planetOf, type BodyId, type WorldId } from '../bodies/catalog.ts';
import { EPOCH_EVENTS } from './epoch-events.ts';
import data from './epoch-data.json' with { type: 'json' };

export interface EpochEvent {
  /** The epoch starts at 00:00 UTC on this date. */
  readonly date: string;
  readonly event: keyof typeof EPOCH_EVENTS;
}

export interface EpochData {
  /** These two are PlanetaryTime's table, which stands even where the periods below would give another figure. */
  readonly hoursPerSol: number;
  readonly solsPerYear: number;
  readonly rotationHours: number;
  readonly orbitDays: number;
  readonly discovery: EpochEvent;
  /** The first landing. */
  readonly contact: EpochEvent | null;
}

export interface EpochBody extends EpochData {
  readonly body: WorldId;
  /** All of the table's moons are tidally locked. */
  readonly tidallyLocked: boolean;
}

/** Each planet's moons are in the order of PlanetaryTime's indexes, which has Titan before Enceladus. */
export const EPOCH_BODIES: readonly EpochBody[] = (Object.entries(data) as [WorldId, EpochData][]).map(
  ([body, facts]) => ({
    body,
    tidallyLocked: isMoon(body),
    ...facts,
  }),
);

export function epochMoons(planet: WorldId): EpochBody[] {
  return EPOCH_BODIES.filter(({ body }) => body !== planet && planetOf(body) === planet);
}

export function epochBody(body: BodyId): EpochBody {
  const found = EPOCH_BODIES.find((each) => each.body === body);
  if (found) return found;
  const bodies = EPOCH_BODIES.map((each) => each.body).join(', ');
  throw new InputError(
    'epoch_unavailable',
    msg('{body} has no epoch clock. These have: {bodies}.', { body: bodyNamed(body), bodies }),
  );
}

export function epochMoon({ body }: EpochBody, index: number): EpochBody {
  const moons = epochMoons(body);
  const found = moons[index];
  if (found) return found;
  const choices = moons.map((moon, position) =>
    msg('{name} ({detail})', { name: position, detail: bodyNamed(moon.body) }),
  );
  throw new InputError(
    'out_of_range',
    choices.length > 0
      ? msg('{body} has the moons {moons}.', { body: bodyNamed(body), moons: listOf(choices, 'comma') })
      : msg('{body} has no moons.', { body: bodyNamed(body) }),
  );
}

export type EpochChoice = 'discovery' | 'contact' | number;

export interface Epoch {
  readonly kind: 'discovery' | 'contact' | 'custom';
  readonly startMs: number;
  readonly event: Message | null;
}

export function epochOf(body: EpochBody, choice: EpochChoice): Epoch {
  if (typeof choice === 'number') return { kind: 'custom', startMs: choice, event: null };
  const known = body[choice];
  if (known) return { kind: choice, startMs: Date.parse(known.date), event: EPOCH_EVENTS[known.event] };
  throw new InputError(
    'epoch_unavailable',
    msg('Nothing has landed on {body}, so it has no contact epoch. Use discovery.', { body: bodyNamed(body.body) }),
  );
}

/** All parts of an epoch time count from 0. */
export interface EpochTime {
  readonly year: number;
  readonly sol: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
}

export function toEpochTime({ hoursPerSol, solsPerYear }: EpochBody, epoch: Epoch, utcMs: number): EpochTime {
  const elapsedMs = utcMs - epoch.startMs;
  if (elapsedMs < 0) {
    throw new InputError(
      'date_precedes_epoch',
      msg(
        '{kind, select, discovery {That date is before the discovery epoch, {start}.} contact {That date is before the contact epoch, {start}.} other {That date is before the custom epoch, {start}.}}',
        { kind: epoch.kind, start: formatInstant(epoch.startMs) },
      ),
    );
  }
  const hours = Math.floor(elapsedMs / HOUR_MS);
  const sols = Math.floor(hours / hoursPerSol);
  return {
    year: Math.floor(sols / solsPerYear),
    sol: sols % solsPerYear,
    hour: hours % hoursPerSol,
    minute: Math.floor(elapsedMs / MINUTE_MS) % 60,
    second: Math.floor(elapsedMs / SECOND_MS) % 60,
  };
}

export function fromEpochTime({ hoursPerSol, solsPerYear, body }: EpochBody, epoch: Epoch, time: EpochTime): number {
  for (const [field, count] of [
    ['sol', solsPerYear],
    ['hour', hoursPerSol],
  ] as const) {
    if (time[field] >= count) {
      throw new InputError(
        'out_of_range',
        msg('On {body}, {field} runs from 0 to {last}, not to {given}.', {
          body: bodyNamed(body),
          field,
          last: count - 1,
          given: time[field],
        }),
        field,
      );
    }
  }
  const hours = (time.year * solsPerYear + time.sol) * hoursPerSol + time.hour;
  return epoch.startMs + hours * HOUR_MS + time.minute * MINUTE_MS + time.second * SECOND_MS;
}
