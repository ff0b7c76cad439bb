<script lang="ts">
  import { SvelteMap } from 'svelte/reactivity';
  import { msgWithId, sentences } from '../../shared/message.ts';
  import { dateOrder } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import Offer, { type Recipient } from './Offer.svelte';
  import { rowsOf } from './rows.ts';

  interface Props {
    /** This is the message that proposes the times. */
    text: string;
    /** With no list of readings above it, the panel itself says what had to be assumed. */
    isAlone: boolean;
    /** One time then shows only whether it suits, and its reply waits until it is asked for. */
    isBrief: boolean;
    onmeet: (startIso: string) => void;
  }

  const { text, isAlone, isBrief, onmeet }: Props = $props();

  const converted = new Query('convert_time', () => ({ text, dateOrder: dateOrder() }), [
    'feeds_changed',
    'locations_changed',
    'settings_changed',
  ]);
  const reply = $derived(converted.error ? undefined : converted.value);
  const ticks = new SvelteMap<string, boolean>();
  let chosen = $state<Recipient>();
  let isAskedFor = $state(false);
  let offer = $state<Offer>();

  const isFolded = $derived(isBrief && !isAskedFor && reply?.proposals.length === 1);
  const rows = $derived(reply ? rowsOf(reply) : []);
  const ticked = $derived(rows.filter(({ key, suits }) => ticks.get(key) ?? suits));
  const notes = $derived.by(() => {
    if (!reply || isFolded) return [];
    const { notes: all, noteIds, sender, calendarNotes } = reply;
    const assumed = all.filter((_note, position) => isAlone && noteIds[position] !== 'reading.several_times');
    const isUnnamed = !sender.isNamed && !sender.offEarth;
    return [
      ...assumed,
      ...(isUnnamed ? [t('The message names no zone, so its times are read as your own.')] : []),
      ...calendarNotes,
    ];
  });

  let wantsFocus = $state(false);
  /** Enter can come before the times have been checked. */
  export function focus(): void {
    wantsFocus = true;
  }
  $effect(() => {
    if (!wantsFocus || !offer) return;
    offer.focus();
    wantsFocus = false;
  });

  function unfold(event: MouseEvent & { currentTarget: HTMLElement }): void {
    // The button is about to go, and the focus must stay within the box.
    event.currentTarget.closest('section')?.focus();
    isAskedFor = wantsFocus = true;
  }
</script>

<section
  class="reply"
  class:leading={isAlone || isAskedFor}
  aria-label={say(msgWithId('reply.panel', 'Reply'))}
  tabindex="-1"
>
  {#if converted.error}<p class="notes danger small" role="alert">{converted.error.message}</p>{/if}
  {#if reply && isFolded}
    <div class="brief small">
      <div>
        {#each rows as { key, slot, verdict, tone, remark } (key)}
          <p class="clipped">{slot.here} · <span class={tone}>{remark ?? verdict}</span></p>
        {/each}
      </div>
      <button class="quiet" onclick={unfold}>{t('Reply…')}</button>
    </div>
  {:else if reply}
    {#if notes.length > 0}<p class="notes muted small">{say(sentences(...notes))}</p>{/if}
    <ul aria-label={t('Proposed times')}>
      {#each rows as row (row.key)}
        {@const detail = [row.slot.there ?? [], row.remark ?? []].flat().join(' · ')}
        <li>
          <label>
            <input
              type="checkbox"
              disabled={!row.canTick}
              checked={ticked.includes(row)}
              onchange={({ currentTarget }) => ticks.set(row.key, currentTarget.checked)}
            />
            <strong>{row.slot.here}</strong>
            <span class="verdict {row.tone}" title={row.verdict}>{row.verdict}</span>
            {#if detail !== ''}<span class="detail muted small">{detail}</span>{/if}
          </label>
        </li>
      {/each}
    </ul>
    <div class="answer">
      <Offer
        bind:this={offer}
        bind:recipient={() => chosen ?? reply.sender, (recipient) => (chosen = recipient)}
        slots={ticked.map(({ slot }) => slot)}
        locations={reply.sender.offEarth && [reply.sender.offEarth]}
      >
        <button onclick={() => onmeet((ticked[0] ?? rows[0])?.slot.startIso ?? reply.utcIso)}>
          {t('Open in Meet')}
        </button>
      </Offer>
    </div>
  {/if}
</section>

<style>
  .reply {
    outline: none;
  }

  .notes {
    padding: 4px var(--inset) 8px;
    overflow-wrap: anywhere;
  }

  .brief {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    gap: 8px;
    padding-left: var(--inset);
  }

  .brief button {
    min-height: 28px;
  }

  li,
  .answer {
    border-top: 1px solid var(--line);
  }

  label {
    display: grid;
    grid-template-columns: auto auto minmax(0, 1fr);
    align-items: center;
    column-gap: 10px;
    padding: 7px var(--inset);
    line-height: 1.3;
  }

  label:has(:enabled) {
    cursor: pointer;
  }

  input {
    width: 16px;
    height: 16px;
    min-height: 0;
    margin: 0;
    accent-color: var(--working-fill);
  }

  label:has(.detail) input {
    grid-row: span 2;
  }

  strong {
    font-weight: 600;
  }

  .verdict {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
    overflow-wrap: anywhere;
    text-align: right;
  }

  .detail {
    grid-column: 2 / -1;
    overflow-wrap: anywhere;
  }

  .answer {
    padding: 8px var(--inset) 10px;
  }
</style>
