<script lang="ts">
  import { capitalize } from '../../shared/text.ts';
  import { HOUR_MS } from '../../shared/units.ts';
  import type { Clock } from '../lib/api.svelte.ts';
  import { clockText, clockTime, coordinates, lightDelay, longDate } from '../lib/format.ts';
  import { localMsAt } from '../lib/time.svelte.ts';
  import Facts, { type Fact } from '../ui/Facts.svelte';

  const { clock }: { clock: Clock } = $props();

  function factsOf({ reading, light, clockChange, work, moonPhase }: Clock): Fact[] {
    const isEarth = reading.planet === 'earth';
    const { sunElevationDeg, season, polar } = reading;
    const beforeChangeMs =
      clockChange && localMsAt({ ...clock, clockChange: null }, Date.parse(reading.utcIso), clockChange.atMs);
    return [
      [
        'Sunrise and sunset',
        polar
          ? polar === 'day'
            ? 'The Sun does not set'
            : 'The Sun does not rise'
          : [reading.sunriseTime, reading.sunsetTime].map((time) => (time ? clockText(time) : 'none')).join(' – '),
      ],
      ['Time by a sundial', clockTime(reading.trueSolarHour * HOUR_MS)],
      ['Sun', `${Math.abs(sunElevationDeg).toFixed(0)}° ${sunElevationDeg < 0 ? 'below' : 'above'} the horizon`],
      ['Season', season && capitalize(season)],
      ['Solar longitude (Ls)', !isEarth && season && `${reading.solarLongitude.toFixed(1)}°`],
      ['Time zone', isEarth && `${reading.zoneId}, UTC${reading.utcOffset}`],
      [
        clockChange && clockChange.shiftMinutes > 0 ? 'Clocks go forward' : 'Clocks go back',
        beforeChangeMs !== null && `${longDate(beforeChangeMs)}, ${clockTime(beforeChangeMs)}`,
      ],
      [
        reading.planet === 'mars' ? 'Mars Year' : 'Year since 2000',
        !isEarth && `${reading.yearNumber}, day ${reading.dayInYear}${work.followsUtc ? '' : ` (${reading.dowShort})`}`,
      ],
      ['Phase, seen from Earth', moonPhase && capitalize(moonPhase)],
      ['Mars Sol Date', reading.marsSolDate?.toFixed(3)],
      ['Darian date', reading.darian],
      ['A signal from Earth takes', light && lightDelay(light.oneWaySeconds)],
      ['Position', coordinates(reading.latitude, reading.longitude)],
    ];
  }
</script>

<Facts facts={factsOf(clock)} />
