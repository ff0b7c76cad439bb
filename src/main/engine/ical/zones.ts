// Finds the clock that a TZID means.
import { msgWithId, quoted, type Message } from '../../../shared/message.ts';
import { HOUR_MS, MINUTE_MS } from '../../../shared/units.ts';
import { unlessRefused } from '../../util/errors.ts';
import { memoize } from '../../util/memo.ts';
import { ZoneClock } from '../clocks/zone-clock.ts';
import { BundledZone, lookUpZone } from '../time/zones.ts';
import { all, textOf, type Component } from './components.ts';
import { readRecurrence } from './recurrence.ts';
import { brokenEvent, instantOf, parseWallValue } from './values.ts';

export interface ZoneNames {
  /** Returns the zone that Windows or CLDR calls so. */
  readonly exact: (name: string) => string | undefined;
  /** Returns the zone of any other description, such as a list of cities. */
  readonly likely: (name: string) => string | undefined;
}

const DEFINED_YEARS = { startMs: Date.UTC(1970, 0), endMs: Date.UTC(2100, 0) };

function offsetMs(observance: Component, name: string): number {
  const [, sign, hours, minutes] = /^([+-])(\d\d):?(\d\d)/.exec(textOf(observance, name)) ?? [];
  if (!sign) throw brokenEvent(msgWithId('calendar.no_offset', 'Its zone has no offset.'));
  return (sign === '-' ? -1 : 1) * (Number(hours) * HOUR_MS + Number(minutes) * MINUTE_MS);
}

/** Builds a zone from the file's own VTIMEZONE. */
function definedZone(name: string, { children }: Component): BundledZone | undefined {
  const changes = children
    .flatMap((observance) => {
      const [fromMs, toMs] = [offsetMs(observance, 'TZOFFSETFROM'), offsetMs(observance, 'TZOFFSETTO')];
      const { localMs } = parseWallValue(textOf(observance, 'DTSTART'));
      const onsets = [
        localMs,
        ...all(observance, 'RDATE').flatMap(({ value }) =>
          value.split(',').map((date) => parseWallValue(date).localMs),
        ),
        ...all(observance, 'RRULE')
          .filter(({ value }) => /FREQ=YEARLY/i.test(value))
          .flatMap(({ value }) => readRecurrence(value, localMs, (utcMs) => utcMs + fromMs).startsIn(DEFINED_YEARS)),
      ];
      return onsets.map((onsetMs) => ({ atMs: onsetMs - fromMs, fromMs, toMs }));
    })
    .sort((a, b) => a.atMs - b.atMs);
  if (!changes[0]) return undefined;
  return new BundledZone(name, {
    endsMs: [...changes.map(({ atMs }) => atMs), Infinity],
    offsetsMs: [changes[0].fromMs, ...changes.map(({ toMs }) => toMs)],
    abbreviations: [],
  });
}

/** Some programs put a path before the name, as in /mozilla.org/20070129_1/Europe/Berlin. */
export function bundledZone(name: string | undefined): BundledZone | undefined {
  const parts = name?.split('/') ?? [];
  const endings = [3, 2, 1]
    .filter((count) => count > 1 || parts.length === 1)
    .map((count) => parts.slice(-count).join('/'));
  return endings.flatMap((ending) => (ending ? (unlessRefused(() => lookUpZone(ending)) ?? []) : []))[0];
}

const signatureOf = (definition: Component): string =>
  JSON.stringify(definition, (_key, value: unknown) => (value instanceof Map ? [...value] : value));

interface Meaning {
  readonly clock: ZoneClock;
  /** The other rules for the same name, which were not used. */
  readonly rival?: ZoneClock;
  readonly isFilesOwn?: boolean;
}

type ClockFinder = (tzid: string, localMs: number) => ZoneClock;

/** Returns a maker of finders, one for each calendar of a file. `note` is told of each guess and each disagreement. */
export function zoneFinders(
  allDefinitions: readonly Component[],
  names: ZoneNames,
  note: (note: Message) => void,
): (definitions: readonly Component[], fallback: ZoneClock) => ClockFinder {
  const byName = new Map(allDefinitions.toReversed().map((each) => [textOf(each, 'TZID'), each]));
  // A CalDAV server repeats the same definition for each event.
  const meanings = new Map<string, Meaning>();

  function meaningOf(tzid: string, definition: Component | undefined, fallback: ZoneClock): Meaning {
    const ours =
      bundledZone(tzid) ??
      bundledZone(names.exact(tzid)) ??
      (definition && bundledZone(textOf(definition, 'X-LIC-LOCATION')));
    const own = definition && unlessRefused(() => definedZone(tzid, definition));
    // A file's definition of a place is as old as the event, so ours wins. But "EST" and "GMT+1" name no place, and
    // Outlook numbers a name that it has used for two zones.
    const isLoose = /^[A-Z]{2,5}$|^(?:UTC|GMT)? ?[+-]\d/.test(tzid) || byName.has(`${tzid} 1`);
    const [zone, rival] = own && (isLoose || !ours) ? [own, ours] : [ours, own];
    if (zone) return { clock: new ZoneClock(zone), rival: rival && new ZoneClock(rival), isFilesOwn: zone === own };
    const likely = bundledZone(names.likely(tzid)) ?? fallback.zone;
    note(
      msgWithId(
        'calendar.undefined_zone',
        'The calendar does not define the zone {zone}, which is taken to be {assumed}.',
        { zone: quoted(tzid), assumed: likely.name },
      ),
    );
    return { clock: new ZoneClock(likely) };
  }

  return (definitions, fallback) => {
    const find = memoize((tzid: string) => {
      const definition = definitions.find((each) => textOf(each, 'TZID') === tzid) ?? byName.get(tzid);
      const key = `${tzid} ${definition ? signatureOf(definition) : fallback.id}`;
      if (!meanings.has(key)) meanings.set(key, meaningOf(tzid, definition, fallback));
      return meanings.get(key) as Meaning;
    });
    return (tzid, localMs) => {
      const { clock, rival, isFilesOwn } = find(tzid);
      if (rival && instantOf({ clock, localMs }) !== instantOf({ clock: rival, localMs }))
        note(
          isFilesOwn
            ? msgWithId(
                'calendar.own_zone_rules',
                "The calendar's rules for the zone {zone} differ from Orrery's. The calendar's are used.",
                { zone: quoted(tzid) },
              )
            : msgWithId(
                'calendar.bundled_zone_rules',
                "The calendar's rules for the zone {zone} differ from Orrery's. Orrery's are used.",
                { zone: quoted(tzid) },
              ),
        );
      return clock;
    };
  };
}
