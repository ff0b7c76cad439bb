<script lang="ts">
  import { formatAmount } from '../../shared/lengths.ts';
  import type { OutputOf } from '../lib/api.svelte.ts';
  import { longDate, style } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { t, voice } from '../lib/say.svelte.ts';
  import { time } from '../lib/time.svelte.ts';

  const { body }: { body: string } = $props();

  const bodies = new Query('list_epoch_bodies', () => ({}));
  const facts = $derived(bodies.value?.bodies.find((each) => each.body === body));
  const clocks = (['discovery', 'contact'] as const).map(
    (epoch) => new Query('epoch_time', () => (facts?.[epoch] ? { body, epoch, date: time.iso(1000) } : undefined)),
  );

  /** These sols have no noon to count from, so with a twelve-hour clock the time is written as a length. */
  function elapsed({ hour, minute, second, time: digits }: OutputOf<'epoch_time'>): string {
    if (style().hours === 24) return digits;
    const parts = [
      [hour, 'hour'],
      [minute, 'minute'],
      [second, 'second'],
    ] as const;
    return parts.map(([amount, unit]) => formatAmount(amount, unit, voice.language)).join(' ');
  }
</script>

{#if facts}
  <div class="epochs">
    {#each clocks as { value, error }, index (index)}
      {#if value && !error}
        <p>
          <span class="muted small">
            {value.epoch === 'discovery' ? t('Discovery epoch clock') : t('Contact epoch clock')}
          </span>
          {t('{date}, {time}', { date: value.date, time: elapsed(value) })}
          <span class="muted small">
            {t('From {date}. {event}.', { date: longDate(Date.parse(value.epochIso)), event: value.epochEvent ?? '' })}
          </span>
        </p>
      {/if}
    {/each}
    <p class="about muted small">
      {t('Epoch clocks count Earth hours, {hours} to a sol, and do not follow the Sun.', { hours: facts.hoursPerSol })}
    </p>
  </div>
{/if}

<style>
  .epochs {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: repeat(auto-fit, minmax(min(280px, 100%), 1fr));
    gap: 8px 16px;
    padding-top: 12px;
    border-top: 1px solid var(--line);
    font-variant-numeric: tabular-nums;
  }

  p {
    display: grid;
    align-content: start;
  }

  .about {
    grid-column: 1 / -1;
  }
</style>
