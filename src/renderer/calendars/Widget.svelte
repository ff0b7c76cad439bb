<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Message } from '../../shared/message.ts';
  import Sentence from '../ui/Sentence.svelte';

  interface Props {
    title: string;
    date: string;
    note: Message;
    /** These are the calendar's own names, for the note's placeholders. */
    names?: Record<string, string>;
    /** This follows the note. */
    moreNames?: string;
    isWide?: boolean;
    action?: Snippet;
    children: Snippet;
  }

  const { title, date, note, names, moreNames, isWide = false, action, children }: Props = $props();
</script>

<section class="card" class:isWide aria-label={title}>
  <div class="heading">
    <div>
      <h2 class="muted small">{title}</h2>
      <p class="date" translate="no">{date}</p>
    </div>
    {@render action?.()}
  </div>
  <div class="picture" translate="no">{@render children()}</div>
  <p class="muted small"><Sentence message={note} {names} /> <span translate="no">{moreNames}</span></p>
</section>

<style>
  section {
    display: grid;
    grid-template: auto 1fr auto / minmax(0, 1fr);
    gap: 10px;
  }

  .isWide {
    grid-column: 1 / -1;
  }

  .heading {
    display: flex;
    align-items: start;
    justify-content: space-between;
    gap: 8px;
  }

  h2 {
    font-weight: 400;
  }

  .date {
    font-size: 20px;
    font-weight: 350;
    line-height: 1.25;
  }

  .picture {
    display: grid;
    align-content: center;
  }

  .picture :global(svg) {
    width: 100%;
    fill: var(--muted);
    text-anchor: middle;
  }

  .picture :global([data-position]) {
    cursor: pointer;
  }
</style>
