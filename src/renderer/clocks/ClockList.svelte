<script lang="ts">
  import GripVertical from '@lucide/svelte/icons/grip-vertical';
  import { tick } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import { call, type Clock, type OutputOf } from '../lib/api.svelte.ts';
  import { t } from '../lib/say.svelte.ts';
  import { attempt } from '../lib/toasts.svelte.ts';
  import { namesOf } from './clock-text.ts';
  import ClockRow from './ClockRow.svelte';
  import type { Timeline } from './ribbon.ts';
  import { rowsOf, type Row } from './rows.ts';

  interface Props {
    reply: OutputOf<'list_clocks'>;
    /** These are the reply's clocks, but for those that Earth only hides. */
    shown: readonly Clock[];
    timelines: readonly Timeline[];
  }

  const { reply, shown, timelines }: Props = $props();

  let list = $state<HTMLElement>();
  let draggedId = $state<number>();
  let announcement = $state('');
  const openIds = new SvelteSet<number>();

  const storedOrder = $derived(reply.clocks.map((clock) => clock.location.id).join());
  // Overridden while the user moves a row, until the stored order changes.
  let order = $derived(storedOrder.split(',').map(Number));
  const rows = $derived(
    rowsOf(
      shown.toSorted((a, b) => order.indexOf(a.location.id) - order.indexOf(b.location.id)),
      (id) => openIds.has(id) || timelines.some((each) => each.id === id && each.busy.length > 0),
    ),
  );
  const indexOf = (id: number | undefined): number =>
    rows.findIndex((row) => row.some(({ location }) => location.id === id));

  /** Hidden clocks keep their places in the order. */
  function arrange(arranged: readonly Row[]): void {
    const ids = arranged.flat().map(({ location }) => location.id);
    const queue = [...ids];
    order = order.map((id) => (ids.includes(id) ? (queue.shift() ?? id) : id));
  }

  function move(id: number, to: number): void {
    const from = indexOf(id);
    const row = rows[from];
    if (row && to !== from && to >= 0 && to < rows.length) arrange(rows.toSpliced(from, 1).toSpliced(to, 0, row));
  }

  async function toggle(id: number): Promise<void> {
    // Someone who leaves a shared row appears next to it, and not wherever they were added.
    arrange(rows);
    if (!openIds.delete(id)) openIds.add(id);
    await tick();
    const name = list?.querySelector<HTMLElement>(`[data-clock="${id}"]`);
    name?.focus();
    // The editor of a row near the bottom would open out of sight, under the footer.
    if (openIds.has(id)) name?.closest('li')?.scrollIntoView({ block: 'nearest' });
  }

  function saveOrder(): void {
    if (order.join() !== storedOrder) attempt(() => call('reorder_locations', { ids: order }));
  }

  function onpointermove({ clientY }: PointerEvent): void {
    if (draggedId === undefined || !list) return;
    const others = [...list.children]
      .filter((_, index) => index !== indexOf(draggedId))
      .map((row) => row.getBoundingClientRect());
    move(draggedId, others.filter(({ top, height }) => top + height / 2 < clientY).length);
  }

  function drop(): void {
    if (draggedId !== undefined) saveOrder();
    draggedId = undefined;
  }

  async function moveByKey(event: KeyboardEvent & { currentTarget: HTMLElement }, row: Row): Promise<void> {
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    const handle = event.currentTarget;
    const { id } = row[0].location;
    move(id, indexOf(id) + (event.key === 'ArrowUp' ? -1 : 1));
    saveOrder();
    announcement = t('Moved {names} to row {row} of {count}.', {
      names: namesOf(row),
      row: indexOf(id) + 1,
      count: rows.length,
    });
    await tick();
    handle.focus();
  }
</script>

<svelte:window {onpointermove} onpointerup={drop} onpointercancel={drop} />

<ul bind:this={list} aria-label={t('Clocks')}>
  {#each rows as row (row[0].location.id)}
    {@const id = row[0].location.id}
    <li class:dragged={id === draggedId}>
      <ClockRow
        {row}
        isOpen={openIds.has(id)}
        ontoggle={toggle}
        readMs={reply.atMs}
        home={reply.home}
        timeline={timelines.find((each) => each.id === id)}
      >
        {#snippet handle()}
          <button
            class="handle"
            aria-label={t('Move {names} with the up and down keys', { names: namesOf(row) })}
            onpointerdown={() => (draggedId = id)}
            onkeydown={(event) => moveByKey(event, row)}
          >
            <GripVertical size={14} />
          </button>
        {/snippet}
      </ClockRow>
    </li>
  {/each}
</ul>
<p class="unseen" aria-live="polite">{announcement}</p>

<style>
  li {
    border-bottom: 1px solid var(--line);
    scroll-margin-bottom: 24px;
  }

  .dragged {
    position: relative;
    z-index: 1;
    background: var(--raised);
    box-shadow: var(--shadow);
    user-select: none;
  }

  .handle {
    position: absolute;
    z-index: 1;
    inset: 0 auto 0 0;
    width: 24px;
    padding: 0;
    border: 0;
    outline-offset: -2px;
    background: none;
    color: var(--muted);
    opacity: 0;
    cursor: grab;
    touch-action: none;
  }

  li:hover .handle,
  .handle:focus-visible {
    opacity: 1;
  }

  @media (hover: none) {
    .handle {
      opacity: 0.6;
    }
  }
</style>
