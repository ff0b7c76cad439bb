<script lang="ts">
  import { call } from '../lib/api.svelte.ts';
  import { plural } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { attempt, toasts } from '../lib/toasts.svelte.ts';

  const MAX_LISTED = 10;

  const offer = new Query('days_off_offer', () => ({}), ['locations_changed', 'settings_changed']);
  const changes = $derived(offer.value?.changes ?? []);

  function gainText({ workWeek, workDays, holidays, holidaysName }: (typeof changes)[number]): string {
    const week = (workWeek?.replace('-', '–') ?? workDays?.join(', '))?.replace(/\b\w/g, (letter) =>
      letter.toUpperCase(),
    );
    return [week && `works ${week}`, holidays && `holidays of ${holidaysName ?? holidays}`].filter(Boolean).join(' · ');
  }

  async function adopt(): Promise<void> {
    const adopted = await call('adopt_days_off', {});
    toasts.show({
      text: `Added local days off to ${plural(adopted.changes.length, 'place')}.`,
      undo: () => call('undo_adopt_days_off', {}),
    });
  }
</script>

{#if changes.length > 0}
  <section class="toolbar" aria-label="Local days off">
    <details>
      <summary>
        Orrery can add the local weekend and holidays to {plural(changes.length, 'place')} that you saved.
      </summary>
      <ul class="small">
        {#each changes.slice(0, MAX_LISTED) as change (change.id)}
          <li>{change.label}: <span class="muted">{gainText(change)}</span></li>
        {/each}
        {#if changes.length > MAX_LISTED}<li class="muted">and {changes.length - MAX_LISTED} more</li>{/if}
      </ul>
    </details>
    <div class="toolbar">
      <button class="primary" onclick={() => attempt(adopt)}>Add days off</button>
      <button onclick={() => attempt(() => call('decline_days_off', {}))}>No thanks</button>
    </div>
  </section>
{/if}

<style>
  section {
    flex: none;
    align-items: baseline;
    padding: 10px var(--gutter);
    border-bottom: 1px solid var(--line);
    background: var(--raised);
  }

  details {
    flex: 1 1 16rem;
    min-width: 0;
  }

  ul {
    margin: 0.5rem 0 0;
    padding-left: 1rem;
    list-style: none;
    overflow-wrap: anywhere;
  }
</style>
