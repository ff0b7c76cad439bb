import { DateTime, FixedOffsetZone, Zone, type ZoneOffsetFormat } from 'luxon';
import { msg, quoted, sentences } from '../../../shared/message.ts';
import { HOUR_MS, MINUTE_MS } from '../../../shared/units.ts';
import { ENGLISH } from '../../../shared/wall-clock.ts';
import { InputError } from '../../util/errors.ts';
import { lazy, memoize } from '../../util/memo.ts';
import { closestName, nameKey } from '../../util/names.ts';
import { countUpTo } from '../math/numbers.ts';
import { zoneNames, zoneRules, type ZoneRules } from './zone-rules.ts';

/** A stretch of time with one offset. */
export interface Period {
  /** The last period ends at Infinity. */
  readonly endMs: number;
  readonly offsetMs: number;
  readonly toUtcMs: (localMs: number) => number;
}

/** A Luxon zone on the rules that ship with the app, because those of runtimes lag behind tzdata. */
export class BundledZone extends Zone<true> {
  readonly #name: string;
  readonly rules: ZoneRules;

  constructor(name: string, rules: ZoneRules) {
    super();
    this.#name = name;
    this.rules = rules;
  }

  override get type(): string {
    return 'bundled';
  }

  override get name(): string {
    return this.#name;
  }

  override get isValid(): true {
    return true;
  }

  override get isUniversal(): boolean {
    return this.rules.endsMs.length === 1;
  }

  override equals(other: Zone): boolean {
    return other instanceof BundledZone && other.name === this.name;
  }

  /** Luxon counts an offset in minutes. */
  override offset(utcMs: number): number {
    return this.periodAt(utcMs).offsetMs / MINUTE_MS;
  }

  override formatOffset(utcMs: number, format: ZoneOffsetFormat): string {
    return FixedOffsetZone.instance(this.offset(utcMs)).formatOffset(utcMs, format);
  }

  /** Returns `CDT`, or `UTC+05:45` where tzdata has no letters. */
  override offsetName(utcMs: number): string {
    const abbreviation = this.rules.abbreviations[countUpTo(this.rules.endsMs, utcMs)] ?? '';
    return /^[A-Za-z]/.test(abbreviation) ? abbreviation : `UTC${this.formatOffset(utcMs, 'short')}`;
  }

  /** ZoneClock, which the meeting sweep runs on, needs to know when an offset ends. Luxon cannot tell that. */
  periodAt(utcMs: number): Period {
    const index = countUpTo(this.rules.endsMs, utcMs);
    const offsetMs = this.rules.offsetsMs[index] as number;
    return { endMs: this.rules.endsMs[index] ?? Infinity, offsetMs, toUtcMs: (localMs) => localMs - offsetMs };
  }
}

export function zonedTime(utcMs: number, zone: BundledZone): DateTime<true> {
  return DateTime.fromMillis(utcMs, { ...ENGLISH, zone }) as DateTime<true>;
}

const namedZone = memoize((name: string) => new BundledZone(name, zoneRules(name)));
const namesByLowerCase = lazy(() => new Map(zoneNames().map((name) => [name.toLowerCase(), name])));

const LARGEST_OFFSET_MINUTES = 14 * 60;

export function fixedZone(offsetMinutes: number): BundledZone {
  if (offsetMinutes === 0) return namedZone('UTC');
  if (Math.abs(offsetMinutes) > LARGEST_OFFSET_MINUTES) {
    throw new InputError('unknown_zone', msg('An offset on Earth lies between UTC-14 and UTC+14.'));
  }
  const offsetMs = offsetMinutes * MINUTE_MS;
  return new BundledZone(`UTC${FixedOffsetZone.instance(offsetMinutes).formatOffset(0, 'short')}`, {
    endsMs: [Infinity],
    offsetsMs: [offsetMs],
    abbreviations: [''],
  });
}

/** Minutes east in `UTC+5:45`, `GMT-3`, `+0530`, `UTC+5.30` or `UTC+5.5`. A space stands for the "+" that a URL lost. */
export function parseOffsetMinutes(text: string): number | undefined {
  const match =
    /^(?:(?:UTC|GMT) ?([+−-]| )|([+−-])) ?(\d{1,2})(?:(?::?|[.h](?=00|30|45))([0-5]\d)|[.,](0|25|50?|75))?$/i.exec(
      text.trim(),
    );
  if (!match) return undefined;
  const [, prefixedSign, bareSign, hours, minutes = '0', decimals = '0'] = match;
  const magnitude = (Number(`${hours}.${decimals}`) * HOUR_MS) / MINUTE_MS + Number(minutes);
  return /[−-]/.test(prefixedSign ?? bareSign ?? '') ? -magnitude : magnitude;
}

/** The city in a zone's name: `Buenos Aires` for `America/Argentina/Buenos_Aires`. */
export function zoneCity(name: string): string {
  return name.startsWith('Etc/GMT') ? name : name.slice(name.lastIndexOf('/') + 1).replaceAll('_', ' ');
}

/** Finds a zone by a current or former IANA name in any letter case, or by its offset. */
export function lookUpZone(text: string): BundledZone | undefined {
  const typed = text.trim().toLowerCase();
  const names = namesByLowerCase();
  const name = names.get(typed) ?? names.get(typed.replaceAll(' ', '_')) ?? names.get(typed.replace(' ', '+'));
  if (name !== undefined) return namedZone(name);
  const offsetMinutes = parseOffsetMinutes(text);
  return offsetMinutes === undefined ? undefined : fixedZone(offsetMinutes);
}

/** Finds a zone as `lookUpZone` does, or refuses the text and suggests a name. */
export function findZone(text: string): BundledZone {
  const zone = lookUpZone(text);
  if (zone) return zone;

  const typedCity = nameKey(zoneCity(text));
  const guess = zoneNames().find((known) => nameKey(zoneCity(known)) === typedCity) ?? closestName(text, zoneNames());
  const fix = guess
    ? msg('Did you mean {name}?', { name: guess })
    : msg('Use an IANA name such as Europe/Berlin, or an offset such as UTC+5:45.');
  throw new InputError('unknown_zone', sentences(msg('Unknown zone {name}.', { name: quoted(text) }), fix));
}
