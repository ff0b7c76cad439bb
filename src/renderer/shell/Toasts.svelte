<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { t } from '../lib/say.svelte.ts';
  import { attempt, toasts, type Toast } from '../lib/toasts.svelte.ts';

  function undo(toast: Toast): void {
    toasts.dismiss(toast);
    if (toast.undo) attempt(toast.undo);
  }

  function rename(event: SubmitEvent, toast: Toast): void {
    event.preventDefault();
    const name = new FormData(event.target as HTMLFormElement).get('name') as string;
    attempt(async () => toast.rename?.(name));
    // The next person can be typed at once.
    document.querySelector<HTMLElement>('[role=combobox]')?.focus();
  }

  function onkeydown(event: KeyboardEvent): void {
    const latest = toasts.lastUndoable;
    const isTyping = event.target instanceof HTMLInputElement || event.target instanceof HTMLTextAreaElement;
    if (latest && !isTyping && (event.ctrlKey || event.metaKey) && event.key === 'z') undo(latest);
  }
</script>

<svelte:window {onkeydown} />

<div class="toasts" role="status">
  {#each toasts.shown ? [toasts.shown] : [] as toast (toast)}
    <div class="toast">
      <span class:danger={toast.isError}>{toast.text}</span>
      {#if toast.rename}
        <form onsubmit={(event) => rename(event, toast)}>
          <input
            name="name"
            aria-label={t('Who is there?')}
            placeholder={t('Who is there?')}
            required
            maxlength="200"
            autocomplete="off"
            onfocus={() => toasts.hold(toast)}
          />
        </form>
      {/if}
      {#if toast.undo}<button onclick={() => undo(toast)}>{t('Undo')}</button>{/if}
      <button class="icon quiet" aria-label={t('Close message')} onclick={() => toasts.dismiss(toast)}>
        <X size={15} />
      </button>
    </div>
  {/each}
</div>

<style>
  .toasts {
    position: fixed;
    z-index: 20;
    inset: auto var(--gutter) 68px;
    display: grid;
    justify-items: center;
    gap: 6px;
    pointer-events: none;
  }

  input {
    min-width: 130px;
    field-sizing: content;
    max-width: 190px;
  }

  .toast {
    display: flex;
    align-items: center;
    gap: 10px;
    max-width: 560px;
    padding: 5px 5px 5px 16px;
    border: 1px solid var(--outline);
    border-radius: 10px;
    background: var(--raised);
    box-shadow: var(--shadow);
    overflow-wrap: anywhere;
    pointer-events: auto;
  }
</style>
