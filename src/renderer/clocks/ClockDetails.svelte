<script lang="ts">
  import { msgWithId, weekdayNamed } from '../../shared/message.ts';
  import { capitalize } from '../../shared/text.ts';
  import { HOUR_MS } from '../../shared/units.ts';
  import type { Clock } from '../lib/api.svelte.ts';
  import { bodyTitle } from '../lib/body-look.ts';
  import { clockText, clockTime, coordinates, decimal, lightDelay, longDate } from '../lib/format.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { localMsAt } from '../lib/time.svelte.ts';
  import Facts, { type Fact } from '../ui/Facts.svelte';

  const { clock }: { clock: Clock } = $props();

  const seasonName = (season: string): string =>
    t('{season, select, spring {Spring} summer {Summer} autumn {Autumn} other {Winter}}', { season });

  function factsOf({ reading, light, clockChange, work, moonPhase, weekday }: Clock): Fact[] {
    const isEarth = reading.planet === 'earth';
    const { sunElevationDeg, season, polar } = reading;
    const degrees = Math.round(Math.abs(sunElevationDeg));
    const date = { year: String(reading.yearNumber), day: String(reading.dayInYear) };
    const beforeChangeMs =
      clockChange && localMsAt({ ...clock, clockChange: null }, Date.parse(reading.utcIso), clockChange.atMs);
    return [
      [
        t('Sunrise and sunset'),
        polar
          ? polar === 'day'
            ? t('The Sun does not set')
            : t('The Sun does not rise')
          : [reading.sunriseTime, reading.sunsetTime]
              .map((time) => (time ? clockText(time) : say(msgWithId('sun.no_rise_or_set', 'none'))))
              .join(' – '),
      ],
      [t('Time by a sundial'), clockTime(reading.trueSolarHour * HOUR_MS)],
      [
        bodyTitle('sun'),
        sunElevationDeg < 0
          ? t('{degrees}° below the horizon', { degrees })
          : t('{degrees}° above the horizon', { degrees }),
      ],
      [t('Season'), season && seasonName(season)],
      [t('Solar longitude (Ls)'), !isEarth && season && `${decimal(reading.solarLongitude, 1)}°`],
      [t('Time zone'), isEarth && `${reading.zoneId}, UTC${reading.utcOffset}`],
      [
        clockChange && clockChange.shiftMinutes > 0 ? t('Clocks go forward') : t('Clocks go back'),
        beforeChangeMs !== null &&
          t('{date}, {time}', { date: longDate(beforeChangeMs), time: clockTime(beforeChangeMs) }),
      ],
      [
        reading.planet === 'mars' ? t('Mars Year') : t('Year since 2000'),
        !isEarth &&
          (work.followsUtc
            ? t('{year}, day {day}', date)
            : t('{year}, day {day} ({weekday})', { ...date, weekday: weekdayNamed(weekday, 'shortWeekday') })),
      ],
      [t('Phase, seen from Earth'), moonPhase && capitalize(moonPhase)],
      [t('Mars Sol Date'), reading.marsSolDate !== undefined && decimal(reading.marsSolDate, 3)],
      [t('Darian date'), reading.darian, true],
      [t('A signal from Earth takes'), light && lightDelay(light.oneWaySeconds)],
      [t('Position'), coordinates(reading.latitude, reading.longitude)],
    ];
  }
</script>

<Facts facts={factsOf(clock)} />
