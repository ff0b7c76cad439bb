<script lang="ts">
  import { msgWithId } from '../../shared/message.ts';
  import { DAY_MS } from '../../shared/units.ts';
  import { formatInstant } from '../../shared/wall-clock.ts';
  import TodayLine from '../calendars/TodayLine.svelte';
  import { copyShownTimes } from '../lib/copy-times.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { deletePlace } from '../lib/saved-places.ts';
  import { followSpacecraft } from '../lib/saved-spacecraft.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { app, EVERY_CLOCK_CHANGE, MAX_PINNED } from '../lib/settings.svelte.ts';
  import { floorTo, localMsAt, READING_EVERY_MS, time } from '../lib/time.svelte.ts';
  import { attempt } from '../lib/toasts.svelte.ts';
  import Scrubber from '../ui/Scrubber.svelte';
  import ClockList from './ClockList.svelte';
  import SpacecraftRow from './SpacecraftRow.svelte';
  import Welcome from './Welcome.svelte';

  /** During a drag the digits and ribbons follow each move by themselves, and the globes and words this often. */
  const READING_GAP_MS = 125;

  const clocks = new Query(
    'list_clocks',
    () => ({ date: time.iso(READING_EVERY_MS) }),
    EVERY_CLOCK_CHANGE,
    READING_GAP_MS,
  );
  const spacecraft = followSpacecraft(READING_GAP_MS);
  const pinCount = $derived(
    (app.settings?.pinnedIds.length ?? 0) + spacecraft().filter(({ isPinned }) => isPinned).length,
  );
  const timelines = new Query(
    'clock_timelines',
    () => ({ from: formatInstant(floorTo(time.ms, DAY_MS) - DAY_MS), days: 4 }),
    ['locations_changed', 'feeds_changed', 'settings_changed'],
  );
</script>

{#if clocks.error && clocks.error.code !== 'unreachable'}
  <p class="notice danger" role="alert">{clocks.error.message}</p>
{/if}
{#if clocks.value}
  {@const reply = clocks.value}
  {@const shown = reply.clocks.filter(({ reading }) => reading.planet === 'earth' || !app.settings?.earthOnly)}
  <Scrubber {reply}>
    <div class="dates"><TodayLine homeLocalMs={localMsAt(reply.home, reply.atMs, time.ms)} /></div>
    <button type="button" class="copy" onclick={() => attempt(copyShownTimes)}>{t('Copy times')}</button>
  </Scrubber>
  {#if app.settings?.showWelcome}<Welcome home={reply.clocks.find(({ isHome }) => isHome)} />{/if}
  {#each reply.notices as { id, text, hasClock } (id)}
    <div class="notice toolbar" role="alert">
      <span class="warning">{text}</span>
      {#if !hasClock}<button onclick={() => attempt(() => deletePlace({ id }))}>
          {t('Remove it')}
        </button>{/if}
    </div>
  {/each}
  {#if shown.length > 0}
    <ClockList {reply} {shown} timelines={timelines.value?.timelines ?? []} />
  {:else if spacecraft().length === 0}
    <div class="empty">
      <h2>{t('No clocks yet')}</h2>
      <p class="muted">
        {say(
          msgWithId('no_clocks.example', 'Type a city in the box above, or a person such as “Design lead, London”.'),
        )}
      </p>
    </div>
  {/if}
  {#if spacecraft().length > 0}
    <ul aria-label={t('Spacecraft')}>
      {#each spacecraft() as craft (craft.horizonsId)}<SpacecraftRow {craft} canPin={pinCount < MAX_PINNED} />{/each}
    </ul>
  {/if}
  {#if reply.savedCount > reply.clocks.length + reply.notices.filter(({ hasClock }) => !hasClock).length}
    <p class="notice muted">
      {t('These are the first {shown} of your {count} places.', {
        shown: reply.clocks.length,
        count: reply.savedCount,
      })}
    </p>
  {/if}
{/if}

<style>
  .notice {
    padding: 12px var(--gutter);
  }

  .dates {
    flex: 1 1 0;
    margin-inline: 8px;
    min-width: 0;
  }

  .copy {
    margin-left: auto;
  }

  @media (max-width: 900px) {
    .dates {
      flex-basis: 100%;
      order: 1;
      margin: 0;
    }

    .dates:not(:has(*)) {
      display: none;
    }
  }

  .empty {
    margin: auto;
    padding: 48px var(--gutter);
    text-align: center;
  }
</style>
