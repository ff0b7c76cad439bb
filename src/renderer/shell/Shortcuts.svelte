<script lang="ts">
  import { msgWithId } from '../../shared/message.ts';
  import { commandKey, isBareKey } from '../lib/keys.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import { shownTabs } from './views.ts';

  const groups = $derived({
    [t('Everywhere')]: [
      [`${commandKey()} K`, t('Add a person, go to a time, or set a reminder')],
      [t('1 to {lastDigit}', { lastDigit: shownTabs().length }), t('Switch tabs')],
      [`${commandKey()} Z`, t('Undo your last change')],
      ['?', t('Show this list')],
    ],
    [t('Clocks')]: [
      ['T', t('Type a time')],
      ['← →', t('Move 15 minutes, or a day with Shift')],
      [say(msgWithId('key.escape', 'Esc')), t('Go back to now')],
    ],
    [t('Meet, with the meeting selected')]: [
      ['← →', t('Move 5 minutes')],
      ['↑ ↓', t('Move 30 minutes')],
      [`${say(msgWithId('key.shift', 'Shift'))} ← →`, t('Change the length')],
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

<button class="icon quiet" aria-label={t('Keyboard shortcuts')} onclick={() => (isOpen = true)}>?</button>
{#if isOpen}
  <Dialog title={t('Keyboard shortcuts')} onclose={() => (isOpen = false)}>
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
    grid-template-columns: minmax(100px, max-content) minmax(0, 1fr);
    gap: 6px 12px;
  }

  kbd {
    padding: 2px 7px;
    border-radius: 5px;
    background: var(--chip);
    font: inherit;
  }
</style>
