<script lang="ts">
  import type { OutputOf } from '../lib/api.svelte.ts';
  import { clockText } from '../lib/format.ts';
  import { t } from '../lib/say.svelte.ts';

  const { agenda }: { agenda: OutputOf<'delayed_agenda'> } = $props();

  /** A block that is narrower than this many pixels has no room for its number. */
  const NUMBER_WIDTH = 16;

  let width = $state(0);

  const percent = (utcMs: number): number => (100 * (utcMs - agenda.startMs)) / (agenda.endMs - agenda.startMs);

  /** Each band runs from a turn in one lane to where it is heard in the other. */
  const bands = $derived(
    agenda.turns.map(({ side, startIso, endIso, heardIso, heardEndIso }) =>
      [startIso, endIso, heardEndIso, heardIso]
        .map((iso, corner) => `${percent(Date.parse(iso))},${corner < 2 ? side : 1 - side}`)
        .join(' '),
    ),
  );
</script>

{#snippet lane(index: number)}
  <div class="lane">
    {#each agenda.sides[index]?.steps ?? [] as { kind, number, startMs, endMs, startTime, endTime, text } (startMs)}
      {@const share = percent(endMs) - percent(startMs)}
      <span
        class={kind}
        style:left="{percent(startMs)}%"
        style:width="{share}%"
        title="{clockText(startTime)}–{clockText(endTime)} {text}"
      >
        {(share * width) / 100 >= NUMBER_WIDTH ? number : ''}
      </span>
    {/each}
  </div>
{/snippet}

<!-- The lists under the lanes say the same in words. -->
<figure aria-hidden="true" bind:clientWidth={width}>
  <b class="clipped">{agenda.sides[0]?.label}</b>
  {@render lane(0)}
  <svg viewBox="0 0 100 1" preserveAspectRatio="none">
    {#each bands as points, index (index)}<polygon {points} />{/each}
  </svg>
  {@render lane(1)}
  <div class="toolbar">
    <b class="clipped">{agenda.sides[1]?.label}</b>
    <p class="legend muted small">
      <span><i class="speak"></i> {t('speaking')}</span>
      <span><i class="listen"></i> {t('listening')}</span>
      <span><i></i> {t('waiting')}</span>
    </p>
  </div>
</figure>

<style>
  figure {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }

  b {
    font-weight: 600;
    line-height: 28px;
  }

  .lane {
    position: relative;
    height: 32px;
    overflow: hidden;
    border: 1px solid var(--outline);
    border-radius: 6px;
  }

  .lane span {
    position: absolute;
    inset-block: 0;
    box-shadow: inset -1px 0 var(--page);
    font-size: 12.5px;
    line-height: 30px;
    text-align: center;
  }

  .speak {
    background: var(--work-hours);
  }

  .listen {
    background: var(--chip);
  }

  svg {
    width: 100%;
    height: 44px;
  }

  polygon {
    fill: var(--working-fill);
    opacity: 0.14;
  }

  .legend {
    margin-left: auto;
  }
</style>
