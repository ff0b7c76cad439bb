<script lang="ts">
  import AppWindow from '@lucide/svelte/icons/app-window';
  import { msg, sentences } from '../../shared/message.ts';
  import TodayLine from '../calendars/TodayLine.svelte';
  import NextEvent from '../feeds/NextEvent.svelte';
  import { copyShownTimes } from '../lib/copy-times.ts';
  import { fromNow } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { addPlace } from '../lib/saved-places.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { EVERY_CLOCK_CHANGE } from '../lib/settings.svelte.ts';
  import { localMsAt, READING_EVERY_MS, time } from '../lib/time.svelte.ts';
  import { attempt, copyText, toasts } from '../lib/toasts.svelte.ts';
  import { fitWindow } from '../lib/window-height.ts';
  import InstallationNotices from '../shell/InstallationNotices.svelte';
  import OneBox, { type TimeAction } from '../shell/OneBox.svelte';
  import Toasts from '../shell/Toasts.svelte';
  import ComingUp from './ComingUp.svelte';
  import PopoverClocks from './PopoverClocks.svelte';
  import TimeSlider from './TimeSlider.svelte';

  const clocks = new Query('list_clocks', () => ({ date: time.iso(READING_EVERY_MS) }), EVERY_CLOCK_CHANGE);
  const homeMs = $derived(clocks.value && localMsAt(clocks.value.home, clocks.value.atMs, time.ms));
  const shown = $derived(
    homeMs === undefined
      ? ''
      : t('{dateAndTime} in {city}', { dateAndTime: { localMs: homeMs }, city: clocks.value?.home.placeName ?? '' }),
  );

  let box = $state<{ focus: () => void; clear: () => void }>();
  $effect(() => box?.focus());
  let list = $state<{ scrollToTop: () => void }>();
  let isDayOpen = $state(false);

  /** The page is kept while it is hidden, and must open as a new one would. */
  function startAfresh(): void {
    time.pinnedMs = null;
    isDayOpen = false;
    list?.scrollToTop();
    toasts.clear();
    box?.clear();
    box?.focus();
  }

  const onTime: TimeAction = {
    label: t("Copy everyone's times"),
    preview({ utcIso = '' }) {
      time.pinnedMs = Date.parse(utcIso);
      return () => (time.pinnedMs = null);
    },
    run({ line = '', notes, utcIso = '' }) {
      time.pinnedMs = Date.parse(utcIso);
      copyText(line, say(sentences(msg("Copied everyone's times."), ...notes)));
    },
  };
</script>

<svelte:document onvisibilitychange={() => document.hidden && startAfresh()} />

<main {@attach fitWindow}>
  <h1 class="unseen">{t('Clocks at a glance')}</h1>
  <NextEvent bind:isOpen={isDayOpen} />
  <div class="box">
    <OneBox
      bind:this={box}
      label={t('A time, a reminder, a place or a question')}
      {onTime}
      onpick={(place) => attempt(() => addPlace(place))}
    />
  </div>
  <p class="shown clipped muted small">
    {shown}{#if time.pinnedMs !== null}&nbsp;· <span class="warning">{fromNow(time.ms - time.nowMs)}</span>{/if}
  </p>
  <PopoverClocks bind:this={list} reply={clocks.value} />
  <div class="controls">
    <TimeSlider valueText={shown} />
    <button class:primary={time.pinnedMs !== null} onclick={() => (time.pinnedMs = null)}>{t('Now')}</button>
    <button onclick={() => attempt(copyShownTimes)}>{t('Copy')}</button>
    <button class="icon" aria-label={t('Open Orrery')} title={t('Open Orrery')} onclick={() => window.open('#clocks')}>
      <AppWindow size={16} />
    </button>
  </div>
  <ComingUp />
  <div class="dates">
    {#if homeMs !== undefined}<TodayLine homeLocalMs={homeMs} />{/if}
  </div>
  <InstallationNotices />
</main>
<Toasts />

<style>
  main {
    border: 1px solid var(--outline);
    user-select: none;
    --gutter: 14px;
  }

  /* A reply takes the place of the clocks. */
  .box:has(:global(.reply.leading)) ~ :global(*) {
    display: none;
  }

  .box {
    padding: 12px 14px 0;
  }

  .shown {
    min-height: 26px;
    padding: 6px 14px 0;
  }

  /* One line keeps the popover's height the same while the slider changes the date. */
  .dates :global(dl) {
    flex-wrap: nowrap;
    justify-content: space-between;
    column-gap: 8px;
    padding: 6px 14px 8px;
    border-top: 1px solid var(--line);
    font-size: 11px;
  }

  .dates :global(:is(div, dt, dd)) {
    min-width: 0;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .controls {
    display: flex;
    gap: 6px;
    padding: 6px 14px 10px;
  }
</style>
