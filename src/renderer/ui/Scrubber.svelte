<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Snippet } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import { msgWithId } from '../../shared/message.ts';
  import { DAY_MS, MINUTE_MS } from '../../shared/units.ts';
  import { formatInstant } from '../../shared/wall-clock.ts';
  import { call, type OutputOf } from '../lib/api.svelte.ts';
  import { Submission } from '../lib/form.svelte.ts';
  import { clockTime, dateOrder, fromNow, longDate } from '../lib/format.ts';
  import { isBareKey } from '../lib/keys.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { localMsAt, time } from '../lib/time.svelte.ts';

  interface Props {
    reply: OutputOf<'list_clocks'>;
    hint?: string;
    /** A view without ribbons to drag has buttons that step by a day, and its arrow keys take longer strides. */
    isCoarse?: boolean;
    children?: Snippet;
  }

  const { reply, hint, isCoarse = false, children }: Props = $props();

  const form = new Submission([]);
  let input = $state<HTMLInputElement>();
  let draft = $state<string>();

  const homeMs = $derived(localMsAt(reply.home, reply.atMs, time.ms));
  const isNarrow = new MediaQuery('max-width: 460px');
  const dateAndTime = $derived(t('{date}, {time}', { date: longDate(homeMs), time: clockTime(homeMs) }));
  const shown = $derived(
    isNarrow.current ? dateAndTime : t('{dateAndTime} in {city}', { dateAndTime, city: reply.home.placeName }),
  );
  let reading = $state.raw<OutputOf<'convert_time'>>();
  /** The reading is shown for as long as the clocks stand at it. */
  const shownReading = $derived(reading && Date.parse(reading.utcIso) === time.pinnedMs ? reading : undefined);

  async function goToTyped(): Promise<void> {
    const text = (draft ?? shown).trim();
    const present = { from: formatInstant(time.nowMs), shown: formatInstant(time.ms) };

    reading = ['', 'now', t('Now').toLowerCase()].includes(text.toLowerCase())
      ? undefined
      : await call('convert_time', { text, ...present, dateOrder: dateOrder() });
    time.pinnedMs = reading ? Date.parse(reading.utcIso) : null;
    input?.blur();
  }

  function stopTyping(): void {
    draft = undefined;
    form.error = undefined;
  }

  function onkeydown(event: KeyboardEvent): void {
    const isInControl =
      event.target instanceof Element && event.target.closest('input, select, textarea, [role=grid], [role=region]');
    if (event.key === 'Escape' && event.target === input) input.blur();
    if (event.key === 't' && isBareKey(event)) {
      event.preventDefault();
      input?.focus();
    }
    if (isInControl || event.ctrlKey || event.metaKey || event.altKey) return;
    const [smallMs, largeMs] = isCoarse ? [DAY_MS, 30 * DAY_MS] : [15 * MINUTE_MS, DAY_MS];
    const keyMs = event.shiftKey ? largeMs : smallMs;
    if (event.key === 'ArrowLeft') time.step(-keyMs);
    else if (event.key === 'ArrowRight') time.step(keyMs);
    else if (event.key === 'Escape') time.pinnedMs = null;
  }
</script>

<svelte:window {onkeydown} />

<form class="toolbar" aria-label={t('Time shown')} onsubmit={form.handler(goToTyped)}>
  <button type="button" class:primary={time.pinnedMs !== null} onclick={() => (time.pinnedMs = null)}>
    {t('Now')}
  </button>
  {#if isCoarse}<button type="button" class="icon" aria-label={t('A day earlier')} onclick={() => time.step(-DAY_MS)}>
      <ChevronLeft size={16} />
    </button>{/if}
  <input
    bind:this={input}
    bind:value={() => draft ?? shown, (text) => (draft = text)}
    aria-label={t('Time shown; type another')}
    aria-invalid={Boolean(form.error)}
    autocomplete="off"
    spellcheck="false"
    onfocus={() => {
      draft = shown;
      input?.select();
    }}
    onblur={stopTyping}
  />
  {#if isCoarse}<button type="button" class="icon" aria-label={t('A day later')} onclick={() => time.step(DAY_MS)}>
      <ChevronRight size={16} />
    </button>{/if}
  {#if form.error}
    <p class="note danger small" role="alert">{form.error.message}</p>
  {:else if draft !== undefined}
    <p class="note muted small">
      {say(msgWithId('time_shown.example', 'Try “Thursday 3pm CET” or “in 2 hours”, or paste a message.'))}
    </p>
  {:else if shownReading}
    <div class="note reading" class:guess={shownReading.notes.length > 0}>
      <p class="small" class:warning={shownReading.notes.length > 0} role="status">{shownReading.understood}</p>
      {#each shownReading.otherReadings as other, index (index)}
        <button type="button" class="small other" onclick={() => (time.pinnedMs = Date.parse(other.utcIso))}>
          {t('Or {otherReading}', { otherReading: other.understood })}
        </button>
      {/each}
    </div>
  {:else if time.pinnedMs !== null}
    <p class="note warning small">{fromNow(time.ms - time.nowMs)}</p>
  {:else if hint}
    <p class="note hint muted small">{hint}</p>
  {/if}
  {@render children?.()}
</form>

<style>
  .reading {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
  }

  .reading p {
    flex-basis: 100%;
  }

  /* A guess needs a line of its own, and takes it above the controls, which then stay where they were. */
  .note.guess {
    flex-basis: 100%;
    order: -1;
    margin-left: 0;
  }

  .other {
    height: auto;
    min-height: 28px;
    white-space: normal;
    text-align: start;
  }

  /* The form comes first for the Tab key, and last on the screen. */
  form {
    position: sticky;
    order: 1;
    z-index: 2;
    bottom: 0;
    margin-top: auto;
    padding: 10px var(--gutter);
    border-top: 1px solid var(--line);
    background: var(--page);
  }

  input {
    flex: 1 1 170px;
    max-width: 340px;
    text-overflow: ellipsis;
  }

  .note {
    flex: 1 1 200px;
    margin-left: 4px;
  }

  @media (max-width: 420px) {
    form {
      gap: 4px;
    }
    input {
      padding-inline: 6px;
      font-size: 13px;
    }
  }

  @media (min-width: 560px) {
    input {
      flex-basis: 340px;
    }
  }

  @media (max-width: 1000px) {
    .hint {
      display: none;
    }
  }
</style>
