<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import { t } from '../lib/say.svelte.ts';

  const { title, onclose, children }: { title: string; onclose: () => void; children: Snippet } = $props();

  function open(dialog: HTMLDialogElement): void {
    dialog.showModal();
    dialog.querySelector<HTMLElement>('[data-autofocus]')?.focus();
  }
</script>

<dialog aria-label={title} {onclose} {@attach open}>
  <div class="stack">
    <form method="dialog">
      <h2>{title}</h2>
      <button class="quiet" aria-label={t('Close')}><X size={16} /></button>
    </form>
    {@render children()}
  </div>
</dialog>

<style>
  dialog {
    width: min(680px, 100% - 24px);
    max-width: none;
    margin: auto;
    padding: 14px 20px 20px;
    border: 1px solid var(--outline);
    border-radius: 12px;
    background: var(--page);
    color: inherit;
    overflow-wrap: anywhere;
  }

  dialog::backdrop {
    background: rgb(0 0 0 / 50%);
  }

  form {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 12px;
  }
</style>
