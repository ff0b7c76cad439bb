<script lang="ts">
  import { COMMAND_KEY, isBareKey } from '../lib/keys.ts';
  import Dialog from '../ui/Dialog.svelte';
  import { VIEWS } from './views.ts';

  const GROUPS = {
    Everywhere: [
      [`${COMMAND_KEY} K`, 'Add a place, go to a time, or set a reminder'],
      [`1 to ${VIEWS.length}`, 'Go to a view'],
      [`${COMMAND_KEY} Z`, 'Undo what the last message told of'],
      ['?', 'Show this list'],
    ],
    Clocks: [
      ['T', 'Type a time'],
      ['← →', 'Move 15 minutes, or with Shift a day'],
      ['Esc', 'Return to now'],
    ],
    'Meet, on the selection': [
      ['← →', 'Move 5 minutes'],
      ['↑ ↓', 'Move 30 minutes'],
      ['Shift ← →', 'Change the length'],
    ],
  };

  let isOpen = $state(false);

  function onkeydown(event: KeyboardEvent): void {
    if (!isBareKey(event)) return;
    if (event.key === '?') isOpen = true;
    const view = VIEWS[Number(event.key) - 1];
    if (view) location.hash = view.id;
  }
</script>

<svelte:window {onkeydown} />

<button class="icon quiet" aria-label="Keyboard shortcuts" onclick={() => (isOpen = true)}>?</button>
{#if isOpen}
  <Dialog title="Keyboard shortcuts" onclose={() => (isOpen = false)}>
    {#each Object.entries(GROUPS) as [heading, shortcuts] (heading)}
      <h3>{heading}</h3>
      <dl>
        {#each shortcuts as [keys, effect] (keys)}
          <dt><kbd>{keys}</kbd></dt>
          <dd class="muted">{effect}</dd>
        {/each}
      </dl>
    {/each}
  </Dialog>
{/if}

<style>
  dl {
    display: grid;
    grid-template-columns: 100px minmax(0, 1fr);
    gap: 6px 12px;
  }

  kbd {
    padding: 2px 7px;
    border-radius: 5px;
    background: var(--chip);
    font: inherit;
  }
</style>
