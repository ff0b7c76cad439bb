<script lang="ts">
  import { msg } from '../../shared/message.ts';
  import { DAY_MS } from '../../shared/units.ts';
  import { formatInstant } from '../../shared/wall-clock.ts';
  import { bodyLook, bodyTitle } from '../lib/body-look.ts';
  import { longDate, shortDate } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { t } from '../lib/say.svelte.ts';
  import { floorTo, time } from '../lib/time.svelte.ts';
  import LineChart from '../ui/LineChart.svelte';
  import Sentence from '../ui/Sentence.svelte';

  const PLANETS = ['mercury', 'venus', 'mars', 'jupiter', 'saturn', 'uranus', 'neptune', 'pluto'];
  const MONTH_MS = 30 * DAY_MS;

  let to = $state('mars');
  const span = $derived({ to, start: formatInstant(floorTo(time.ms, MONTH_MS) - MONTH_MS), days: 730 });
  const delays = new Query('light_delays', () => span);
  const blocked = new Query('list_conjunctions', () => span);
  const conjunctions = $derived(blocked.value?.conjunctions ?? []);
  const next = $derived(conjunctions.find(({ endMs }) => endMs > time.ms));
</script>

{#snippet planet()}
  <select bind:value={to}>
    {#each PLANETS as id (id)}<option value={id}>{bodyTitle(id)}</option>{/each}
  </select>
{/snippet}

<section class="card stack" aria-label={t('Light delay')}>
  <label class="toolbar">
    <Sentence message={msg('Minutes of delay from Earth to {planet}', { planet: '' })} parts={{ planet }} />
  </label>
  {#if delays.value}
    <LineChart
      label={t('One-way light delay over two years')}
      points={delays.value.points.map(({ atMs, oneWaySeconds }) => [atMs, oneWaySeconds / 60])}
      colour={bodyLook(to).colour}
      bands={conjunctions}
      cursorMs={floorTo(time.ms, DAY_MS / 4)}
      fromZero
    />
  {/if}
  <p class="muted small">
    {next
      ? t('Shaded: the Sun blocks the link, next from {start} to {end}.', {
          start: shortDate(next.startMs),
          end: longDate(next.endMs),
        })
      : t('The Sun does not block the link again in these two years.')}
  </p>
</section>
