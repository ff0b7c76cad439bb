// Finds the clock that a TZID means.
import { HOUR_MS, MINUTE_MS } from '../../../shared/units.ts';
import { quote, unlessRefused } from '../../util/errors.ts';
import { memoize } from '../../util/memo.ts';
import { ZoneClock } from '../clocks/zone-clock.ts';
import { BundledZone, lookUpZone } from '../time/zones.ts';
import { all, textOf, type Component } from './components.ts';
import { readRecurrence } from './recurrence.ts';
import { brokenEvent, parseWallValue } from './values.ts';

export interface ZoneNames {
  /** Returns the zone that Windows or CLDR calls so. */
  readonly exact: (name: string) => string | undefined;
  /** Returns the zone of any other description, such as a list of cities. */
  readonly likely: (name: string) => string | undefined;
}

const DEFINED_YEARS = { startMs: Date.UTC(1970, 0), endMs: Date.UTC(2100, 0) };

function offsetMs(observance: Component, name: string): number {
  const [, sign, hours, minutes] = /^([+-])(\d\d):?(\d\d)/.exec(textOf(observance, name)) ?? [];
  if (!sign) throw brokenEvent('Its zone has no offset.');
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

/** Our rules win over a VTIMEZONE of the same name, which is as old as the event. `note` is told of each guess. */
export function zoneFinder(
  definitions: readonly Component[],
  names: ZoneNames,
  fallback: ZoneClock,
  note: (text: string) => void,
): (tzid: string) => ZoneClock {
  return memoize((tzid: string) => {
    const definition = definitions.find((each) => textOf(each, 'TZID') === tzid);
    const known =
      bundledZone(tzid) ??
      bundledZone(names.exact(tzid)) ??
      (definition &&
        (bundledZone(textOf(definition, 'X-LIC-LOCATION')) ?? unlessRefused(() => definedZone(tzid, definition))));
    if (known) return new ZoneClock(known);
    const zone = bundledZone(names.likely(tzid)) ?? fallback.zone;
    note(`The calendar does not define the zone ${quote(tzid)}, which is taken to be ${zone.name}.`);
    return new ZoneClock(zone);
  });
}
