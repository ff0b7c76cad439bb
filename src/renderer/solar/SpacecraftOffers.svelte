<script lang="ts">
  import { placeNamed } from '../../shared/message.ts';
  import { DAY_MS, MINUTE_MS, type Interval } from '../../shared/units.ts';
  import { longDate, roughDuration } from '../lib/format.ts';
  import { t } from '../lib/say.svelte.ts';
  import { floorTo } from '../lib/time.svelte.ts';
  import GoToList from './GoToList.svelte';
  import { placedSpan, type KnownBody } from './spacecraft.ts';

  interface Props {
    craft: KnownBody;
    utcMs: number;
    /** These are missing while they are being looked for. */
    blackouts: { found: readonly Interval[]; untilMs: number } | undefined;
    dateOf: (utcMs: number) => string;
    ongo: (utcMs: number) => void;
  }

  const { craft, utcMs, blackouts, dateOf, ongo }: Props = $props();

  const span = $derived(placedSpan(craft));
  const isEarly = $derived(utcMs < span.startMs);
  const isLate = $derived(utcMs > span.endMs);
  const next = $derived(blackouts?.found.find(({ startMs }) => startMs > utcMs));
  /** The ends of a span are dated as the API's notes date them. */
  const dayOf = (endMs: number): number => Math.round(endMs / DAY_MS);
</script>

{#if isEarly || isLate}
  {@const day = dayOf(isEarly ? span.startMs : span.endMs)}
  {@const atMs = isEarly ? floorTo(span.startMs, MINUTE_MS) + MINUTE_MS : floorTo(span.endMs, MINUTE_MS)}
  <p class="warning" role="status">
    {isEarly
      ? t('The trajectory of {name} starts on {date}.', { name: placeNamed(craft.name), date: { day } })
      : t('The trajectory of {name} ends on {date}.', { name: placeNamed(craft.name), date: { day } })}
  </p>
  <GoToList
    stops={[
      { atMs, title: isEarly ? t('First known position') : t('Last known position'), when: longDate(day * DAY_MS) },
    ]}
    {ongo}
  />
{:else if next}
  <GoToList
    stops={[
      {
        atMs: floorTo((next.startMs + next.endMs) / 2, MINUTE_MS),
        title: t('Next blackout'),
        when: `${dateOf(next.startMs)} · ${roughDuration(next.endMs - next.startMs)}`,
      },
    ]}
    {ongo}
  />
{:else if blackouts}
  <p class="muted">
    {t('No blackout before {date}.', { date: { day: dayOf(Math.min(span.endMs, blackouts.untilMs)) } })}
  </p>
{/if}
