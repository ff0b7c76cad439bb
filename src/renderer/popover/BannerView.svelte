<script lang="ts">
  import { Query } from '../lib/query.svelte.ts';
  import { fitWindow } from '../lib/window-height.ts';
  import DueRows from './DueRows.svelte';

  const MAX_SHOWN = 5;

  const list = new Query('list_reminders', () => ({ limit: 50 }), ['reminders_changed']);
  const due = $derived(list.value?.fired.filter(({ dismissed }) => !dismissed).slice(0, MAX_SHOWN));
  $effect(() => {
    if (due?.length === 0) window.close();
  });
</script>

<main {@attach fitWindow}>
  <h1 class="muted small">Orrery</h1>
  <ul aria-label="Due now"><DueRows firings={due ?? []} /></ul>
</main>

<style>
  main {
    border: 1px solid var(--outline);
    user-select: none;
  }

  h1 {
    padding: 4px 14px;
  }
</style>
