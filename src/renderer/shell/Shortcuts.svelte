<script lang="ts">
  import { commandKey, isBareKey } from '../lib/keys.ts';
  import Dialog from '../ui/Dialog.svelte';
  import { shownTabs } from './views.ts';

  const groups = $derived({
    Everywhere: [
      [`${commandKey()} K`, 'Add a person, go to a time, or set a reminder'],
      [`1 to ${shownTabs().length}`, 'Switch tabs'],
      [`${commandKey()} Z`, 'Undo your last change'],
      ['?', 'Show this list'],
    ],
    Clocks: [
      ['T', 'Type a time'],
      ['← →', 'Move 15 minutes, or a day with Shift'],
      ['Esc', 'Go back to now'],
    ],
    'Meet, with the meeting selected': [
      ['← →', 'Move 5 minutes'],
      ['↑ ↓', 'Move 30 minutes'],
      ['Shift ← →', 'Change the length'],
    ],
  });

  let isOpen = $state(false);

  function onkeydown(event: KeyboardEvent): void {
    if (!isBareKey(event)) return;
    if (event.key === '?') isOpen = true;
    const view = shownTabs()[Number(event.key) - 1];
    if (view) location.hash = view.id;
  }
</script>

<svelte:window {onkeydown} />

<button class="icon quiet" aria-label="Keyboard shortcuts" onclick={() => (isOpen = true)}>?</button>
{#if isOpen}
  <Dialog title="Keyboard shortcuts" onclose={() => (isOpen = false)}>
    {#each Object.entries(groups) as [heading, shortcuts] (heading)}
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
