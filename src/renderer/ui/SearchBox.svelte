<script lang="ts" module>
  import { sentences } from '../../shared/message.ts';
  import { say } from '../lib/say.svelte.ts';
  import type { Span } from './MarkedText.svelte';

  export interface Entry {
    readonly label: string;
    readonly detail: string;
    /** A place has its body's colour. */
    readonly colour?: string;
    /** These say what had to be assumed. */
    readonly notes?: readonly string[];
    /** These stretches of the text were used. */
    readonly spans?: readonly Span[];
    /** An answer has nothing to run, and stays in the list. */
    readonly run?: () => unknown;
    /** Shows the entry's effect while it is still being typed, and returns what takes that back. */
    readonly preview?: () => () => void;
  }

  export interface Found {
    readonly entries: readonly Entry[];
    /** With no entries, this says why. */
    readonly problem?: string;
    readonly tip?: string;
    /** The box's panel shows below the entries, or in their place. */
    readonly hasPanel?: boolean;
    /** With no entries, these stretches of the text were used. */
    readonly spans?: readonly Span[];
  }

  let lookUps: Promise<unknown> = Promise.resolve();

  /** Resolves once every text that was entered has been looked up and acted on. */
  export const picksSettled = (): Promise<unknown> => lookUps;
</script>

<script lang="ts">
  import { tick, untrack, type Snippet } from 'svelte';
  import { call, toApiError } from '../lib/api.svelte.ts';
  import { attempt } from '../lib/toasts.svelte.ts';
  import MarkedText from './MarkedText.svelte';

  interface Props {
    label: string;
    placeholder?: string;
    listLabel: string;
    shortcut?: string;
    /** The list pushes down what follows, and covers nothing. */
    isInline?: boolean;
    isPanelInline?: boolean;
    find: (text: string) => Promise<Found>;
    panel?: Snippet<[found: Found & { text: string }]>;
    /** Enter leads into a panel that has no entries above it. */
    onpanel?: () => void;
  }

  const {
    label,
    placeholder = `${label}…`,
    listLabel,
    shortcut,
    isInline = false,
    isPanelInline = false,
    find,
    panel,
    onpanel,
  }: Props = $props();
  const id = $props.id();

  let input = $state<HTMLInputElement>();
  let text = $state('');
  let hasFocus = $state(false);
  let active = $state(0);
  let scrolled = $state(0);
  let isTooLong = $state(false);
  /** The last reply stays while the next letter is being read. */
  let found = $state.raw<Found & { text: string }>();

  const isEmpty = $derived(text.trim() === '');
  const isAnswered = $derived(found?.text === text);
  const entries = $derived(isEmpty ? [] : (found?.entries ?? []));
  const isOpen = $derived(hasFocus && entries.length > 0);
  const spans = $derived((isAnswered && (entries[active] ?? found)?.spans) || []);
  const hasPanel = $derived(!isEmpty && found?.hasPanel === true);
  /** A panel among the page's own rows stays when the focus goes elsewhere. */
  const isShown = $derived(isOpen || (hasPanel && (hasFocus || isPanelInline)));

  const lookUp = (typed: string): Promise<Found> =>
    find(typed).catch((error: unknown) => ({ entries: [], problem: toApiError(error).message }));

  let isLoading = false;
  /** One request is under way at a time, so that fast typing builds no queue. */
  async function load(): Promise<void> {
    if (isLoading) return;
    isLoading = true;
    while (!isEmpty && !isAnswered) {
      const typed = text;
      const reply = await lookUp(typed);
      if (!isEmpty) found = { ...reply, text: typed };
    }
    isLoading = false;
  }

  $effect(() => {
    if (isEmpty) found = undefined;
    else if (found?.text !== text) untrack(() => void load());
  });

  /** A text that loses no more than a letter can still be read in the box. */
  const UNMISSED_PX = 10;
  function measure(): void {
    scrolled = input?.scrollLeft ?? 0;
    isTooLong = input !== undefined && input.scrollWidth > input.clientWidth + UNMISSED_PX;
  }
  $effect(() => {
    if (spans.length > 0) measure();
  });

  export function focus(): void {
    input?.select();
    input?.focus();
  }

  export function clear(): void {
    text = '';
  }

  const preview = $derived(entries[active]?.preview);
  let takeBack: (() => void) | undefined;
  $effect(() => {
    const next = preview;
    untrack(() => {
      if (!next) takeBack?.();
      takeBack = next?.();
    });
  });

  /** An answer, or the reason why there is none, stays in view, and the next key replaces its text. */
  async function keep(typed: string, reply: Found): Promise<void> {
    if (text !== '' && text !== typed) return;
    [text, found] = [typed, { ...reply, text: typed }];
    await tick();
    if (reply.entries.length > 0) input?.select();
    else if (reply.hasPanel) onpanel?.();
  }

  /** Enter can come before the entries do. The box is cleared at once, so that the next text can be typed. */
  function pick(index: number, known = isAnswered ? found : undefined): Promise<void> {
    const typed = text;
    if (isEmpty) return Promise.resolve();
    if (known && !known.entries[index]?.run) return keep(typed, known);
    // What is acted on is not taken back.
    if (known?.entries[index]?.preview) takeBack = undefined;
    [text, active] = ['', 0];
    const picked = lookUps.then(async () => {
      const reply = known ?? (await find(typed));
      const run = reply.entries[index]?.run;
      if (run) attempt(async () => void (await run()));
      else await keep(typed, reply);
    });
    lookUps = picked.catch(() => (text ||= typed));
    return picked;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter') attempt(() => pick(active));
    else if (event.key === 'Escape' && text === '') input?.blur();
    else if (event.key === 'Escape') text = '';
    else if (event.key === 'ArrowDown' && isOpen) active = (active + 1) % entries.length;
    else if (event.key === 'ArrowUp' && isOpen) active = (active + entries.length - 1) % entries.length;
    else return;
    event.preventDefault();
  }

  function onPanelKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.defaultPrevented) return;
    event.preventDefault();
    input?.focus();
    text = '';
  }

  function onfocusout({ currentTarget, relatedTarget }: FocusEvent & { currentTarget: HTMLElement }): void {
    // Someone who looks at the message in another app comes back to the same ticks.
    const isAway = hasPanel && !document.hasFocus();
    hasFocus = isAway || (relatedTarget instanceof Node && currentTarget.contains(relatedTarget));
  }

  function onfocus(): void {
    // The empty search has the city list loaded before the first letter is typed.
    call('search_places', { query: '' }).catch(() => undefined);
  }
</script>

<div class="search-box" onfocusin={() => (hasFocus = true)} {onfocusout}>
  {#if isShown && spans.length > 0}
    <div class="backdrop" aria-hidden="true">
      <div style:margin-left="{-scrolled}px"><MarkedText {text} {spans} /></div>
    </div>
  {/if}
  <input
    bind:this={input}
    bind:value={text}
    role="combobox"
    aria-label={label}
    aria-expanded={isOpen}
    aria-controls="{id}-list"
    aria-autocomplete="list"
    aria-activedescendant={isOpen ? `${id}-${active}` : undefined}
    {placeholder}
    autocomplete="off"
    spellcheck="false"
    oninput={() => (active = 0)}
    onscroll={measure}
    {onfocus}
    {onkeydown}
  />
  {#if shortcut && !hasFocus && text === ''}<kbd class="muted small" aria-hidden="true">{shortcut}</kbd>{/if}
  <div
    class="results"
    class:inline={isInline || preview || (hasPanel && isPanelInline)}
    class:bare={isPanelInline && entries.length === 0}
    class:wide={hasPanel && !isPanelInline}
    hidden={!isShown}
  >
    {#if isTooLong && spans.length > 0}
      <p class="echo small" aria-hidden="true"><MarkedText {text} {spans} isShortened /></p>
    {/if}
    <ul id="{id}-list" role="listbox" aria-label={listLabel} hidden={entries.length === 0}>
      {#each entries as entry, index (index)}
        {@const notes = (entry.notes ?? []).filter((note) => index === 0 || !entries[0]?.notes?.includes(note))}
        <li
          id="{id}-{index}"
          role="option"
          aria-selected={index === active}
          onpointermove={() => (active = index)}
          onmousedown={(event) => {
            event.preventDefault();
            attempt(() => pick(index, isAnswered || entry.colour ? found : undefined));
          }}
        >
          <i style:background={entry.colour}></i>
          <span class={entry.run ? 'clipped' : 'answer'}>{entry.label}</span>
          <span class="detail muted small" class:clipped={entry.colour}>{entry.detail}</span>
          {#if notes.length > 0}<span class="note warning small">{say(sentences(...notes))}</span>{/if}
        </li>
      {/each}
      {#if found?.tip}<li class="tip muted small" role="presentation">{found.tip}</li>{/if}
    </ul>
    {#if hasPanel && found}
      <div role="presentation" onkeydown={onPanelKey}>{@render panel?.(found)}</div>
    {/if}
  </div>
  {#if hasFocus && !isEmpty && isAnswered && entries.length === 0 && !hasPanel}
    <p class="results nothing muted" class:inline={isInline} role="status">{found?.problem}</p>
  {/if}
</div>

<style>
  .search-box {
    position: relative;
  }

  input {
    position: relative;
    width: 100%;
    background: none;
    text-overflow: ellipsis;
  }

  /* The same text lies unseen behind the input's own, and carries the marks. */
  .backdrop {
    position: absolute;
    inset: 0 13px auto;
    height: 34px;
    overflow: hidden;
    color: transparent;
    line-height: 34px;
    white-space: pre;
  }

  .echo {
    padding: 5px var(--inset);
    overflow-wrap: anywhere;
  }

  input:has(+ kbd) {
    padding-right: 52px;
  }

  kbd {
    position: absolute;
    top: 8px;
    right: 12px;
    font-family: inherit;
    pointer-events: none;
  }

  /* The placeholder needs the room more. */
  @media (max-width: 520px) {
    input:has(+ kbd) {
      padding-right: 12px;
    }

    kbd {
      display: none;
    }
  }

  .results {
    --inset: 10px;
    position: absolute;
    z-index: 5;
    inset: calc(100% + 6px) 0 auto;
    padding: 4px;
    border: 1px solid var(--outline);
    border-radius: 10px;
    background: var(--raised);
    box-shadow: var(--shadow);
    max-height: calc(100vh - 70px);
    overflow-y: auto;
  }

  /* The clocks below show the time that is being typed, so they must not be covered. */
  .inline {
    position: static;
    max-height: 480px;
    margin-top: 6px;
    box-shadow: none;
  }

  /* In a narrow window the box is too short for a panel, which then spans the page. */
  @media (max-width: 520px) {
    .search-box:has(> .wide) {
      anchor-name: --search-box;
    }

    .wide {
      position: fixed;
      inset: auto var(--gutter);
      top: calc(anchor(--search-box bottom, 44px) + 6px);
    }
  }

  /* A panel by itself takes the whole width of the page. */
  .bare {
    --inset: var(--gutter);
    margin-inline: calc(-1 * var(--gutter));
    padding: 0;
    border: 0;
    border-radius: 0;
    background: none;
  }

  .tip {
    display: block;
    cursor: default;
  }

  .detail {
    overflow-wrap: anywhere;
  }

  .note {
    grid-column: 2;
    overflow-wrap: anywhere;
  }

  .answer {
    font-weight: 600;
    overflow-wrap: anywhere;
  }

  .nothing {
    padding: 10px 12px;
  }

  li {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: center;
    column-gap: 10px;
    padding: 5px 10px;
    border-radius: 7px;
    cursor: pointer;
  }

  li[aria-selected='true'] {
    background: var(--chip);
  }

  i {
    grid-row: span 2;
    width: 10px;
    height: 10px;
    border-radius: 50%;
  }
</style>
